import type { FindingBuilder, Judgement } from '../findings';
import type { Lexicon } from '../lexicon';
import type { Dialect } from '../options';
import type { Reranker } from '../scoring';
import { NO_WORD } from '../tables';
import { JudgedParagraph, type ParagraphHost } from './judgedParagraph';
import type { Paragraph, Review } from './review';
import type { SentenceChecker } from './sentenceChecker';

export interface ReviewTools {
  readonly lexicon: Lexicon;
  readonly reranker: Reranker;
  readonly checker: SentenceChecker;
  readonly builder: FindingBuilder;
}

/** Tallies what a document's paragraphs show of its spelling, and tells each when that changes its findings. */
export class DocumentReview implements Review, ParagraphHost {
  private readonly spellings = new Map<string, { uses: number; paragraphs: Map<JudgedParagraph, number> }>();
  /** Those that hold findings made with the present style and habits. */
  private readonly styled = new Set<JudgedParagraph>();
  private changed = new Set<JudgedParagraph>();
  /** British spellings less American ones, and paragraphs with curly apostrophes less those with straight ones. */
  private britishLead = 0;
  private curlyLead = 0;
  private revision: number;

  constructor(readonly tools: ReviewTools) {
    this.revision = tools.builder.revision;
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

  addParagraph(): Paragraph {
    return new JudgedParagraph(this);
  }

  takeChanged(): Paragraph[] {
    if (this.revision !== this.tools.builder.revision) this.touchStyled();
    this.revision = this.tools.builder.revision;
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
    this.styled.add(paragraph);
  }

  forget(paragraph: JudgedParagraph): void {
    this.styled.delete(paragraph);
    this.changed.delete(paragraph);
  }

  countApostrophes(change: number): void {
    this.restyle(0, change);
  }

  /** Counts `added` in place of `removed`. A spelling that is among both is used as often as before, and disturbs no other paragraph. */
  recount(paragraph: JudgedParagraph, removed: readonly Judgement[], added: readonly Judgement[]): void {
    const changes = new Map<string, number>();
    let british = 0;
    for (let i = 0; i < removed.length + added.length; i++) {
      const change = i < removed.length ? -1 : 1;
      const { doubtfulKey, term, phrase } = change < 0 ? removed[i] : added[i - removed.length];
      if (phrase) continue;
      if (doubtfulKey !== undefined) changes.set(doubtfulKey, (changes.get(doubtfulKey) ?? 0) + change);
      else british += Math.imul(change, this.britishness(term.word));
    }
    changes.forEach((change, key) => change !== 0 && this.countUses(paragraph, key, change));
    this.restyle(british, 0);
    this.touch(paragraph);
  }

  private restyle(british: number, curly: number): void {
    const { dialect, curlyApostrophes } = this;
    this.britishLead += british;
    this.curlyLead += curly;
    if (dialect !== this.dialect || curlyApostrophes !== this.curlyApostrophes) this.touchStyled();
  }

  private touchStyled(): void {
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
