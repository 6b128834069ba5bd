import { type Element, type InlineParser, parser, Strikethrough } from '@lezer/markdown';

/** Lezer's typings leave out the children of the elements that `parseInline` gives. */
export interface InlineElement extends Element {
  readonly children: readonly InlineElement[];
}

/** Matches wherever inline markup may start. */
export const MARK = /[\\&`<*_~[\]${]|!\[|\bhttps?:\/\/|\bwww\./g;

/** Syntax that lezer lacks: the element that it makes, the characters that it can start with, and its pattern. */
const PATTERNS: readonly (readonly [element: 'Opaque' | 'Silent' | 'HTMLTag', first: string, pattern: RegExp])[] = [
  // Math. As in Pandoc, a lone dollar must hug its formula, and no digit may follow the closing one: that tells it from money.
  ['Opaque', '$', /\$\$[^]+?\$\$|\$`[^`]+`\$|\$(?![\s$])(?:[^$\\`]|\\[^])+?(?<![\s(/-])\$(?!\d)/y],
  // A bare address, less the punctuation after it.
  ['Opaque', 'hw', /(?:https?:\/\/|www\.)[^\s<>[\]`]*[^\s<>[\]`?!.,:;*_~)'"’”]/y],
  // HTML elements that hold code.
  ['Opaque', '<', /<(code|kbd|samp|tt|var|math|svg)(?=[\s>])[^]*?<\/\1>|<(pre|script|style)(?=[\s>])[^]*?(?:<\/\2>|$)/iy],
  // The tags of site generators' templates, and a heading's id or class.
  ['Opaque', '{', /\{\{[^]*?\}\}|\{%[^]*?%\}|\{:? ?[#.][^{}\n]*\}/y],
  // The label of an alert.
  ['Opaque', '[', /\[![A-Za-z]+\](?![([])/y],
  // The target of a link that is still being typed.
  ['Opaque', ']', /\]\([^\s)]*(?=\r?\n|$)(?!\s*[)"'])/y],
  // A footnote's reference, and the backslash of a hard line break.
  ['Silent', '[\\', /\[\^[^\s\]]+\]|\\(?=\r?\n)/y],
  // A tag with attributes, even if it is not closed yet.
  ['HTMLTag', '<', /<[a-z][\w-]*(?:\s+[\w:@.-]+(?:="[^"]*(?:"|$)|='[^']*(?:'|$)|=[^\s"'<>]+))+(?:\s*\/?>|(?![^<>]*>))/iy],
];

/** Lezer would try each of its parsers on each character. */
const skipToMark: InlineParser = {
  name: 'SkipToMark',
  before: 'Escape',
  parse(context, _, at) {
    MARK.lastIndex = at - context.offset;
    const mark = context.offset + (MARK.exec(context.text)?.index ?? context.text.length);
    return mark > at ? mark : -1;
  },
};

const patterns: InlineParser = {
  name: 'Patterns',
  before: 'Escape',
  parse(context, next, at) {
    const character = String.fromCharCode(next);
    for (const [element, first, pattern] of PATTERNS) {
      if (!first.includes(character)) continue;
      pattern.lastIndex = at - context.offset;
      if (pattern.test(context.text)) return context.addElement(context.elt(element, at, context.offset + pattern.lastIndex));
    }
    return -1;
  },
};

const inlineParser = parser.configure([
  Strikethrough,
  { defineNodes: ['Opaque', 'Silent'], parseInline: [skipToMark, patterns], remove: ['HardBreak'] },
]);

export function parseInline(text: string, start: number): readonly InlineElement[] {
  return inlineParser.parseInline(text, start) as InlineElement[];
}

export function nameOf(element: InlineElement): string {
  return inlineParser.nodeSet.types[element.type].name;
}
