import { type Lexicon, WordFlag } from '../lexicon/lexicon';
import type { Vocabulary } from './corrector';

/** Rarer words make run-ons out of anything. */
const DEAREST_PART = 15;

/** The words of the lexicon that may be offered. */
export function lexiconVocabulary(lexicon: Lexicon): Vocabulary {
  return {
    graph: lexicon.graph,
    reversedGraph: lexicon.reversedGraph,
    cost(word, alone) {
      const cost = lexicon.cost(word);
      if (lexicon.has(word, WordFlag.Unsuggested)) return Infinity;
      return alone ||
        (cost < DEAREST_PART && !lexicon.has(word, WordFlag.Fragment) && lexicon.has(word, WordFlag.Listed | WordFlag.ListedCapitalised))
        ? cost
        : Infinity;
    },
  };
}
