import { firstPassing } from '../../text/binarySearch';
import { cover } from '../../text/span';
import { type TextEdit, difference, growthOf, moved } from '../../text/textEdit';
import type { Finding, Span } from '../finding';
import type { DocumentUsage, FindingBuilder, Judgement } from '../findings';
import { Register, registerOf, unfinishedAt } from '../tokens';
import type { Paragraph } from './review';
import type { SentenceChecker } from './sentenceChecker';

/** What a paragraph needs of the document that it is in. */
export interface ParagraphHost extends DocumentUsage {
  readonly tools: { readonly checker: SentenceChecker; readonly builder: FindingBuilder };
  /** Has the paragraph's findings built again. */
  touch(paragraph: JudgedParagraph): void;
  /** Notes that it holds findings that depend on the document's style and the writer's habits. */
  noteStyled(paragraph: JudgedParagraph): void;
  forget(paragraph: JudgedParagraph): void;
  /** Counts a change in the length of its prose, and in the lead of curly apostrophes over straight ones. */
  countText(growth: number, curly: number): void;
  recount(paragraph: JudgedParagraph, removed: readonly Judgement[], added: readonly Judgement[]): void;
}

const NO_FINDINGS: readonly Finding[] = [];

const isLetters = (prose: string, { start, end }: Span): boolean => /^[a-z]+$/i.test(prose.slice(start, end));

/** 1 if the first apostrophe inside a word is curly, -1 if it is straight. */
function apostropheStyle(prose: string): number {
  const apostrophe = /\b['’]\b/.exec(prose)?.[0];
  return apostrophe === undefined ? 0 : apostrophe === '’' ? 1 : -1;
}

/** Keeps a paragraph's text and judgements, and judges again only around what changes. */
export class JudgedParagraph implements Paragraph {
  private prose = '';
  private register = Register.Prose;
  private unfinished?: Span;
  private restedAt = 0;
  private pending?: Span;
  private readonly judgements: Judgement[] = [];
  private found?: readonly Finding[];
  private apostrophes = 0;

  constructor(
    private readonly review: ParagraphHost,
    /** Whether it is a comment of a program. */
    private readonly isCode: boolean,
  ) {}

  setText(prose: string, typingAt?: number): void {
    const unfinished = typingAt === undefined ? undefined : unfinishedAt(prose, typingAt);
    if (prose !== this.prose) this.edit(prose, difference(this.prose, prose), unfinished);
    else if (unfinished?.start !== this.unfinished?.start || unfinished?.end !== this.unfinished?.end) {
      this.pending = cover(this.pending, cover(this.unfinished, unfinished));
    }
    this.unfinished = unfinished;
    if (!unfinished) this.restedAt = prose.length;
  }

  judge(budget = Infinity): number {
    const { pending } = this;
    if (!pending) return 0;
    const end = Math.min(pending.end, pending.start + Math.max(1, Math.ceil(budget)));
    const { prose, register, unfinished, restedAt } = this;
    const { judged, judgements } = this.review.tools.checker.around(
      { prose, register, unfinished, restedAt },
      { start: pending.start, end },
    );
    this.pending = end < pending.end ? { start: end, end: pending.end } : undefined;
    this.splice(this.indexAt(judged.start), this.indexAt(judged.end), judgements);
    return Math.max(1, end - pending.start);
  }

  findings(): readonly Finding[] {
    if (this.judgements.length === 0) return NO_FINDINGS;
    this.review.noteStyled(this);
    return (this.found ??= this.review.tools.builder.findings(this.prose, this.judgements, this.review));
  }

  forgetFindings(): void {
    this.found = undefined;
  }

  remove(): void {
    this.setText('');
    this.review.forget(this);
  }

  private edit(prose: string, edit: TextEdit, unfinished?: Span): void {
    const { judgements, review } = this;
    this.pending &&= moved(this.pending, edit);
    if (!this.staysInWord(prose, edit, unfinished)) {
      const typed = cover(this.unfinished && moved(this.unfinished, edit), unfinished);
      this.pending = cover(cover(this.pending, moved(edit, edit)), typed);
    }
    const register = registerOf(prose, this.isCode);
    if (register !== this.register) this.pending = { start: 0, end: prose.length };
    this.register = register;
    if (edit.start < this.restedAt) this.restedAt = 0;

    const first = this.indexAt(edit.start);
    const next = this.indexAt(edit.end);
    for (let i = next; i < judgements.length; i++) judgements[i].start += growthOf(edit);
    if (next < judgements.length && this.findingsReach(edit.start)) review.touch(this);
    this.splice(first, next, []);
    const growth = prose.length - this.prose.length;
    this.prose = prose;
    const apostrophes = apostropheStyle(prose);
    review.countText(growth, apostrophes - this.apostrophes);
    this.apostrophes = apostrophes;
  }

  /** Whether a finding or a fix lies past the offset. If none does, moving the judgements there changes no finding. */
  private findingsReach(offset: number): boolean {
    return this.found?.some(({ end, fixes }) => end >= offset || fixes.some((fix) => fix.end >= offset)) ?? true;
  }

  /** Most keys only change the word being typed, which no verdict has looked at. */
  private staysInWord(prose: string, edit: TextEdit, unfinished?: Span): boolean {
    const old = this.unfinished;
    return (
      old !== undefined &&
      unfinished?.start === old.start &&
      unfinished.end === old.end + growthOf(edit) &&
      edit.start >= old.start &&
      edit.end <= old.end &&
      isLetters(this.prose, old) &&
      isLetters(prose, unfinished)
    );
  }

  private splice(from: number, to: number, added: readonly Judgement[]): void {
    const { judgements } = this;
    if (from === to && added.length === 0) return;
    const rest = judgements.splice(from);
    this.review.recount(this, rest.splice(0, to - from), added);
    for (const judgement of added.concat(rest)) judgements.push(judgement);
  }

  /** The index of the first judgement that starts at `offset` or later. */
  private indexAt(offset: number): number {
    return firstPassing(this.judgements.length, (i) => this.judgements[i].start >= offset);
  }
}
