import type { TokenizerCallbacks } from 'htmlparser2';
import { OPAQUE } from '../../engine/finding';
import type { Block, Guard } from '../block';
import { quotedGuard } from '../code/strings';
import type { Section, Source } from '../format';
import { Tokenizer } from '../htmlLibraries';
import { MAX_PARAGRAPH_LENGTH } from '../limits';
import { addInline } from '../reading/inline';
import { ignore, STEP, TagReader } from '../reading/tagReader';
import { BLOCKS, isProse, MARKUP, PARAGRAPHS, PHRASES, TEXTS, VERBATIM_BLOCKS, VERBATIM_PHRASES } from './xmlSyntax';

/** The root of Android's resources, in which an apostrophe needs a backslash. */
const ANDROID = 'resources';
const escapeApostrophes = quotedGuard("'", '\\');

const inData: Guard = (finding) => ({ ...finding, sure: false });
const inResource: Guard = (finding) => inData(escapeApostrophes(finding));

/** A section starts at a tag that is no part of a sentence. Its state is the name of the root element. */
export function* xml(source: Source, start: number, root?: string): Generator<Section> {
  const reader = new XmlReader(source, start, root);
  const tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, reader);
  for (let at = start; at < source.length; at += STEP) {
    tokenizer.write(source.slice(at, at + STEP));
    yield* reader.takeSections(at + STEP);
  }
  reader.endSection(source.length);
  yield* reader.takeSections(source.length);
}

class XmlReader extends TagReader implements TokenizerCallbacks {
  private blocks: Block[] = [];
  /** The element that the open block starts. It is empty for text that follows a closing tag. */
  private element = '';
  private hasText = false;
  /** Where the last text ended, if that was with a letter. */
  private wordEnd = -1;
  /** How many unknown elements are open inside the sentence. */
  private depth = 0;

  constructor(
    source: Source,
    base: number,
    private root: string | undefined,
  ) {
    super(source, base);
  }

  onattribdata = ignore;
  onattribend = ignore;
  onattribname = ignore;
  onopentagend = ignore;

  /** Character data holds the HTML of a description or a message. Anywhere else it is code. */
  oncdata(from: number, to: number, closingLength: number): void {
    const [start, end] = [this.base + from, this.base + to - closingLength];
    const isText = this.isString || (TEXTS.has(this.element) && !PARAGRAPHS.has(this.element));
    if (this.skipped) return;
    this.addText(end);
    if (isText && end - start <= MAX_PARAGRAPH_LENGTH) this.addSource(start, this.textAt(start, end));
    else this.builder.opaque(start, end);
  }

  override onselfclosingtag(at = 0): void {
    const { tag, skipped } = this;
    super.onselfclosingtag();
    const end = this.base + at;
    // An empty phrase, such as a link that takes its text from its target, stands for some words.
    if (!skipped && PHRASES.has(tag)) this.builder.opaque(end - 1, end);
    else if (!skipped) this.close(tag, end - 1, end);
  }

  protected open(name: string, start: number, end: number): void {
    this.root ??= name;
    if (this.startsSection(name)) this.element = name;
    else if (VERBATIM_BLOCKS.has(name) || VERBATIM_PHRASES.has(name))
      this.skip(name, start, end, VERBATIM_PHRASES.has(name));
    else if (!PHRASES.has(name)) {
      this.depth++;
      this.addUnknownTag(start, end);
    }
  }

  protected close(name: string, start: number, end: number): void {
    if (PHRASES.has(name)) return;
    if (this.depth === 0 || this.endsParagraph(name)) return this.breakBlock(start, end);
    this.depth--;
    this.addUnknownTag(start, end);
  }

  protected endsParagraph(name: string): boolean {
    return TEXTS.has(name) || BLOCKS.has(name);
  }

  /** An unknown element is part of a sentence if it is in one. */
  protected override startsSection(name: string): boolean {
    if (this.endsParagraph(name)) return true;
    const isKnown = PHRASES.has(name) || VERBATIM_PHRASES.has(name) || VERBATIM_BLOCKS.has(name);
    return !isKnown && !this.hasText && !TEXTS.has(this.element);
  }

  protected addSource(start: number, text: string): void {
    this.hasText ||= text.trim() !== '';
    if (/\p{L}/u.test(text.slice(-1))) this.wordEnd = start + text.length;
    addInline(this.builder, start, text, MARKUP);
  }

  protected finish(end: number): { blocks: Block[]; state: string | undefined } {
    this.breakBlock(end, end);
    return { blocks: this.blocks.splice(0), state: this.root };
  }

  /** A namespace's prefix is left out. */
  protected override nameAt(from: number, to: number): string {
    return super.nameAt(from, to).replace(/^.*:/, '');
  }

  /** It parts the words beside it, unless it is in the middle of one. */
  private addUnknownTag(start: number, end: number): void {
    const isInWord = this.wordEnd === start && /^>\p{Ll}/u.test(this.source.slice(end, end + 2));
    if (!isInWord) this.builder.standIn(start, end, ` ${OPAQUE} `);
  }

  private get isString(): boolean {
    return this.root === ANDROID && this.element === 'string';
  }

  private breakBlock(start: number, end: number): void {
    const { builder, element } = this;
    const isResource = this.isString || (this.root === ANDROID && element === 'item');
    builder.endBlock(start, isResource ? inResource : PARAGRAPHS.has(element) ? undefined : inData);
    for (const block of builder.takeBlocks())
      if (this.isString || isProse(element, block.prose.trim())) this.blocks.push(block);
    builder.startBlock(end);
    this.element = '';
    this.hasText = false;
    this.depth = 0;
    this.wordEnd = -1;
  }
}
