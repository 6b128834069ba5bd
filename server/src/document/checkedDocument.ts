import type { Engine, Finding, Paragraph, Review, Span } from '../engine';
import type { Block } from '../prose/block';
import { CheckedBlock, movedFinding } from './checkedBlock';
import type { CodeOptions } from '../prose/format';
import { formatOf } from '../prose/formats';
import { isProgram, languageOf } from '../prose/languages';
import { Names } from './names';
import { Outline } from './outline';
import { pairBlocks } from './pairBlocks';
import { SourceText } from '../text/sourceText';
import { emptyAt, shifted, touches } from '../text/span';
import { movedCaret, type TextEdit } from '../text/textEdit';

export type { CodeOptions };

/** Reading a character costs about this much of what judging one does, so it uses as little of a budget. */
const READING_COST = 0.25;

/** A document and its findings, kept up to date under edits. All offsets are the source's. */
export class CheckedDocument {
  readonly source: SourceText;
  private readonly outline: Outline;
  private readonly review: Review;
  private readonly blockOf = new Map<Paragraph, CheckedBlock>();
  private readonly names = new Names<CheckedBlock>();
  private readonly unjudged = new Set<CheckedBlock>();
  private caret: number | undefined;
  private typingIn: { block: CheckedBlock; caret: number } | undefined;
  private changes = 0;

  /** A `SourceText` is shared, not copied, so from then on it must be edited only through this document. */
  constructor(
    engine: Engine,
    readonly languageId: string,
    text: string | SourceText,
    options: CodeOptions = {},
  ) {
    this.review = engine.review(isProgram(languageOf(languageId)));
    this.source = typeof text === 'string' ? new SourceText(text) : text;
    this.outline = new Outline(this.source, formatOf(languageId, options), this.names, (before, blocks) =>
      this.adopt(before, blocks),
    );
  }

  /** This joins the whole text anew, so use `slice` and `length` on every key. */
  get text(): string {
    return this.source.toString();
  }

  get length(): number {
    return this.source.length;
  }

  /** Grows whenever a finding appears, goes or changes other than by being shifted along by an edit. */
  get revision(): number {
    return this.changes;
  }

  slice(start: number, end: number): string {
    return this.source.slice(Math.max(0, start), end);
  }

  /** The work is left to `check`. Until then findings move with the text, and those that are edited are gone. */
  edit(edit: TextEdit): void {
    const { start, end } = edit;
    if (!(start >= 0 && start <= end && end <= this.length)) {
      throw new RangeError(`Cannot edit from ${start} to ${end} in a text of ${this.length} characters.`);
    }
    this.source.edit(edit);
    if (this.outline.edit(edit)) this.changes++;
    if (this.caret !== undefined) this.caret = movedCaret(this.caret, edit);
  }

  /** Where the caret is while the writer is typing; undefined when not. */
  setTyping(caret: number | undefined): void {
    this.caret = caret;
  }

  /** Does pending work, about `budget` characters at most. True when nothing is pending any more. */
  check(budget = Infinity): boolean {
    let left = Math.max(budget, 1);
    while (!this.outline.isRead) {
      if (left <= 0) return false;
      left -= this.outline.read(left / READING_COST) * READING_COST;
    }
    this.placeCaret();

    const judged = new Set<CheckedBlock>();
    for (const block of this.unjudged) {
      // The words near a cut are judged twice, so a block that does not fit waits for a whole budget.
      if (judged.size > 0 && block.block.prose.length > left) break;
      const caret = block === this.typingIn?.block ? this.typingIn.caret : undefined;
      for (let count = 1; count > 0 && left > 0; left -= count) count = block.judge(caret, Math.ceil(left));
      if (left <= 0) break;
      this.unjudged.delete(block);
      judged.add(block);
    }
    for (const paragraph of this.review.takeChanged()) {
      const block = this.blockOf.get(paragraph);
      if (block && !this.unjudged.has(block)) judged.add(block);
    }
    for (const block of this.names.takeAffected()) if (!this.unjudged.has(block)) judged.add(block);
    for (const block of judged) if (block.refresh(this.names)) this.changes++;
    return this.unjudged.size === 0;
  }

  /** In order. A fix that would damage markup is dropped, and `sure` with it if it was the first. */
  findings(): readonly Finding[] {
    return this.findingsAt({ start: 0, end: this.length });
  }

  /** The findings that touch the span, without the cost of listing all. */
  findingsAt(span: Span): readonly Finding[] {
    const found: Finding[] = [];
    this.outline.forEachBlock(span, (block, start) => {
      for (const finding of block.findings) {
        if (touches(shifted(finding, start), span)) found.push(movedFinding(finding, (each) => shifted(each, start)));
      }
    });
    return found;
  }

  /** The paragraphs that touch the span, each with its present place in the source. */
  blocksAt(span: Span): Block[] {
    const found: Block[] = [];
    this.outline.forEachBlock(span, ({ block }, start) =>
      found.push({ ...block, start, end: start + block.end - block.start }),
    );
    return found;
  }

  private placeCaret(): void {
    const { caret, typingIn: last } = this;
    let now: typeof last;
    if (caret !== undefined) {
      this.outline.forEachBlock(emptyAt(caret), (block, start) => (now = { block, caret: caret - start }));
    }
    if (now?.block === last?.block && now?.caret === last?.caret) return;
    if (last) this.unjudged.add(last.block);
    if (now) this.unjudged.add(now.block);
    this.typingIn = now;
  }

  private adopt(before: readonly CheckedBlock[], blocks: readonly Block[]): CheckedBlock[] {
    const { partners, leftOver } = pairBlocks(before, blocks);
    for (const old of leftOver) this.remove(old);
    return blocks.map((block, index) => {
      const isCode = block.language && isProgram(block.language);
      const checked = partners[index] ?? new CheckedBlock(block, this.review.addParagraph(isCode));
      if (checked.become(block)) this.changes++;
      this.blockOf.set(checked.paragraph, checked);
      this.unjudged.add(checked);
      return checked;
    });
  }

  private remove(block: CheckedBlock): void {
    if (block.findings.length > 0) this.changes++;
    if (block === this.typingIn?.block) this.typingIn = undefined;
    this.blockOf.delete(block.paragraph);
    this.unjudged.delete(block);
    this.names.forget(block);
    block.paragraph.remove();
  }
}
