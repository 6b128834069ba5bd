import type { PartialParse } from '@lezer/common';
import type { BlockContext, Line, MarkdownParser } from '@lezer/markdown';
import { BlockBuilder } from '../block';
import type { Format, Section, Source } from '../format';
import { type BlockListener, listenToBlocks } from './blockListener';
import { blockParser } from './blockSyntax';
import { readPreamble } from './frontMatter';
import { addInlineText } from './inlineProse';
import { inlineParser } from './inlineSyntax';
import { LineInput } from './lineInput';
import { mdxBlock, mdxInline } from './mdxSyntax';

const QUOTE_MARKERS = /^(?:> ?)*$/;
const BLANK_LINE_AT_END = /\n\r?\n$/;

interface Dialect {
  readonly blocks: MarkdownParser;
  readonly inline: MarkdownParser;
}

const MARKDOWN: Dialect = { blocks: blockParser, inline: inlineParser };
const MDX: Dialect = {
  blocks: blockParser.configure({ parseBlock: [mdxBlock] }),
  inline: inlineParser.configure({ parseInline: [mdxInline] }),
};

export const markdown: Format = (source, start) => readSections(MARKDOWN, source, start);
export const mdx: Format = (source, start) => readSections(MDX, source, start);

/** A section is a block, an item of an outermost list or a table's row, whether quoted or not. */
function* readSections(dialect: Dialect, source: Source, start: number): Generator<Section> {
  const preamble = start === 0 ? readPreamble(source) : { end: start, lookahead: 0, blocks: [] };
  const reader = new SectionReader(dialect, source, preamble.end);
  let section = reader.next();
  const lookahead = Math.max(section.lookahead, preamble.end + preamble.lookahead - section.end);
  yield { end: section.end, lookahead, blocks: [...preamble.blocks, ...section.blocks] };
  while (section.end < source.length) yield (section = reader.next());
}

/**
 * Whether the line on which a block starts would open all the containers around it anew: quotes, and at most one list
 * inside them.
 */
function isRestartPoint(context: BlockContext, line: Line): boolean {
  const markers = line.text.slice(0, line.basePos);
  if (markers !== '' && !QUOTE_MARKERS.test(markers)) return false;
  const quotes = markers === '' ? 0 : markers.split('>').length - 1;
  const others = context.depth - 1 - quotes;
  return others === 0 || (others === 1 && context.parentType().name.endsWith('List'));
}

class SectionReader implements BlockListener {
  private readonly input: LineInput;
  private readonly parse: PartialParse;
  private readonly builder = new BlockBuilder();
  /** Where the line that began this section's block starts. */
  private opening: number | undefined;
  private end: number | undefined;
  private hasContainer = false;

  constructor(
    private readonly dialect: Dialect,
    source: Source,
    start: number,
  ) {
    this.input = new LineInput(source);
    this.parse = dialect.blocks.startParse(this.input, [], [{ from: start, to: source.length }]);
  }

  next(): Section {
    listenToBlocks(this);
    this.opening = this.end = undefined;
    this.hasContainer = false;
    while (this.end === undefined) if (this.parse.advance()) this.end = this.input.length;
    return { end: this.end, lookahead: this.lookahead(this.end), blocks: this.builder.takeBlocks() };
  }

  pausesAt(context: BlockContext, line: Line): boolean {
    if (this.opening !== undefined && context.lineStart > this.opening && isRestartPoint(context, line)) {
      this.end = context.lineStart;
      return true;
    }
    this.opening ??= context.lineStart;
    this.hasContainer ||= context.depth > 1;
    return false;
  }

  inlineText(start: number, text: string): void {
    addInlineText(this.dialect.inline, this.builder, start, this.input.restore(start, text));
  }

  /**
   * A blank line closes all but containers whatever follows it, so typing in the next paragraph need not read this
   * section again.
   */
  private lookahead(end: number): number {
    const closed =
      !this.hasContainer && BLANK_LINE_AT_END.test(this.input.read(Math.max(0, end - '\n\r\n'.length), end));
    return closed ? 0 : this.input.reach - end;
  }
}
