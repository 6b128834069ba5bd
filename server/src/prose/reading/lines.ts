import { LONG_PARAGRAPH_LENGTH, MAX_LINE_LENGTH, MAX_PARAGRAPH_LENGTH } from '../limits';
import type { Source } from '../format';
import type { SourceLine } from '../../text/sourceText';

const SENTENCE_END = /[.!?]["'’”)]?$/;
const TAB_WIDTH = 8;

/** Gives a source's lines, none longer than MAX_LINE_LENGTH, and notes how far it has looked. */
export class Lines {
  reach = 0;

  constructor(private readonly source: Source) {}

  at(offset: number): SourceLine {
    const start = offset === 0 && this.source.slice(0, 1) === '\uFEFF' ? 1 : offset;
    const line = this.source.lineFrom(start, MAX_LINE_LENGTH);
    const isWhole = line.text.length <= MAX_LINE_LENGTH;
    this.reach = Math.max(this.reach, isWhole ? line.next : start + MAX_LINE_LENGTH + 1);
    if (isWhole) return line;
    const afterSpace = line.text.lastIndexOf(' ', MAX_LINE_LENGTH - 1) + 1;
    const text = line.text.slice(0, afterSpace > MAX_LINE_LENGTH / 2 ? afterSpace : MAX_LINE_LENGTH);
    return { start, text, lineBreak: '', next: start + text.length };
  }
}

/** Whether a paragraph is so long that it should end with this line. */
export function isFull(length: number, lastLine: string): boolean {
  return length > MAX_PARAGRAPH_LENGTH || (length > LONG_PARAGRAPH_LENGTH && SENTENCE_END.test(lastLine.trimEnd()));
}

/** The width of the indentation, in columns. */
export function indentOf(text: string): number {
  let column = 0;
  for (let at = 0; text[at] === ' ' || text[at] === '\t'; at++)
    column += text[at] === ' ' ? 1 : TAB_WIDTH - (column % TAB_WIDTH);
  return column;
}

/** The length of what a pattern that starts with `^` matches, or 0. */
export function prefixLength(pattern: RegExp, text: string): number {
  return pattern.exec(text)?.[0].length ?? 0;
}

/** What a global or sticky pattern matches from `at`. */
export function matchFrom(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
