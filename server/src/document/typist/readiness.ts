/** A full stop that ends a sentence, or a blank line. */
const SENTENCE_END = /[.!?]["'’”)\]*_]*(?:\s|$)|\n[ \t]*\r?\n/;
const FINISHED_WORD = /\S(?=\s)/g;

const CODE_SPAN = /(`+)[^`]+\1/g;
const MATH_SPAN = /(\$+)[^$]+\1/g;
/** The start of math, a label, a link's target, a tag or a template's expression, with no end yet. A price is none. */
const OPEN_MARKUP = /\$[^\s\d]|\[[^[\]]*\]?$|\]\([^()]*$|<\/?[a-z][^<>]*$|\{[{%][^{}]*$/i;
/** Markup that has been open for longer than this many characters is taken for a stray mark. */
const LONGEST_OPEN_MARKUP = 400;

/** Whether a real word has all the right context that it will be judged on. `after` is what has been typed after it. */
export function hasLagPassed(after: string, lag: number): boolean {
  return SENTENCE_END.test(after) || (after.match(FINISHED_WORD)?.length ?? 0) >= lag;
}

/** Until its closing mark is typed, code reads as prose. `before` is the line up to the word. */
export function isInOpenMarkup(before: string, languageId: string): boolean {
  const outsideCode = before.replace(CODE_SPAN, ' ').slice(-LONGEST_OPEN_MARKUP);
  // The letter stands for the word, which may come straight after the mark.
  return (
    outsideCode.includes('`') ||
    (languageId !== 'plaintext' && OPEN_MARKUP.test(`${outsideCode.replace(MATH_SPAN, ' ')}x`))
  );
}
