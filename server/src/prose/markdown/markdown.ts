import type { PartialParse } from '@lezer/common';
import type { BlockContext, Line } from '@lezer/markdown';
import { BlockBuilder } from '../block';
import type { Section } from '../format';
import type { SourceText } from '../sourceText';
import { type BlockListener, createBlockParser } from './blockSyntax';
import { readPreamble } from './frontMatter';
import { addInlineText } from './inlineProse';
import { LineInput } from './lineInput';

const BLANK_LINE_AT_END = /\n\r?\n$/;

/** Lezer gives its extensions no state of their own, so this is the listener of the parse that is being advanced. */
let listening: BlockListener;
const blockParser = createBlockParser(() => listening);

/** A section is a top-level block, an item of a top-level list or a table's row. */
export function* markdown(source: SourceText, start: number): Generator<Section> {
  const preamble = start === 0 ? readPreamble(source) : { end: start, lookahead: 0 };
  const reader = new SectionReader(source, preamble.end);
  let section = reader.next();
  yield { ...section, lookahead: Math.max(section.lookahead, preamble.end + preamble.lookahead - section.end) };
  while (section.end < source.length) yield (section = reader.next());
}

class SectionReader implements BlockListener {
  private readonly input: LineInput;
  private readonly parse: PartialParse;
  private texts: { start: number; text: string }[] = [];
  /** Where the line that began this section's block starts. */
  private opening: number | undefined;
  private end: number | undefined;
  private hasContainer = false;

  constructor(source: SourceText, start: number) {
    this.input = new LineInput(source);
    this.parse = blockParser.startParse(this.input, [], [{ from: start, to: source.length }]);
  }

  next(): Section {
    listening = this; // eslint-disable-line @typescript-eslint/no-this-alias
    this.opening = this.end = undefined;
    this.hasContainer = false;
    this.texts = [];
    while (this.end === undefined) if (this.parse.advance()) this.end = this.input.length;

    const builder = new BlockBuilder();
    for (const { start, text } of this.texts) addInlineText(builder, start, this.input.restore(start, text));
    return { end: this.end, lookahead: this.lookahead(this.end), blocks: builder.takeBlocks() };
  }

  pausesAt(context: BlockContext, line: Line): boolean {
    const atTopLevel = line.basePos === 0 && (context.depth === 1 || (context.depth === 2 && context.parentType().name.endsWith('List')));
    if (atTopLevel && this.opening !== undefined && context.lineStart > this.opening) {
      this.end = context.lineStart;
      return true;
    }
    this.opening ??= context.lineStart;
    this.hasContainer ||= context.depth > 1;
    return false;
  }

  inlineText(start: number, text: string): void {
    // Lezer reads a line as a table's header before it knows that it is one, and again if it is not.
    while (this.texts.length > 0 && this.texts[this.texts.length - 1].start >= start) this.texts.pop();
    this.texts.push({ start, text });
  }

  /** A blank line closes all but containers whatever follows it, so typing in the next paragraph need not read this section again. */
  private lookahead(end: number): number {
    const closed = !this.hasContainer && BLANK_LINE_AT_END.test(this.input.read(Math.max(0, end - '\n\r\n'.length), end));
    return closed ? 0 : this.input.reach - end;
  }
}
