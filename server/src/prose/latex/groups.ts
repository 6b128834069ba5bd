import { matchFrom } from '../reading/lines';

/** A percent sign before two hexadecimal digits, inside a word, is part of an address. */
const BRACKET = /\\[^]|%(?!(?<=\S%)[\dA-F]{2}).*|[{}[\]]/g;
const UNFINISHED = /\S*/y;

/** The pairs of braces and square brackets in a paragraph, found in one pass. */
export class Groups {
  private readonly ends = new Map<number, number>();
  /**
   * The ends of closing braces that have no opening one here, and the starts of opening ones that have no closing one.
   */
  readonly unopened: number[] = [];
  readonly unclosed: number[] = [];

  constructor(private readonly text: string) {
    const squares: number[] = [];
    for (const { 0: mark, index } of text.matchAll(BRACKET)) {
      const brace = this.unclosed.at(-1) ?? -1;
      if (mark === '{') this.unclosed.push(index);
      else if (mark === '[') squares.push(index);
      else if (mark === ']' && (squares.at(-1) ?? -1) > brace) this.ends.set(squares.pop() ?? 0, index + 1);
      else if (mark === '}') {
        while ((squares.at(-1) ?? -1) > brace) squares.pop();
        if (brace < 0) this.unopened.push(index + 1);
        else this.ends.set(this.unclosed.pop() ?? 0, index + 1);
      }
    }
  }

  isClosed(start: number): boolean {
    return this.ends.has(start);
  }

  /** The end of the group that opens at `start`. One that is still being typed ends with its word. */
  endOf(start: number): number {
    return this.ends.get(start) ?? start + (matchFrom(UNFINISHED, this.text, start)?.[0].length ?? 0);
  }

  /** Passes `count` arguments in braces, and the optional ones around them. */
  skip(from: number, count: number): number {
    let at = from;
    for (let left = count; this.text[at] === '[' || (this.text[at] === '{' && left-- > 0);) at = this.endOf(at);
    return at;
  }
}
