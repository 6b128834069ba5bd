import { Lexicon } from '../../lexicon';
import { Ngrams, WordFlag } from '../../tables';
import type { Correction } from './corrector';

/** The graph walk finds two words run together. This finds from three up to so many. */
const MAX_WORD_COUNT = 5;
/** Of missing the first space, and each further one: a space bar that fails once fails again. */
const SPACE_COSTS = { first: 3.2, further: 1.5 };
/** Only common words are run together in such numbers. */
const MAX_WORD_COST = 12;

/** For each number of words, the likeliest way to part the key into that many: a Viterbi search over bigrams. */
export function segmentations(lexicon: Lexicon, ngrams: Ngrams, key: string): Correction[] {
  /** By how many letters they cover, and then by how many words they have. */
  const paths: { words: number[]; cost: number }[][] = [[{ words: [], cost: 0 }]];
  for (let start = 0; start < key.length; start++) {
    for (let end = start + 1; start in paths && end <= key.length; end++) {
      const word = lexicon.graph.wordAt(key, start, end);
      if (!lexicon.isOffered(word) || lexicon.has(word, WordFlag.Fragment) || lexicon.cost(word) > MAX_WORD_COST)
        continue;
      const symbol = lexicon.symbol(word);
      paths[start].forEach(({ words, cost: costSoFar }, count) => {
        const cost =
          costSoFar + (count === 0 ? lexicon.cost(word) : ngrams.bigramCost(lexicon.symbol(words[count - 1]), symbol));
        const best = (paths[end] ??= []);
        if (count < MAX_WORD_COUNT && cost < (best.at(count + 1)?.cost ?? Infinity))
          best[count + 1] = { words: [...words, word], cost };
      });
    }
  }
  return (paths.at(key.length) ?? []).slice(3).flatMap(({ words, cost: wordsCost }) => {
    const cost = SPACE_COSTS.first + SPACE_COSTS.further * (words.length - 2);
    return [{ words, cost, errors: words.length - 1, total: cost + wordsCost }];
  });
}
