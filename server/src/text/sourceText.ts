import { Marks } from './marks';
import { Partition } from './partition';
import type { Span } from './span';
import { growthOf, type TextEdit } from './textEdit';

/** Both are counted from 0, the character in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface SourceLine {
  readonly start: number;
  /** Without the line break. */
  readonly text: string;
  /** LF, CRLF or CR. It is empty at the end of the source, and where a long line was cut. */
  readonly lineBreak: string;
  /** The offset after the line break. */
  readonly next: number;
}

interface Chunk {
  start: number;
  readonly text: string;
}

const CHUNK_LENGTH = 4096;
const LINE_BREAK = /[\r\n]/g;

function toChunks(text: string, start: number): Chunk[] {
  const count = Math.max(1, Math.round(text.length / CHUNK_LENGTH));
  const length = Math.ceil(text.length / count);
  return Array.from({ length: count }, (_, index) => ({
    start: start + index * length,
    text: text.slice(index * length, (index + 1) * length),
  }));
}

/**
 * A document's text, with its lines. A key costs the same in a text of any size: the text is kept in chunks, because
 * editing one long string would copy all of it, and later lines are shifted lazily.
 */
export class SourceText {
  length: number;
  private readonly chunks: Partition<Chunk>;
  /** The chunk that was last read, since reading mostly goes on where it stopped. */
  private near: Chunk = { start: 0, text: '' };
  /** Found when a position is first needed. */
  private lineStarts: Marks<{ start: number }> | undefined;

  constructor(text: string) {
    this.length = text.length;
    this.chunks = new Partition(toChunks(text, 0));
  }

  get lineCount(): number {
    return this.lines.count;
  }

  edit(edit: TextEdit): void {
    const { start, end, text } = edit;
    const { chunks } = this;
    const first = chunks.indexAt(start);
    const last = chunks.indexAt(end);
    const from = chunks.startOf(first);
    const edited =
      chunks.at(first).text.slice(0, start - from) + text + chunks.at(last).text.slice(end - chunks.startOf(last));
    const shift = growthOf(edit);
    chunks.replace(
      first,
      last + 1,
      edited.length < 2 * CHUNK_LENGTH ? [{ start: from, text: edited }] : toChunks(edited, from),
      shift,
    );
    this.length += shift;
    this.near = { start: from, text: edited };
    this.lineStarts?.replace({ start, end: end + 1 }, this.findLineStarts(start, start + text.length), shift);
  }

  toString(): string {
    return this.slice(0, this.length);
  }

  textOf({ start, end }: Span): string {
    return this.slice(start, end);
  }

  slice(start: number, end: number): string {
    const stop = Math.min(end, this.length);
    let text = '';
    while (start + text.length < stop) {
      const chunk = this.chunkAt(start + text.length);
      text += chunk.text.slice(start + text.length - chunk.start, stop - chunk.start);
    }
    return text;
  }

  /** The rest of the line from `start`. It gives up, with no line break, somewhere after `limit` characters. */
  lineFrom(start: number, limit = Infinity): SourceLine {
    let text = '';
    while (start + text.length < this.length && text.length <= limit) {
      const chunk = this.chunkAt(start + text.length);
      const from = start + text.length - chunk.start;
      LINE_BREAK.lastIndex = from;
      if (LINE_BREAK.test(chunk.text)) {
        const at = LINE_BREAK.lastIndex - 1;
        const after = chunk.start + at + 1;
        const isPair = chunk.text[at] === '\r' && this.slice(after, after + 1) === '\n';
        return {
          start,
          text: text + chunk.text.slice(from, at),
          lineBreak: isPair ? '\r\n' : chunk.text[at],
          next: isPair ? after + 1 : after,
        };
      }
      text += chunk.text.slice(from);
    }
    return { start, text, lineBreak: '', next: start + text.length };
  }

  /** A position past the end of its line, or of the text, means that end. */
  offsetAt({ line, character }: Position): number {
    if (line >= this.lineCount) return this.length;
    if (line < 0) return 0;
    return Math.min(this.lines.at(line).start + Math.max(0, character), this.endOfLine(line));
  }

  positionAt(offset: number): Position {
    const line = this.lines.countBefore(offset + 1) - 1;
    return { line, character: Math.min(offset, this.endOfLine(line)) - this.lines.at(line).start };
  }

  spanOf(range: { start: Position; end: Position }): Span {
    const [one, other] = [this.offsetAt(range.start), this.offsetAt(range.end)];
    return { start: Math.min(one, other), end: Math.max(one, other) };
  }

  rangeOf({ start, end }: Span): { start: Position; end: Position } {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  private get lines(): Marks<{ start: number }> {
    return (this.lineStarts ??= new Marks(this.findLineStarts(0, this.length)));
  }

  /** The offset before the line's break. */
  private endOfLine(line: number): number {
    if (line + 1 === this.lineCount) return this.length;
    const { start: next } = this.lines.at(line + 1);
    return next - (next >= 2 && this.slice(next - 2, next) === '\r\n' ? 2 : 1);
  }

  /** Both ends are included. The characters on either side are read too, since an edit may join or part CR and LF. */
  private findLineStarts(first: number, last: number): { start: number }[] {
    const from = Math.max(0, first - 1);
    const starts = first === 0 ? [{ start: 0 }] : [];
    for (const match of this.slice(from, last + 1).matchAll(/\r\n?|\n/g)) {
      const start = from + match.index + match[0].length;
      if (start <= last) starts.push({ start });
    }
    return starts;
  }

  private chunkAt(offset: number): Chunk {
    if (offset < this.near.start || offset >= this.near.start + this.near.text.length) {
      const index = this.chunks.indexAt(offset);
      this.near = { start: this.chunks.startOf(index), text: this.chunks.at(index).text };
    }
    return this.near;
  }
}
