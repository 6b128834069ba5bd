import type { Input } from '@lezer/common';
import type { Source } from '../format';

/**
 * Hands lezer the source line by line. Lezer knows only one-character line breaks, so the CR of a CRLF is shown as a
 * space.
 */
export class LineInput implements Input {
  readonly lineChunks = true;
  readonly length: number;
  /** The end of what has been looked at. */
  reach = 0;
  private hidCarriageReturn = false;

  constructor(private readonly source: Source) {
    this.length = source.length;
  }

  chunk(from: number): string {
    const { text, next } = this.source.lineFrom(from);
    this.reach = next;
    if (next - from - text.length < 2) return text;
    this.hidCarriageReturn = true;
    return `${text} `;
  }

  read(from: number, to: number): string {
    return this.source.slice(from, to);
  }

  /** Takes text that lezer found at `start`, and gives it back its CRLFs, less the half of one at its end. */
  restore(start: number, text: string): string {
    if (!this.hidCarriageReturn) return text;
    const original = this.source.slice(start, start + text.length);
    return text.replace(/ (?=\n|$)/g, (space, at: number) =>
      original[at] !== '\r' ? space : at === text.length - 1 ? '' : '\r',
    );
  }
}
