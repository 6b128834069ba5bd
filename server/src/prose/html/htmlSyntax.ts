import { ADDRESS, ENTITY, type InlineRule, rule } from '../reading/inline';

/**
 * Elements that hold no prose. One that belongs inside a sentence ends with its paragraph, in case it is not closed
 * yet.
 */
export const VERBATIM_BLOCKS = new Set(['script', 'style', 'pre', 'svg', 'math', 'textarea', 'xmp']);
export const VERBATIM_PHRASES = new Set(['code', 'kbd', 'samp', 'tt', 'var', 'sub', 'sup', 'rt']);
/** Elements that styles set apart, so that two that touch are not halves of a word. */
export const ITEMS = new Set(['a', 'span', 'label', 'small', 'time']);
export const PROSE_ATTRIBUTES = new Set(['alt', 'title', 'placeholder', 'aria-label']);

export const MARKUP: readonly InlineRule[] = [
  ENTITY,
  ADDRESS,
  // Templates and math. The tokenizer ends PHP at its first `>`, and gives the rest as text.
  rule('opaque', /^[^]*\?>/g),
  rule('opaque', /\{\{/g, /\}\}\}?/g),
  rule('opaque', /\{[%#]|<%/g, /[%#]\}|%>/g),
  rule('opaque', /\\[([]|\$\$/g, /\\[)\]]|\$\$/g),
];
