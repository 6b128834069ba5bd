import type { Token } from './tokens';
import { keyOf } from '../lexicon';
import { Shape, Sym } from '../tables';
import type { EngineOptions } from '../options';

/** How many tokens the parser remembers after they slide off the left. */
export const MEMORY = 10;

export type PurviewSize = Pick<EngineOptions, 'breadth' | 'lag'>;

export const reachLeft = ({ breadth, lag }: PurviewSize): number => Math.max(0, breadth - lag - 1);

/** The window on one sentence. A verdict on the focus depends on nothing outside it, but for what the parser remembers. */
export class Purview {
  focus = 0;
  start = 0;
  end = 0;

  /** `tokens` begins with `Sym.SentenceStart` unless the sentence began out of sight. */
  constructor(
    readonly prose: string,
    readonly tokens: readonly Token[],
    readonly size: PurviewSize,
  ) {}

  moveTo(focus: number): this {
    this.focus = focus;
    this.start = Math.max(0, focus - reachLeft(this.size));
    this.end = Math.min(this.tokens.length, focus + 1 + this.size.lag);
    return this;
  }

  has(index: number): boolean {
    return index >= this.start && index < this.end;
  }

  symbolAt(index: number): number {
    return this.has(index) ? this.tokens[index].symbol : Sym.Unseen;
  }

  textAt(index: number): string {
    return this.prose.slice(this.tokens[index].start, this.tokens[index].end);
  }

  keyAt(index: number): string {
    return keyOf(this.textAt(index));
  }

  /** Whether only white space, and some, parts the token from the next. */
  spaceAfter(index: number): boolean {
    return (
      this.has(index) &&
      this.has(index + 1) &&
      /^\s+$/.test(this.prose.slice(this.tokens[index].end, this.tokens[index + 1].start))
    );
  }

  /** Whether the focus is in lower case, and its cluster is all that there is of its sentence. */
  isLabel(): boolean {
    const { tokens, focus } = this;
    const isWhole = this.symbolAt(0) === Sym.SentenceStart && tokens.length <= focus + this.size.lag;
    return (
      isWhole &&
      tokens[focus].shape === Shape.Lower &&
      tokens.every((token, i) => i < 2 || token.start === tokens[i - 1].end)
    );
  }

  /** Whether the token is the first word of its sentence, of a quotation or of what a colon announces, and so may have a capital. */
  opensSentence(index: number): boolean {
    const previous = this.symbolAt(index - 1);
    if (previous === Sym.OpenBracket || previous === Sym.CloseQuote || previous === Sym.Dash)
      return this.opensSentence(index - 1);
    return previous === Sym.SentenceStart || previous === Sym.OpenQuote || previous === Sym.Colon;
  }
}
