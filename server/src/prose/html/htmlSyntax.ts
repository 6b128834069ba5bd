import type { ProgrammingLanguage } from '../code/syntaxes';
import { ADDRESS, ENTITY, type InlineRule, rule } from '../reading/inline';

/** Elements that styles set apart, so that two that touch are not halves of a word. */
export const ITEMS = new Set(['a', 'span', 'label', 'small', 'time']);

export const MARKUP: readonly InlineRule[] = [
  ENTITY,
  ADDRESS,
  // Templates and math. The tokenizer ends PHP at its first `>`, and gives the rest as text.
  rule('opaque', /^[^]*\?>/g),
  rule('opaque', /\{\{/g, /\}\}\}?/g),
  rule('opaque', /\{[%#]|<%/g, /[%#]\}|%>/g),
  rule('opaque', /\\[([]|\$\$/g, /\\[)\]]|\$\$/g),
];

/** Svelte and Astro may have an expression in an attribute's value too. */
export const EXPRESSION_MARKUP: readonly InlineRule[] = [ENTITY, ADDRESS, rule('opaque', /\{/g, /\}+/g)];

/** The language of a `script` or `style` element, by its `lang` or `type`. Undefined if it holds data or a template. */
export function languageIn(element: string, type: string): ProgrammingLanguage | undefined {
  if (element === 'style') return /s[ac]ss|less|stylus/.test(type) ? 'scss' : 'css';
  if (element !== 'script') return undefined;
  if (/\b(?:ts|typescript)$/.test(type)) return 'typescript';
  return /^$|\b(?:module|(?:java|ecma)script|[jt]sx|js|babel)$/.test(type) ? 'javascriptreact' : undefined;
}
