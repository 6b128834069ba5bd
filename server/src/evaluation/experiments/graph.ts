import { buildGraph } from '../../engine/lexicon';
import { percent } from '../tables';
import type { Experiment } from './experiment';

const SIZES = [1600, 10_000, 50_000, Infinity];

/** Bowden's experiment on the transitions that sharing endings saves, for the commonest words and for all. */
export const graph: Experiment = ({ model: { lexicon } }) => {
  const words = Array.from({ length: lexicon.size }, (_, word) => word).sort(
    (a, b) => lexicon.cost(a) - lexicon.cost(b),
  );
  const rows = SIZES.map((size) => words.slice(0, size)).map((some) => {
    const { transitions, trieTransitions } = buildGraph(
      some.map((word) => lexicon.graph.keyOf(word)),
      some.map((word) => lexicon.cost(word)),
    );
    return {
      words: some.length,
      trie: trieTransitions,
      graph: transitions,
      saved: percent(trieTransitions - transitions, trieTransitions),
    };
  });
  return [{ title: 'Transitions', rows }];
};
