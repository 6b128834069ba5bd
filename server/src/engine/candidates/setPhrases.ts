import type { Ngrams } from '../tables';

/** How often a set phrase is typed as one word. */
export const SET_PHRASE_RUN_ON_RATE = 0.015;
const SET_PHRASE = { attraction: 2.5, cost: 15 };

/**
 * Whether two words are a common pair that attract each other. Writers take such a pair for one word, as in
 * "eventhough".
 */
export function isSetPhrase(ngrams: Ngrams, first: number, second: number): boolean {
  const cost = ngrams.bigramCost(first, second);
  return (
    ngrams.unigramCost(second) - cost > SET_PHRASE.attraction && ngrams.unigramCost(first) + cost < SET_PHRASE.cost
  );
}
