import {
  type BlockContext,
  type BlockParser,
  type InlineParser,
  type LeafBlockParser,
  type Line,
  parser,
} from '@lezer/markdown';
import { MAX_NESTING, MAX_PARAGRAPH_LENGTH } from '../limits';
import { TEMPLATE_LISTING } from '../listings';
import { listener, rest } from './blockListener';
import { continuesIndented, directives, opensColonListing } from './directives';
import { findTable, forEachCell } from './tables';

const [BRACKET, PIPE, ANGLE, DOLLAR, BRACE, COLON, BACKSLASH] = [...'[|<${:\\'].map((character) =>
  character.charCodeAt(0),
);
const FOOTNOTE_LABEL = /^\[\^[^\s\]]+\]:[ \t]*/;
const LINK_DEFINITION = /^\[[^\]]+\]:\s*(?:(?:<[^>]*>|\S+)(?:\s+["'(].*|\s*))?$/;
/** What starts the definition of a term, on the lines after it. */
const DEFINITION_MARKER = /(?:^|\n) *:[ \t]+/g;
const TASK_BOX = /^\[[ xX]\][ \t]/;

interface VerbatimSyntax {
  readonly opening: RegExp;
  readonly closing: RegExp;
  readonly endsAtBlankLine?: true;
}

/** Blocks without prose, which may hold lines that look like Markdown. */
const VERBATIM: readonly VerbatimSyntax[] = [
  { ...TEMPLATE_LISTING, opening: new RegExp(String.raw`^(?:\{% raw %\})?${TEMPLATE_LISTING.opening.source}`) },
  { opening: /^<!--/, closing: /-->/ },
  { opening: /^<\?/, closing: /\?>/ },
  { opening: /^<!\[CDATA\[/, closing: /\]\]>/ },
  {
    opening: /^(?:<[^<>]*>\s*){0,4}<(?:pre|script|style|textarea)(?=[\s>]|$)/i,
    closing: /<\/(?:pre|script|style|textarea)>/i,
  },
  // TeX allows no blank line in a formula, so one that is half typed hides little.
  { opening: /^\$\$(?!.*\$\$)/, closing: /\$\$/, endsAtBlankLine: true },
  // Notebooks, MyST and Pandoc take LaTeX's environments with no dollars around them.
  {
    opening: /^\\begin\{\w+\*?\}/,
    closing: /\\end\{(?!\w*matrix|cases|array|split|aligned)\w+\*?\}/,
    endsAtBlankLine: true,
  },
];

const COLON_FENCE: VerbatimSyntax = { opening: /^:{3,}/, closing: /^:{3,}\s*$/ };

function verbatimAt(line: Line): VerbatimSyntax | undefined {
  if (line.next === COLON) return opensColonListing(rest(line)) ? COLON_FENCE : undefined;
  return line.next === ANGLE || line.next === DOLLAR || line.next === BRACE || line.next === BACKSLASH
    ? VERBATIM.find(({ opening }) => opening.test(rest(line)))
    : undefined;
}

function takeRestOfLine(context: BlockContext, line: Line, from: number): true {
  listener.inlineText(context.lineStart + from, line.text.slice(from));
  context.nextLine();
  return true;
}

const blockStart: BlockParser = {
  name: 'BlockStart',
  before: 'LinkReference',
  parse: (context, line) =>
    listener.pausesAt(context, line) || (context.depth > MAX_NESTING && takeRestOfLine(context, line, line.pos)),
};

/**
 * Footnotes, and link definitions in place of lezer's, which take quadratic time over the lines after an unclosed
 * bracket.
 */
const definition: BlockParser = {
  name: 'LinkReference',
  parse(context, line) {
    if (line.next !== BRACKET) return false;
    const footnote = FOOTNOTE_LABEL.exec(rest(line));
    if (footnote) {
      context.startComposite('Footnote', line.pos);
      line.moveBase(line.pos + footnote[0].length);
      return null;
    }
    if (!LINK_DEFINITION.test(rest(line))) return false;
    context.nextLine();
    return true;
  },
  endLeaf: (_, line) => line.next === BRACKET && FOOTNOTE_LABEL.test(rest(line)),
};

/** Skips a block without prose. Other HTML is read as paragraphs, whose tags the inline syntax knows. */
const verbatimBlock: BlockParser = {
  name: 'HTMLBlock',
  parse(context, line) {
    const syntax = verbatimAt(line);
    if (!syntax) return false;
    let from = line.pos + (syntax.opening.exec(rest(line))?.[0].length ?? 0);
    let closing: RegExpExecArray | null;
    while (!(closing = syntax.closing.exec(line.text.slice(from)))) {
      if (!context.nextLine() || (syntax.endsAtBlankLine && line.next < 0)) return true;
      from = line.pos;
    }
    return takeRestOfLine(context, line, from + closing.index + closing[0].length);
  },
  // A formula that began in the paragraph is closed by this line, not opened.
  endLeaf: (_, line, leaf) =>
    verbatimAt(line) !== undefined && !(line.next === DOLLAR && leaf.content.split('$$').length % 2 === 0),
};

/** A row with a left border needs no header above it to be known, so it can be read again alone. */
const borderedRow: BlockParser = {
  name: 'BorderedRow',
  parse(context, line) {
    if (line.next !== PIPE) return false;
    forEachCell(context.lineStart + line.pos, rest(line), (start, cell) => listener.inlineText(start, cell));
    context.nextLine();
    return true;
  },
};

const paragraphEnd: LeafBlockParser = {
  nextLine: () => false,
  finish(_, { start, content }) {
    const from = content[0] === '[' ? (TASK_BOX.exec(content)?.[0].length ?? 0) : 0;
    const table = findTable(content);
    let at = from;
    for (const { 0: marker, index } of content.slice(0, table).matchAll(DEFINITION_MARKER)) {
      listener.inlineText(start + at, content.slice(at, index));
      at = index + marker.length;
    }
    listener.inlineText(start + at, content.slice(at, table));
    if (table !== undefined)
      forEachCell(start + table, content.slice(table), (at, cell) => listener.inlineText(at, cell));
    return true;
  },
};

const paragraph: BlockParser = {
  name: 'Paragraph',
  after: 'SetextHeading',
  leaf: () => paragraphEnd,
  endLeaf: (_context, _line, leaf) => leaf.content.length > MAX_PARAGRAPH_LENGTH,
};

const headingText: InlineParser = {
  name: 'HeadingText',
  before: 'Escape',
  parse(context) {
    listener.inlineText(context.offset, context.text);
    return context.end;
  },
};

/** A parser of GitHub's Markdown that finds blocks only. */
export const blockParser = parser.configure([
  {
    defineNodes: [{ name: 'Footnote', block: true, composite: continuesIndented }],
    parseBlock: [blockStart, definition, verbatimBlock, borderedRow, paragraph],
    parseInline: [headingText],
  },
  directives,
]);
