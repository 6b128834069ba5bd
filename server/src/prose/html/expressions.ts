import type { Format, Source } from '../format';
import { MAX_NESTING, MAX_PARAGRAPH_LENGTH } from '../limits';
import { readWhole } from '../reading/embedded';
import type { Expression } from './htmlReader';

/**
 * A quotation mark after a word or a tag is text, and opens no string. One that is not closed runs on, so that the end
 * of an expression never depends on what follows it.
 */
const BRACE_OR_STRING = /[{}]|(?<![\w>}\\])(["'])(?:(?!\1)[^\\\r\n]|\\.?)*\1?|(?<!\\)`(?:[^`\\]|\\[^]?)*`?/g;
const MAY_HOLD_PROSE = /<[A-Za-z>]|\/[/*]/;
/** Most expressions are short, so a little of the source is tried first. */
const WINDOWS = [256, 2048, MAX_PARAGRAPH_LENGTH];

/** Reads the expression of Svelte or Astro whose brace is at `start`, if it is closed within a paragraph's length. */
export function expressionAt(source: Source, start: number, jsx: Format): Expression | undefined {
  for (const window of WINDOWS) {
    const text = source.slice(start, start + window);
    let depth = 0;
    for (const { 0: mark, index } of text.matchAll(BRACE_OR_STRING)) {
      depth += mark === '{' ? 1 : mark === '}' ? -1 : 0;
      if (depth > MAX_NESTING) return undefined;
      if (depth > 0) continue;
      const code = text.slice(0, index + 1);
      const blocks = MAY_HOLD_PROSE.test(code) ? readWhole(jsx, 'javascriptreact', code, start).blocks : [];
      return { start, end: start + code.length, blocks };
    }
  }
  return undefined;
}
