import type { Knowledge } from '../model/model';
import type { DecoderName } from '../options';

/** Gives the cost of a symbol after the two before it. */
export interface LinguisticDecoder {
  cost(before: number, previous: number, symbol: number): number;
}

/** With no model of the language, every word is one of about 20,000. */
const UNIFORM_COST = 10;

const fromBigrams = (bigramCost: (previous: number, symbol: number) => number): LinguisticDecoder =>
  ({ cost: (_before, previous, symbol) => bigramCost(previous, symbol) });

export function linguisticDecoder(name: DecoderName, { ngrams, classes, tagClasses }: Knowledge): LinguisticDecoder {
  switch (name) {
    case 'none':
      return fromBigrams(() => UNIFORM_COST);
    case 'unigram':
      return fromBigrams((_previous, symbol) => ngrams.unigramCost(symbol));
    case 'biclass':
      return fromBigrams((previous, symbol) => ngrams.unigramCost(symbol) + classes.affinity(previous, symbol));
    case 'tag':
      return fromBigrams((previous, symbol) => ngrams.unigramCost(symbol) + tagClasses.affinity(previous, symbol));
    case 'ngram':
      return ngrams;
  }
}
