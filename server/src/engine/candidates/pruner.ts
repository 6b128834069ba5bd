import {
  type LinguisticDecoder,
  MAX_TERMS,
  type Place,
  CANDIDATE_ROW,
  type BeamWidth,
  Sym,
  TERM_ROW,
  TermColumn,
} from '../tables';
import { type Address, type Calls, writeTerm } from '../kernel';
import { type Purview, type Token, reachLeft } from '../tokens';
import type { Tables } from '../check/model';

/** The n-grams look this far left of a token. */
const HISTORY = 2;

/** A quick look at the candidates of listed words, which spares most words all further work. It shows the kernel's screen a purview. */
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

  constructor({ kernel, lexicon, ngrams, classes, tagClasses, confusionSets }: Omit<Tables, 'pruner'>) {
    const { calls } = kernel;
    const { unigrams, continuations, backoffs, bigrams, histories, trigrams } = ngrams.sections;
    const { starts, entries } = confusionSets.sections;
    const grams = kernel.arrays(unigrams, continuations, backoffs, bigrams, histories, trigrams);
    this.calls = calls;
    this.pruner = calls.newPruner(kernel.classes(classes), kernel.classes(tagClasses), ...grams);
    this.search = calls.newCandidateSearch(kernel.facts(lexicon), this.pruner, ...kernel.arrays(starts, entries));
    this.prefilter = calls.newPrefilter(this.search);
    this.termRows = kernel.view(Int32Array, calls.sentenceRows(this.pruner));
    this.candidateRows = kernel.view(Int32Array, calls.candidateRows(this.search));
  }

  /** Comes before any question about the purview. */
  look({ tokens, start, end }: Purview, { kind }: LinguisticDecoder): void {
    const first = Math.max(0, start - HISTORY);
    if (tokens !== this.tokens || kind !== this.decoder || first < this.first || end > this.last)
      this.read(tokens, first, kind);
    this.calls.look(this.pruner, start - this.first, end - this.first);
  }

  /** Turns to the tokens from `from` up to `to`. */
  consider(from: number, to: number, width: BeamWidth): void {
    this.calls.consider(this.pruner, from - this.first, to - this.first, width);
  }

  /** Whether one symbol, or two, may have been meant there. */
  passes(errorCost: number, first: number, second: number = Sym.Nothing): boolean {
    return this.calls.passes(this.pruner, errorCost, first, second) !== 0;
  }

  /** Counts the neighbours and omitted words that pass. */
  findCandidates(index: number): number {
    return this.calls.findCandidates(this.search, index - this.first);
  }

  /** The first token from `from` up to `to` that there may be something to say of, or else `to`. It moves the purview. */
  nextInQuestion(purview: Purview, from: number, to: number, language: LinguisticDecoder): number {
    const { size, tokens } = purview;
    for (let focus = from; focus < to;) {
      this.look(purview.moveTo(focus), language);
      // The kernel may hold only part of a long sentence.
      const stop = this.last === tokens.length ? to : Math.min(to, this.last - size.lag);
      focus =
        this.first +
        this.calls.nextInQuestion(this.prefilter, focus - this.first, stop - this.first, reachLeft(size), size.lag);
      if (focus < stop) return focus;
    }
    return to;
  }

  placeOf(candidate: number): Place {
    return this.candidateRows[candidate * CANDIDATE_ROW];
  }

  /** Its entry among the neighbours. */
  entryOf(candidate: number): number {
    return this.candidateRows[candidate * CANDIDATE_ROW + 1];
  }

  private read(tokens: readonly Token[], first: number, decoder: number): void {
    const { termRows } = this;
    const last = Math.min(tokens.length, first + MAX_TERMS);
    for (let i = first; i < last; i++) {
      writeTerm(termRows, i - first, tokens[i]);
      termRows[(i - first) * TERM_ROW + TermColumn.TouchesPrevious] =
        i > 0 && tokens[i - 1].end === tokens[i].start ? 1 : 0;
      termRows[(i - first) * TERM_ROW + TermColumn.ClosedUp] = tokens[i].closedUp;
    }
    this.calls.readSentence(this.pruner, last - first, decoder);
    this.tokens = tokens;
    this.first = first;
    this.last = last;
    this.decoder = decoder;
  }
}
