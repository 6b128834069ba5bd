import { type Element, type InlineParser, type MarkdownParser, parser, Strikethrough } from '@lezer/markdown';
import { TEMPLATE_LISTING } from '../listings';

/** Lezer's typings leave out the children of the elements that `parseInline` gives. */
export interface InlineElement extends Element {
  readonly children: readonly InlineElement[];
}

const MARK = /[\\&`<*_~[\]${]|!\[|\bhttps?:\/\/|\bwww\./g;

/** Syntax that lezer lacks: the element that it makes, the characters that it can start with, and its pattern. */
const PATTERNS: readonly (readonly [
  element: 'Opaque' | 'Silent' | 'Brackets' | 'HTMLTag' | 'Wikilink',
  first: string,
  pattern: RegExp,
])[] = [
  // Code with no backtick in it, which is most code. Lezer is slower to find it.
  ['Opaque', '`', /(?<!`)`[^`]+`(?!`)/y],
  // Math. As in Pandoc, a lone dollar must hug its formula, and no digit may follow the closing one: that tells it from
  // money.
  ['Opaque', '$', /\$\$[^]+?\$\$|\$`[^`]+`\$|\$(?![\s$])(?:[^$\\`]|\\[^])+?(?<![\s(/-])\$(?!\d)/y],
  // A bare address, less the punctuation after it.
  ['Opaque', 'hw', /(?:https?:\/\/|www\.)[^\s<>[\]`]*[^\s<>[\]`?!.,:;*_~)'"’”]/y],
  // HTML elements that hold code.
  [
    'Opaque',
    '<',
    /<(code|kbd|samp|tt|var|math|svg)(?=[\s>])[^]*?<\/\1>|<(pre|script|style)(?=[\s>])[^]*?(?:<\/\2>|$)/iy,
  ],
  // Code between a template's tags.
  ['Opaque', '{', new RegExp(`${TEMPLATE_LISTING.opening.source}[^]*?(?:${TEMPLATE_LISTING.closing.source}|$)`, 'y')],
  // The tags of site generators' templates, and a heading's id or class.
  ['Opaque', '{', /\{\{[^]*?\}\}|\{%[^]*?%\}|\{:? ?[#.][^{}\n]*\}/y],
  // A wikilink or an embedded note. Brackets that a target follows are the text of an ordinary link.
  ['Wikilink', '[!', /!?\[\[[^[\]\n]+\]\](?!\(|\[(?!\[))/y],
  // A role of MyST, with its content.
  ['Opaque', '{', /\{[\w:.+-]+\}(`+)[^`]+\1/y],
  // The label of an alert.
  ['Opaque', '[', /\[![A-Za-z]+\](?![([])/y],
  // The target of a link that is still being typed.
  ['Opaque', ']', /\]\([^\s)]*(?=\r?\n|$)(?!\s*[)"'])/y],
  // A footnote's reference, and the backslash of a hard line break.
  ['Silent', '[\\', /\[\^[^\s\]]+\]|\\(?=\r?\n)/y],
  // Plain words in brackets. Lezer would take them for a link, and so refuse a link around them.
  ['Brackets', '[', /\[[^\\&`<*_~[\]${:\n]+\](?![([])/y],
  // A tag with attributes, even if it is not closed yet.
  [
    'HTMLTag',
    '<',
    /<[a-z][\w-]*(?:\s+[\w:@.-]+(?:="[^"]*(?:"|$)|='[^']*(?:'|$)|=[^\s"'<>]+))+(?:\s*\/?>|(?![^<>]*>))/iy,
  ],
];

const PATTERNS_BY_FIRST = new Map<number, { element: string; pattern: RegExp }[]>();
for (const [element, first, pattern] of PATTERNS) {
  for (const code of [...first].map((character) => character.charCodeAt(0))) {
    PATTERNS_BY_FIRST.set(code, [...(PATTERNS_BY_FIRST.get(code) ?? []), { element, pattern }]);
  }
}

const patterns: InlineParser = {
  name: 'Patterns',
  before: 'Escape',
  parse(context, next, at) {
    // Lezer would try each of its parsers on each character, so leap to the next mark.
    const mark = context.offset + nextMark(context.text, at - context.offset);
    if (mark > at) return mark;
    const matching = PATTERNS_BY_FIRST.get(next)?.find(({ pattern }) => {
      pattern.lastIndex = at - context.offset;
      return pattern.test(context.text);
    });
    return matching
      ? context.addElement(context.elt(matching.element, at, context.offset + matching.pattern.lastIndex))
      : -1;
  },
};

export const inlineParser = parser.configure([
  Strikethrough,
  { defineNodes: ['Opaque', 'Silent', 'Brackets', 'Wikilink'], parseInline: [patterns], remove: ['HardBreak'] },
]);

/** Where inline markup may next start, or else the end of the text. */
export function nextMark(text: string, from: number): number {
  MARK.lastIndex = from;
  return MARK.exec(text)?.index ?? text.length;
}

export function parseInline(dialect: MarkdownParser, text: string, start: number): readonly InlineElement[] {
  return nextMark(text, 0) < text.length ? (dialect.parseInline(text, start) as InlineElement[]) : [];
}

export function nameOf(element: InlineElement): string {
  return inlineParser.nodeSet.types[element.type].name;
}
