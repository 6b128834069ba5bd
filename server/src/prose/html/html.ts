import type { TokenizerCallbacks } from 'htmlparser2';
import { OPAQUE } from '../../engine/finding';
import { BlockBuilder } from '../block';
import type { Section } from '../format';
import { Tokenizer } from '../htmlLibraries';
import { tagRole } from '../htmlTags';
import { MAX_PARAGRAPH_LENGTH } from '../limits';
import { TEMPLATE_LISTING } from '../listings';
import { addInline } from '../reading/inline';
import type { SourceText } from '../../text/sourceText';
import { ITEMS, MARKUP, PROSE_ATTRIBUTES, VERBATIM_BLOCKS, VERBATIM_PHRASES } from './htmlSyntax';

/** The tokenizer is given this many characters at a time, so it reads little past the end of a section. */
const STEP = 128;
const IN_LISTING = 'listing';

/** A section starts at a tag that opens a block. */
export function* html(source: SourceText, start: number, state?: string): Generator<Section> {
  const reader = new HtmlReader(source, start, state === IN_LISTING);
  const tokenizer = new Tokenizer({ decodeEntities: false }, reader);
  for (let at = start; at < source.length; at += STEP) {
    tokenizer.write(source.slice(at, at + STEP));
    for (const section of reader.sections.splice(0)) yield { ...section, lookahead: at + STEP - section.end };
  }
  // In a title the tokenizer holds text back while it waits for the closing tag. Elsewhere what it holds is half-typed
  // markup.
  if (reader.tag === 'title') tokenizer.end();
  reader.endSection(source.length);
  yield* reader.sections;
}

const ignore = (): void => undefined;

/** The tokenizer's offsets are counted from `base`. */
class HtmlReader implements TokenizerCallbacks {
  readonly sections: Section[] = [];
  /** The name of the last tag, if it opened an element. */
  tag = '';
  private readonly builder = new BlockBuilder();
  private sectionStart: number;
  /** Text that has not been added yet, as more of it may follow. */
  private text = { start: 0, end: 0 };
  private skipped: { name: string; depth: number } | undefined;
  private valueStart: number | undefined;
  private valueEnd = 0;
  private isProseAttribute = false;
  private lastItemEnd = -1;

  constructor(
    private readonly source: SourceText,
    private readonly base: number,
    /** Whether the text is between a template's tags for code. */
    private isInListing: boolean,
  ) {
    this.builder.startBlock((this.sectionStart = base));
  }

  ontext(from: number, to: number): void {
    if (this.skipped) return;
    if (this.text.end !== this.base + from) this.addText(this.base + from);
    this.text.end = this.base + to;
    // The tokenizer cannot restart inside a title.
    while (this.tag !== 'title' && this.text.end > this.sectionStart + MAX_PARAGRAPH_LENGTH) {
      const { start } = this.text;
      const allowed = this.source.slice(start, this.sectionStart + MAX_PARAGRAPH_LENGTH);
      const { end } = this.text;
      const cut = (this.text.end = start + (allowed.lastIndexOf(' ') + 1 || allowed.length));
      this.endSection(cut);
      this.text = { start: cut, end };
    }
  }

  onopentagname(from: number, to: number): void {
    const [start, end] = [this.base + from - '<'.length, this.base + to];
    const name = (this.tag = this.nameAt(from, to));
    if (this.skips(name, 1)) return;
    const isFull = start - this.sectionStart > MAX_PARAGRAPH_LENGTH;
    if (start > this.sectionStart && (isFull || tagRole(name) === 'block')) this.endSection(start);
    this.addText(end);
    if (VERBATIM_BLOCKS.has(name) || VERBATIM_PHRASES.has(name)) {
      this.skipped = { name, depth: 1 };
      this.builder.standIn(start, end, VERBATIM_BLOCKS.has(name) ? ` ${OPAQUE} ` : OPAQUE);
    } else if (ITEMS.has(name) && start === this.lastItemEnd) this.builder.standIn(start, end, ' ');
    else this.addTag(name, start, end);
  }

  onclosetag(from: number, to: number): void {
    const [start, end] = [this.base + from - '</'.length, this.base + to];
    const name = this.nameAt(from, to);
    this.tag = '';
    if (this.skips(name, -1)) return;
    this.addText(end);
    if (ITEMS.has(name)) this.lastItemEnd = end + '>'.length;
    if (tagRole(name) === 'block') this.builder.breakBlock(start, end);
    else this.addTag(name, start, end);
  }

  onselfclosingtag(): void {
    if (this.skipped?.name === this.tag) this.skips(this.tag, -1);
    this.tag = '';
  }

  onattribname(from: number, to: number): void {
    this.isProseAttribute = !this.skipped && PROSE_ATTRIBUTES.has(this.nameAt(from, to));
    this.valueStart = undefined;
  }

  onattribdata(from: number, to: number): void {
    this.valueStart ??= this.base + from;
    this.valueEnd = this.base + to;
  }

  /** Only a value in double quotes is read, since a fix may bring an apostrophe. */
  onattribend(): void {
    const { builder, valueStart: start, valueEnd: end } = this;
    if (!this.isProseAttribute || start === undefined || this.source.slice(start - 1, start) !== '"') return;
    builder.standIn(start - 1, start, ` ${OPAQUE} `);
    this.addSource(start, end);
    builder.standIn(end, end + 1, ` ${OPAQUE} `);
  }

  onattribentity = ignore;
  oncdata = ignore;
  oncomment = ignore;
  ondeclaration = ignore;
  onend = ignore;
  onopentagend = ignore;
  onprocessinginstruction = ignore;
  ontextentity = ignore;

  endSection(end: number): void {
    this.addText(end);
    this.builder.breakBlock(end, end);
    const state = this.isInListing ? IN_LISTING : undefined;
    this.sections.push({ end, lookahead: 0, blocks: this.builder.takeBlocks(), state });
    this.sectionStart = end;
  }

  /** Whether a tag is part of an element that holds no prose. */
  private skips(name: string, depth: 1 | -1): boolean {
    const { skipped } = this;
    if (skipped && VERBATIM_PHRASES.has(skipped.name) && tagRole(name) === 'block') this.skipped = undefined;
    if (!skipped || !this.skipped) return false;
    if (name === skipped.name && (skipped.depth += depth) === 0) this.skipped = undefined;
    return true;
  }

  private addTag(name: string, start: number, end: number): void {
    const role = tagRole(name);
    if (role === 'space' || role === 'opaque') this.builder.standIn(start, end, role === 'space' ? ' ' : ` ${OPAQUE} `);
  }

  private addText(next: number): void {
    this.addSource(this.text.start, this.text.end);
    this.text = { start: next, end: next };
  }

  private addSource(start: number, end: number): void {
    for (let at = start, text = this.source.slice(start, end).replace(/\r(?!\n)/g, '\n'); text !== '';) {
      const tag = TEMPLATE_LISTING[this.isInListing ? 'closing' : 'opening'].exec(text);
      const length = tag ? tag.index + tag[0].length : text.length;
      if (!this.isInListing) addInline(this.builder, at, text.slice(0, tag?.index), MARKUP);
      else if (tag) this.builder.standIn(at, at + length, ` ${OPAQUE} `);
      if (tag) this.isInListing = !this.isInListing;
      at += length;
      text = text.slice(length);
    }
  }

  private nameAt(from: number, to: number): string {
    return this.source.slice(this.base + from, this.base + to).toLowerCase();
  }
}
