import { Kernel } from '../kernel';
import { type Lexicon, buildGraph, compareKeys, rareClassOf, reversedKeys, shapeOf } from '../lexicon';
import { type ErrorRules, LetterGraph, NO_WORD, Shape, WordFacts, toByteCost } from '../tables';
import type { Term } from '../tokens';
import { Corrector, type Reach, type UnlistedCorrection } from './correction/corrector';
import { undoneErrors } from './correction/damerau';
import type { WordList } from './wordList';

/** A word that a writer took the trouble to add is used about as often as one that costs this. */
export const OWN_WORD_COST = 11;

/** The letter graphs of a longer list take too long to build, so it is searched for slips of one letter only. */
const MAX_GRAPH_WORDS = 3000;

/** Offers the words of a list as fixes, but for those that the lexicon offers anyway. */
export class WordListCorrector {
  /** In the order of their numbers in the graph. */
  private readonly keys: readonly string[];
  private readonly corrector: Corrector | undefined;

  constructor(
    private readonly list: WordList,
    private readonly lexicon: Lexicon,
    rules: ErrorRules,
  ) {
    const keys = list.size > MAX_GRAPH_WORDS ? [] : list.keys();
    this.keys = keys.filter((key) => this.offers(key)).sort(compareKeys);
    this.corrector = this.keys.length > 0 ? correctorOf(this.keys, rules) : undefined;
  }

  /** Best first. */
  correct(key: string, reach: Reach): UnlistedCorrection[] {
    if (this.list.size > MAX_GRAPH_WORDS) return this.undoOneError(key, reach);
    const corrections = this.corrector?.correct(key, reach) ?? [];
    return corrections.map(({ words, cost, errors }) => ({ term: this.termOf(this.keys[words[0]]), cost, errors }));
  }

  private undoOneError(key: string, { total }: Reach): UnlistedCorrection[] {
    const found = undoneErrors(key)
      .filter(({ meant, cost }) => cost + OWN_WORD_COST <= total && this.list.find(meant) && this.offers(meant))
      .sort((a, b) => a.cost - b.cost);
    return found
      .filter(({ meant }, index) => meant !== key && found.findIndex((each) => each.meant === meant) === index)
      .map(({ meant, cost }) => ({ term: this.termOf(meant), cost, errors: 1 }));
  }

  private offers(key: string): boolean {
    return /^[a-z']+$/.test(key) && !this.lexicon.isOffered(this.lexicon.graph.wordAt(key));
  }

  private termOf(key: string): Term {
    const spelling = this.list.find(key) ?? key;
    const shape = shapeOf(spelling) === Shape.Mixed ? Shape.Capitalised : shapeOf(spelling);
    return { word: NO_WORD, symbol: rareClassOf(key, shape), shape, spelling };
  }
}

/** It has a kernel of its own, which is freed along with it. */
function correctorOf(keys: readonly string[], rules: ErrorRules): Corrector {
  const costs = keys.map(() => OWN_WORD_COST);
  const [graph, reversedGraph] = [keys, reversedKeys(keys)].map(
    (sorted) => new LetterGraph(buildGraph(sorted, costs).cells),
  );
  // With no flag set, a word is offered only alone.
  const facts = new WordFacts(new Uint16Array(0), Uint8Array.from(costs, toByteCost), new Uint8Array(keys.length));
  const arrays: ArrayBufferView[] = [
    graph.cells,
    reversedGraph.cells,
    facts.costs,
    facts.flags,
    ...Object.values(rules.sections),
  ];
  const kernel = new Kernel(arrays.reduce((bytes, { byteLength }) => bytes + byteLength, 0));
  return new Corrector(kernel, rules, Object.assign(facts, { graph, reversedGraph }));
}
