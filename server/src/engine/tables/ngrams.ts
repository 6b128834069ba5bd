import { COST_STEP } from './costs';
import { ABSENT, GramTable } from './gramTable';
import { WordClasses } from './wordClasses';

/** The tables hold costs in these coarser steps. */
export const GRAM_STEP = 0.25;
export const BACKOFF_STEP = 0.125;

/** A pair of words that the corpus lacks gets this share of its classes' affinity. */
const CLASS_WEIGHT = 0.6;
const MIN_BACKOFF = 0.75;

export class NgramSections {
  /** Each symbol's cost with no context. */
  unigrams!: Uint8Array;
  /** Each symbol's Kneser-Ney continuation cost: its cost after a word that it was never seen to follow. */
  continuations!: Uint8Array;
  /** The cost of backing off from each symbol's bigrams. */
  backoffs!: Uint8Array;
  bigrams!: Uint16Array;
  /** The pairs that begin a trigram, each with the cost of backing off from its trigrams. */
  histories!: Uint16Array;
  trigrams!: Uint16Array;
}

/** Word trigrams with Kneser-Ney smoothing, mixed with word classes where they back off to single words. */
export class Ngrams {
  private readonly bigrams: GramTable;
  private readonly histories: GramTable;
  private readonly trigrams: GramTable;

  constructor(
    readonly sections: NgramSections,
    readonly classes: WordClasses,
  ) {
    this.bigrams = new GramTable(sections.bigrams);
    this.histories = new GramTable(sections.histories);
    this.trigrams = new GramTable(sections.trigrams);
  }

  unigramCost(symbol: i32): number {
    return COST_STEP * this.sections.unigrams[symbol];
  }

  /** Estimates from classes alone the cost of `symbol` after one class, plus its effect on the class that follows. */
  classCost(previousClass: i32, symbol: i32, nextClass: i32): number {
    const classes = this.classes;
    const own = classes.of(symbol);
    return this.unigramCost(symbol) + classes.between(previousClass, own) + classes.between(own, nextClass);
  }

  bigramCost(previous: i32, symbol: i32): number {
    const seen = this.bigrams.get(previous, symbol);
    return seen === ABSENT ? this.unseenCost(previous, symbol) : GRAM_STEP * seen;
  }

  cost(before: i32, previous: i32, symbol: i32): number {
    const bigram = this.bigrams.get(previous, symbol);
    const backoff = this.histories.get(before, previous);
    if (backoff !== ABSENT && bigram !== ABSENT) {
      const trigram = this.trigrams.get((before << 16) | previous, symbol);
      if (trigram !== ABSENT) return GRAM_STEP * trigram;
    }
    return (
      (backoff === ABSENT ? 0 : BACKOFF_STEP * backoff) +
      (bigram === ABSENT ? this.unseenCost(previous, symbol) : GRAM_STEP * bigram)
    );
  }

  /** The cost of backing off from the trigrams that begin with the two symbols. It is negative if there are none. */
  backoff(before: i32, previous: i32): number {
    return BACKOFF_STEP * this.histories.get(before, previous);
  }

  /** How much more `symbol` costs by trigrams than its `bigramCost`, or else 0. A small backoff is taken for 0. */
  surprise(before: i32, previous: i32, symbol: i32, backoff: number, bigramCost: number): number {
    if (backoff < MIN_BACKOFF) return 0;
    const trigram = this.trigrams.get((before << 16) | previous, symbol);
    return trigram === ABSENT ? backoff : Math.max(0, GRAM_STEP * trigram - bigramCost);
  }

  /** The length of the longest n-gram seen that ends in `symbol`. */
  order(before: i32, previous: i32, symbol: i32): i32 {
    if (this.bigrams.get(previous, symbol) === ABSENT) return 1;
    return this.histories.get(before, previous) === ABSENT ||
      this.trigrams.get((before << 16) | previous, symbol) === ABSENT
      ? 2
      : 3;
  }

  private unseenCost(previous: i32, symbol: i32): number {
    const steps = (this.sections.backoffs[previous] as i32) + this.sections.continuations[symbol];
    return COST_STEP * steps + CLASS_WEIGHT * this.classes.affinity(previous, symbol);
  }
}
