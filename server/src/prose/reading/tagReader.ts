import { OPAQUE } from '../../engine/finding';
import { type Block, BlockBuilder } from '../block';
import type { Section, Source } from '../format';
import { MAX_PARAGRAPH_LENGTH } from '../limits';

/** The tokenizer is given this many characters at a time, so it reads little past the end of a section. */
export const STEP = 128;

export const ignore = (): void => undefined;

/** What the readers of HTML and XML share: text, sections and skipped elements. The tokenizer counts from `base`. */
export abstract class TagReader {
  /** The name of the last tag, if it opened an element. */
  tag = '';
  protected readonly builder = new BlockBuilder();
  private readonly sections: Section[] = [];
  private sectionStart: number;
  /** Text that has not been added yet, as more of it may follow. */
  private text = { start: 0, end: 0 };
  /** The element without prose that the tokenizer is in. A phrase ends with its paragraph, even if it is not closed. */
  protected skipped: { name: string; depth: number; isPhrase: boolean } | undefined;

  constructor(
    protected readonly source: Source,
    protected readonly base: number,
  ) {
    this.builder.startBlock((this.sectionStart = base));
  }

  /** A tag's span reaches as far as its name. */
  protected abstract open(name: string, start: number, end: number): void;
  protected abstract close(name: string, start: number, end: number): void;
  protected abstract endsParagraph(name: string): boolean;
  protected abstract addSource(start: number, text: string): void;
  /** Ends the open block, and gives what a section that ends here holds. */
  protected abstract finish(end: number): { blocks: Block[]; state: string | undefined };

  /** Whether the tokenizer could start anew in the text that it is in. */
  protected canRestart(): boolean {
    return true;
  }

  /** The sections that have ended since the last call. `reach` is how far the source has been looked at. */
  takeSections(reach: number): Section[] {
    return this.sections.splice(0).map((section) => ({ ...section, lookahead: Math.max(0, reach - section.end) }));
  }

  endSection(end: number): void {
    this.addText(end);
    this.sections.push({ end, lookahead: 0, ...this.finish(end) });
    this.sectionStart = end;
  }

  ontext(from: number, to: number): void {
    if (this.skipped) return;
    if (this.text.end !== this.base + from) this.addText(this.base + from);
    this.text.end = this.base + to;
    while (this.canRestart() && this.text.end > this.sectionStart + MAX_PARAGRAPH_LENGTH) {
      const { start, end } = this.text;
      const allowed = this.source.slice(start, this.sectionStart + MAX_PARAGRAPH_LENGTH);
      const cut = (this.text.end = start + (allowed.lastIndexOf(' ') + 1 || allowed.length));
      this.endSection(cut);
      this.text = { start: cut, end };
    }
  }

  onopentagname(from: number, to: number): void {
    const [start, end] = [this.base + from - '<'.length, this.base + to];
    const name = (this.tag = this.nameAt(from, to));
    if (this.skips(name, 1)) return;
    this.addText(start);
    const isFull = start - this.sectionStart > MAX_PARAGRAPH_LENGTH;
    if (start > this.sectionStart && (isFull || this.startsSection(name))) this.endSection(start);
    this.open(name, start, end);
  }

  onclosetag(from: number, to: number): void {
    const [start, end] = [this.base + from - '</'.length, this.base + to];
    const name = this.nameAt(from, to);
    this.tag = '';
    if (this.skips(name, -1)) return;
    this.addText(end);
    this.close(name, start, end);
  }

  onselfclosingtag(): void {
    if (this.skipped?.name === this.tag) this.skips(this.tag, -1);
    this.tag = '';
  }

  onattribentity = ignore;
  oncomment = ignore;
  ondeclaration = ignore;
  onend = ignore;
  onprocessinginstruction = ignore;
  ontextentity = ignore;

  protected startsSection(name: string): boolean {
    return this.endsParagraph(name);
  }

  /** Passes over the element that opens here. It counts as one word. */
  protected skip(name: string, start: number, end: number, isPhrase: boolean): void {
    this.skipped = { name, depth: 1, isPhrase };
    this.builder.standIn(start, end, isPhrase ? OPAQUE : ` ${OPAQUE} `);
  }

  /** Adds the text that has been gathered. More may start at `next`. */
  protected addText(next: number): void {
    const { start, end } = this.text;
    if (end > start) this.addSource(start, this.textAt(start, end));
    this.text = { start: next, end: next };
  }

  protected textAt(start: number, end: number): string {
    return this.source.slice(start, end).replace(/\r(?!\n)/g, '\n');
  }

  protected nameAt(from: number, to: number): string {
    return this.source.slice(this.base + from, this.base + to).toLowerCase();
  }

  /** Whether a tag is part of an element that holds no prose. */
  private skips(name: string, depth: 1 | -1): boolean {
    const { skipped } = this;
    if (skipped?.isPhrase && this.endsParagraph(name)) this.skipped = undefined;
    if (!skipped || !this.skipped) return false;
    if (name === skipped.name && (skipped.depth += depth) === 0) this.skipped = undefined;
    return true;
  }
}
