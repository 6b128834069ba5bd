import { type Address, type Calls, type Kernel } from '../kernel';
import {
  type BeamWidth,
  CANDIDATE_ROW,
  type Change,
  type ConfusionSets,
  type LinguisticDecoder,
  MAX_TERMS,
  type Ngrams,
  Sym,
  TERM_ROW,
  TermColumn,
  type WordClasses,
  type WordFacts,
} from '../tables';
import { type Purview, type Token, purviewAt, reachLeft } from '../tokens';

interface PrunerTables {
  readonly lexicon: WordFacts;
  readonly ngrams: Ngrams;
  readonly tagClasses: WordClasses;
  readonly confusionSets: ConfusionSets;
}

/** The n-grams look this far left of a token. */
const HISTORY = 2;

/** Drops the candidates that the n-grams alone rule out. The kernel does the work. */
export class NgramPruner {
  private readonly calls: Calls;
  private readonly pruner: Address<'pruner'>;
  private readonly search: Address<'search'>;
  private readonly prefilter: Address<'prefilter'>;
  private readonly termRows: Int32Array;
  private readonly candidateRows: Int32Array;
  /** The kernel holds these tokens from `first` up to `last`, with their costs for this decoder. */
  private tokens: readonly Token[] = [];
  private first = 0;
  private last = 0;
  private decoder = 0;

  constructor(kernel: Kernel, { lexicon, ngrams, tagClasses, confusionSets }: PrunerTables) {
    const { calls } = kernel;
    const { unigrams, continuations, backoffs, bigrams, histories, trigrams } = ngrams.sections;
    const { starts, entries } = confusionSets.sections;
    const grams = kernel.arrays(unigrams, continuations, backoffs, bigrams, histories, trigrams);
    this.calls = calls;
    this.pruner = calls.newPruner(kernel.classes(ngrams.classes), kernel.classes(tagClasses), ...grams);
    this.search = calls.newCandidateSearch(kernel.facts(lexicon), this.pruner, ...kernel.arrays(starts, entries));
    this.prefilter = calls.newPrefilter(this.search);
    this.termRows = kernel.view(Int32Array, calls.sentenceRows(this.pruner));
    this.candidateRows = kernel.view(Int32Array, calls.candidateRows(this.search));
  }

  /** Shows the kernel the purview. Call it before any of the methods below. */
  look({ tokens, start, end }: Purview, { kind }: LinguisticDecoder): void {
    const first = Math.max(0, start - HISTORY);
    if (tokens !== this.tokens || kind !== this.decoder || first < this.first || end > this.last)
      this.read(tokens, first, kind);
    this.calls.look(this.pruner, start - this.first, end - this.first);
  }

  /** Sets the tokens that the next calls of `passes` try to replace. */
  consider(from: number, to: number, width: BeamWidth): void {
    this.calls.consider(this.pruner, from - this.first, to - this.first, width);
  }

  /** Whether one symbol, or two, may have been meant there. */
  passes(errorCost: number, first: number, second: number = Sym.Nothing): boolean {
    return this.calls.passes(this.pruner, errorCost, first, second) !== 0;
  }

  /** Counts the candidates of a listed word that pass. `changeOf` and `entryOf` then describe each. */
  findCandidates(index: number): number {
    return this.calls.findCandidates(this.search, index - this.first);
  }

  /** The prefilter. Gives the first token from the focus up to `to` that may get a finding, or else `to`. */
  nextInQuestion(purview: Purview, to: number, language: LinguisticDecoder): number {
    const { size, tokens } = purview;
    for (let { focus } = purview; focus < to;) {
      this.look(purviewAt(purview, focus), language);
      // The kernel may hold only part of a long sentence.
      const stop = this.last === tokens.length ? to : Math.min(to, this.last - size.lag);
      focus =
        this.first +
        this.calls.nextInQuestion(this.prefilter, focus - this.first, stop - this.first, reachLeft(size), size.lag);
      if (focus < stop) return focus;
    }
    return to;
  }

  changeOf(candidate: number): Change {
    return this.candidateRows[candidate * CANDIDATE_ROW];
  }

  entryOf(candidate: number): number {
    return this.candidateRows[candidate * CANDIDATE_ROW + 1];
  }

  private read(tokens: readonly Token[], first: number, decoder: number): void {
    const { termRows } = this;
    const last = Math.min(tokens.length, first + MAX_TERMS);
    for (let i = first; i < last; i++) {
      const row = (i - first) * TERM_ROW;
      termRows[row + TermColumn.Word] = tokens[i].word;
      termRows[row + TermColumn.Symbol] = tokens[i].symbol;
      termRows[row + TermColumn.Shape] = tokens[i].shape;
      termRows[row + TermColumn.Gap] = tokens[i].gap;
    }
    this.calls.readSentence(this.pruner, last - first, decoder);
    this.tokens = tokens;
    this.first = first;
    this.last = last;
    this.decoder = decoder;
  }
}
