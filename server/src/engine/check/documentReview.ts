import type { FindingBuilder, Judgement } from '../findings';
import type { Lexicon } from '../lexicon';
import type { Dialect } from '../options';
import type { Reranker } from '../scoring';
import { NO_WORD } from '../tables';
import { JudgedParagraph, type ParagraphHost } from './judgedParagraph';
import type { Paragraph, Review } from './review';
import type { SentenceChecker } from './sentenceChecker';
import { type RecordFits, SlipRate } from './slipRate';

export interface ReviewTools {
  readonly lexicon: Lexicon;
  readonly reranker: Reranker;
  readonly records: RecordFits;
  readonly checker: SentenceChecker;
  readonly builder: FindingBuilder;
}

/** Tallies what a document's paragraphs show of its spelling, and tells each when that changes its findings. */
export class DocumentReview implements Review, ParagraphHost {
  private readonly spellings = new Map<string, { uses: number; paragraphs: Map<JudgedParagraph, number> }>();
  /** The paragraphs that hold findings, which rest on the document's style and the writer's habits. */
  private readonly styled = new Set<JudgedParagraph>();
  private changed = new Set<JudgedParagraph>();
  /** British spellings less American ones, and paragraphs with curly apostrophes less those with straight ones. */
  private britishLead = 0;
  private curlyLead = 0;
  /** What the findings in `styled` were built with. */
  private basis = '';
  readonly slipRate: SlipRate;

  constructor(
    readonly tools: ReviewTools,
    private readonly isCode: boolean,
  ) {
    this.slipRate = new SlipRate(tools.records);
    this.noteBasis();
  }

  get dialect(): Dialect | undefined {
    return this.britishLead === 0 ? undefined : this.britishLead > 0 ? 'UK' : 'US';
  }

  get curlyApostrophes(): boolean {
    return this.curlyLead > 0;
  }

  uses(key: string): number {
    return this.spellings.get(key)?.uses ?? 1;
  }

  addParagraph(isCode = this.isCode): Paragraph {
    return new JudgedParagraph(this, isCode);
  }

  takeChanged(): Paragraph[] {
    this.noteBasis();
    if (this.changed.size === 0) return [];
    const changed = [...this.changed];
    this.changed = new Set();
    return changed;
  }

  touch(paragraph: JudgedParagraph): void {
    paragraph.forgetFindings();
    this.styled.delete(paragraph);
    this.changed.add(paragraph);
  }

  noteStyled(paragraph: JudgedParagraph): void {
    this.noteBasis();
    this.styled.add(paragraph);
  }

  forget(paragraph: JudgedParagraph): void {
    this.styled.delete(paragraph);
    this.changed.delete(paragraph);
  }

  countText(growth: number, curly: number): void {
    this.slipRate.characters += growth;
    this.curlyLead += curly;
  }

  /**
   * Counts `added` in place of `removed`. A spelling that is among both is used as often as before, and disturbs no
   * other paragraph.
   */
  recount(paragraph: JudgedParagraph, removed: readonly Judgement[], added: readonly Judgement[]): void {
    const changes = new Map<string, number>();
    for (let i = 0; i < removed.length + added.length; i++) {
      const change = i < removed.length ? -1 : 1;
      const judgement = change < 0 ? removed[i] : added[i - removed.length];
      const { doubtfulKey, term, phrase, isCompound } = judgement;
      if (phrase) continue;
      this.slipRate.count(judgement, change);
      if (doubtfulKey !== undefined) changes.set(doubtfulKey, (changes.get(doubtfulKey) ?? 0) + change);
      else if (!isCompound) this.britishLead += Math.imul(change, this.britishness(term.word));
    }
    changes.forEach((change, key) => change !== 0 && this.countUses(paragraph, key, change));
    this.touch(paragraph);
  }

  /** Has the findings built again if what they rest on has changed. */
  private noteBasis(): void {
    const { tools, dialect, curlyApostrophes, slipRate } = this;
    const basis = [tools.builder.revision, dialect, curlyApostrophes, slipRate.shifts, slipRate.isForeign].join();
    if (basis === this.basis) return;
    this.basis = basis;
    for (const paragraph of this.styled) this.touch(paragraph);
  }

  /** 1 for a spelling that only Britain uses, -1 for one that only America does. */
  private britishness(word: number): number {
    const { lexicon } = this.tools;
    return word === NO_WORD
      ? 0
      : Number(lexicon.inDialect(word, 'UK') === word) - Number(lexicon.inDialect(word, 'US') === word);
  }

  private countUses(paragraph: JudgedParagraph, key: string, change: number): void {
    const spelling = this.spellings.get(key) ?? { uses: 0, paragraphs: new Map<JudgedParagraph, number>() };
    const before = spelling.uses;
    const inParagraph = (spelling.paragraphs.get(paragraph) ?? 0) + change;
    if (inParagraph === 0) spelling.paragraphs.delete(paragraph);
    else spelling.paragraphs.set(paragraph, inParagraph);
    spelling.uses += change;
    if (spelling.uses === 0) this.spellings.delete(key);
    else this.spellings.set(key, spelling);
    const { reranker } = this.tools;
    if (
      before > 0 &&
      spelling.uses > 0 &&
      (Math.min(before, spelling.uses) === 1 || reranker.repetition(before) !== reranker.repetition(spelling.uses))
    ) {
      for (const user of spelling.paragraphs.keys()) this.touch(user);
    }
  }
}
