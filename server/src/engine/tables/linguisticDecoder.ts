import { Ngrams } from './ngrams';
import { WordClasses } from './wordClasses';

/** These are in the order of `LINGUISTIC_DECODERS`. Any later number is the `tag` decoder. */
enum Kind {
  Ngram,
  None,
  Unigram,
  Biclass,
}

/** With no model of the language, every word is one of about 20,000. */
const UNIFORM_COST = 10;

/** Gives the cost of a symbol after the two before it. */
export class LinguisticDecoder {
  constructor(
    public kind: i32,
    private readonly ngrams: Ngrams,
    private readonly tagClasses: WordClasses,
  ) {}

  cost(before: i32, previous: i32, symbol: i32): number {
    const ngrams = this.ngrams;
    if (this.kind === Kind.Ngram) return ngrams.cost(before, previous, symbol);
    if (this.kind === Kind.None) return UNIFORM_COST;
    if (this.kind === Kind.Unigram) return ngrams.unigramCost(symbol);
    return (
      ngrams.unigramCost(symbol) +
      (this.kind === Kind.Biclass ? ngrams.classes : this.tagClasses).affinity(previous, symbol)
    );
  }
}
