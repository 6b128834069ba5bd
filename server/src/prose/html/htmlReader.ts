import type { TokenizerCallbacks } from 'htmlparser2';
import { OPAQUE, type Span } from '../../engine/finding';
import type { Block } from '../block';
import type { ProgrammingLanguage } from '../code/syntaxes';
import type { Source } from '../format';
import { PROSE_ATTRIBUTES, tagRole, VERBATIM_BLOCKS, VERBATIM_PHRASES } from '../htmlTags';
import { TEMPLATE_LISTING } from '../listings';
import { addInline, type InlineRule } from '../reading/inline';
import { ignore, TagReader } from '../reading/tagReader';
import { ITEMS, languageIn } from './htmlSyntax';

/** What is open at the end of a section of a page. */
export interface PageState {
  /** Whether the text is between a template's tags for code. */
  isInListing?: true;
  /** The program that the text is in: what holds it, its language, and the state of that language's format. */
  program?: [holder: string, language: ProgrammingLanguage, state?: string];
}

/** An expression of Svelte or Astro, and the prose of its elements and comments. */
export interface Expression extends Span {
  readonly blocks: readonly Block[];
}

/** Svelte's `{#if}`, `{:else}` and `{/if}` part the words beside them, as a tag does. */
const BLOCK_TAG = /^\{[#:/@]/;

/** A section starts at a tag that opens a block. The reader stops where a script or a style sheet starts. */
export class HtmlReader extends TagReader implements TokenizerCallbacks {
  /** The expression that the tokenizer is being given a stand-in for. */
  expression: Expression | undefined;
  private attribute = '';
  private value: Span | undefined;
  /** What the last tag's `lang` or `type` says. */
  private type = '';
  private lastItemEnd = -1;

  constructor(
    source: Source,
    base: number,
    private readonly state: PageState,
    private readonly markup: readonly InlineRule[],
    private readonly stop: () => void,
  ) {
    super(source, base);
  }

  oncdata = ignore;

  override ontext(from: number, to: number): void {
    const { expression, builder } = this;
    if (expression?.end !== this.base + to || this.skipped) return super.ontext(from, to);
    const { start, end, blocks } = expression;
    if (this.base + from < start) super.ontext(from, start - this.base);
    this.addText(end);
    if (blocks.length === 0)
      return builder.standIn(start, end, BLOCK_TAG.test(this.source.slice(start, start + 2)) ? ` ${OPAQUE} ` : OPAQUE);
    builder.breakBlock(start, end);
    builder.addBlocks(blocks);
  }

  onattribname(from: number, to: number): void {
    this.attribute = this.nameAt(from, to);
    this.value = undefined;
  }

  onattribdata(from: number, to: number): void {
    this.value = { start: this.value?.start ?? this.base + from, end: this.base + to };
  }

  /** Only a value in double quotes is read, since a fix may bring an apostrophe. */
  onattribend(): void {
    const { builder, attribute, value } = this;
    if (!value) return;
    const { start, end } = value;
    if (attribute === 'lang' || attribute === 'type') this.type = this.source.slice(start, end).toLowerCase();
    if (this.skipped || !PROSE_ATTRIBUTES.has(attribute) || this.source.slice(start - 1, start) !== '"') return;
    builder.standIn(start - 1, start, ` ${OPAQUE} `);
    this.addSource(start, this.textAt(start, end));
    builder.standIn(end, end + 1, ` ${OPAQUE} `);
  }

  onopentagend(at: number): void {
    const { tag, type, skipped, state } = this;
    const end = this.base + at + '>'.length;
    // Vue's templates may be in a language such as Pug.
    if (tag === 'template' && !skipped && /pug|jade|haml|slm/.test(type)) return this.skip(tag, end - 1, end, false);
    const language = skipped?.name === tag && !state.isInListing ? languageIn(tag, type) : undefined;
    if (!language) return;
    state.program = [tag, language];
    this.endSection(end);
    this.stop();
  }

  protected open(name: string, start: number, end: number): void {
    this.type = '';
    if (VERBATIM_BLOCKS.has(name) || VERBATIM_PHRASES.has(name))
      this.skip(name, start, end, VERBATIM_PHRASES.has(name));
    else if (ITEMS.has(name) && start === this.lastItemEnd) this.builder.standIn(start, end, ' ');
    else this.addTag(name, start, end);
  }

  protected close(name: string, start: number, end: number): void {
    if (ITEMS.has(name)) this.lastItemEnd = end + '>'.length;
    if (this.endsParagraph(name) || VERBATIM_BLOCKS.has(name)) this.builder.breakBlock(start, end);
    else this.addTag(name, start, end);
  }

  protected endsParagraph(name: string): boolean {
    return tagRole(name) === 'block';
  }

  protected override canRestart(): boolean {
    return this.tag !== 'title';
  }

  protected addSource(start: number, whole: string): void {
    const { state } = this;
    for (let at = start, text = whole; text !== '';) {
      const tag = TEMPLATE_LISTING[state.isInListing ? 'closing' : 'opening'].exec(text);
      const length = tag ? tag.index + tag[0].length : text.length;
      if (!state.isInListing) addInline(this.builder, at, text.slice(0, tag?.index), this.markup);
      else if (tag) this.builder.standIn(at, at + length, ` ${OPAQUE} `);
      if (tag) state.isInListing = state.isInListing ? undefined : true;
      at += length;
      text = text.slice(length);
    }
  }

  protected finish(end: number): { blocks: Block[]; state: string | undefined } {
    this.builder.breakBlock(end, end);
    return { blocks: this.builder.takeBlocks(), state: saved(this.state) };
  }

  private addTag(name: string, start: number, end: number): void {
    const role = tagRole(name);
    if (role === 'space' || role === 'opaque') this.builder.standIn(start, end, role === 'space' ? ' ' : ` ${OPAQUE} `);
  }
}

/** A state in the form that a Section holds. */
export function saved({ isInListing, program }: PageState): string | undefined {
  return isInListing || program ? JSON.stringify({ isInListing, program }) : undefined;
}
