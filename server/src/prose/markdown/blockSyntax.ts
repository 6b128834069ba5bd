import { type BlockContext, type BlockParser, type Line, type MarkdownConfig, parser, Table } from '@lezer/markdown';
import { MAX_NESTING, MAX_PARAGRAPH_LENGTH } from '../limits';

/** Is told what the block parser meets, which spares building and walking a syntax tree. */
export interface BlockListener {
  /** A block starts on this line. True makes the parser stop before it, and ask again when it goes on. */
  pausesAt(context: BlockContext, line: Line): boolean;
  /** The text of a paragraph, heading or cell. The markers of quotes on its later lines are spaces, so offsets hold. */
  inlineText(start: number, text: string): void;
}

const FOOTNOTE_LABEL = /^\[\^[^\s\]]+\]:[ \t]*/;
const FOOTNOTE_INDENT = 4;
const LINK_DEFINITION = /^\[[^\]]+\]:\s*(?:(?:<[^>]*>|\S+)(?:\s+["'(].*|\s*))?$/;
const TASK_BOX = /^\[[ xX]\][ \t]/;
const CELL_BORDER = /(?<!\\)\|/;

/** Blocks without prose, which may hold lines that look like Markdown. */
const VERBATIM: readonly { opening: RegExp; closing: RegExp; endsAtBlankLine?: true }[] = [
  { opening: /^<!--/, closing: /-->/ },
  { opening: /^<\?/, closing: /\?>/ },
  { opening: /^<!\[CDATA\[/, closing: /\]\]>/ },
  { opening: /^(?:<[^<>]*>\s*){0,4}<(?:pre|script|style|textarea)(?=[\s>]|$)/i, closing: /<\/(?:pre|script|style|textarea)>/i },
  // TeX allows no blank line in a formula, so one that is half typed hides little.
  { opening: /^\$\$(?!.*\$\$)/, closing: /\$\$/, endsAtBlankLine: true },
];

const rest = (line: Line): string => line.text.slice(line.pos);
const startsWith = (line: Line, character: string): boolean => line.next === character.charCodeAt(0);

function verbatimAt(line: Line): (typeof VERBATIM)[number] | undefined {
  return startsWith(line, '<') || startsWith(line, '$') ? VERBATIM.find(({ opening }) => opening.test(rest(line))) : undefined;
}

/** Other HTML is left to be read as paragraphs, whose tags the inline syntax knows. */
function verbatimBlock(listener: () => BlockListener): BlockParser {
  return {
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
      return takeRestOfLine(listener(), context, line, from + closing.index + closing[0].length);
    },
    // A formula that began in the paragraph is closed by this line, not opened.
    endLeaf: (_, line, leaf) => verbatimAt(line) !== undefined && !(startsWith(line, '$') && leaf.content.split('$$').length % 2 === 0),
  };
}

/** Unlike lezer's tables, these rows need no header above them, so each can be read again alone. */
function tableRow(listener: () => BlockListener): BlockParser {
  return {
    name: 'BorderedRow',
    parse(context, line) {
      if (!startsWith(line, '|')) return false;
      let start = context.lineStart + line.pos;
      for (const cell of rest(line).split(CELL_BORDER)) {
        listener().inlineText(start, cell);
        start += cell.length + 1;
      }
      context.nextLine();
      return true;
    },
  };
}

const footnote: BlockParser = {
  name: 'Footnote',
  before: 'LinkReference',
  parse(context, line) {
    const label = startsWith(line, '[') && FOOTNOTE_LABEL.exec(rest(line));
    if (!label) return false;
    context.startComposite('Footnote', line.pos);
    line.moveBase(line.pos + label[0].length);
    return null;
  },
  endLeaf: (_, line) => startsWith(line, '[') && FOOTNOTE_LABEL.test(rest(line)),
};

function continuesFootnote(_: BlockContext, line: Line): boolean {
  if (line.next >= 0 && line.indent < line.baseIndent + FOOTNOTE_INDENT) return false;
  line.moveBaseColumn(line.baseIndent + FOOTNOTE_INDENT);
  return true;
}

/** In place of lezer's, which takes quadratic time over the lines after an unclosed bracket. */
const linkDefinition: BlockParser = {
  name: 'LinkReference',
  parse(context, line) {
    if (!startsWith(line, '[') || !LINK_DEFINITION.test(rest(line))) return false;
    context.nextLine();
    return true;
  },
};

function takeRestOfLine(listener: BlockListener, context: BlockContext, line: Line, from: number): true {
  listener.inlineText(context.lineStart + from, line.text.slice(from));
  context.nextLine();
  return true;
}

/** A parser of GitHub's Markdown that finds blocks only. */
export function createBlockParser(listener: () => BlockListener): typeof parser {
  const blockStart: BlockParser = {
    name: 'BlockStart',
    before: 'Footnote',
    parse: (context, line) =>
      listener().pausesAt(context, line) || (context.depth > MAX_NESTING && takeRestOfLine(listener(), context, line, line.pos)),
  };
  const paragraphEnd = {
    nextLine: (): boolean => false,
    finish(_: BlockContext, { start, content }: { start: number; content: string }): boolean {
      const box = TASK_BOX.exec(content)?.[0].length ?? 0;
      listener().inlineText(start + box, content.slice(box));
      return true;
    },
  };
  const paragraph: BlockParser = {
    name: 'Paragraph',
    after: 'SetextHeading',
    leaf: () => paragraphEnd,
    endLeaf: (_context, _line, leaf) => leaf.content.length > MAX_PARAGRAPH_LENGTH,
  };
  const config: MarkdownConfig = {
    defineNodes: [{ name: 'Footnote', block: true, composite: continuesFootnote }],
    parseBlock: [linkDefinition, footnote, blockStart, verbatimBlock(listener), tableRow(listener), paragraph],
    parseInline: [{
      name: 'InlineText',
      before: 'Escape',
      parse(context) {
        listener().inlineText(context.offset, context.text);
        return context.end;
      },
    }],
  };
  return parser.configure([Table, config]);
}
