import { Kernel } from '../kernel';
import type { Term } from '../tokens';
import {
  type CategorySet,
  type Morphology,
  buildGraph,
  categorySet,
  compareKeys,
  keyOf,
  rareClassOf,
  reversedKeys,
  shapeOf,
} from '../lexicon';
import { type ErrorRules, LetterGraph, NO_WORD, Shape, WordFacts, toByteCost } from '../tables';
import type { EngineOptions, TaughtWord, WordKind } from '../options';
import { Corrector } from './correction/corrector';

/** A word that a writer took the trouble to add is used about as often as one that costs this. */
export const OWN_WORD_COST = 11;

const ROOT_CATEGORIES: Record<WordKind, CategorySet> = {
  name: categorySet('NNP'),
  thing: categorySet('NN'),
  action: categorySet('VB', 'VBP'),
  quality: categorySet('JJ'),
};

/** The word and its inflections, with their categories. */
export function taughtForms(morphology: Morphology, { word, kinds }: TaughtWord): Map<string, CategorySet> {
  const root = kinds.reduce((set, kind) => set | ROOT_CATEGORIES[kind], 0);
  const forms = new Map([[word, root]]);
  for (const { form, categories } of morphology.inflect(word, root & ~ROOT_CATEGORIES.quality))
    forms.set(form, (forms.get(form) ?? 0) | categories);
  return forms;
}

/** The writer's own words, accepted in any case. */
export class UserWords {
  private readonly offered = new Map<string, { spelling: string; categories: CategorySet }>();
  private readonly ignored: ReadonlySet<string>;
  private keys: string[] = [];

  constructor(morphology: Morphology, { userWords, taughtWords, ignoredWords }: EngineOptions) {
    for (const spelling of userWords) this.offered.set(keyOf(spelling), { spelling, categories: 0 });
    for (const taught of taughtWords) {
      for (const [spelling, categories] of taughtForms(morphology, taught))
        this.offered.set(keyOf(spelling), { spelling, categories });
    }
    this.ignored = new Set(ignoredWords.map(keyOf));
  }

  has(key: string): boolean {
    return this.offered.has(key) || this.ignored.has(key) || (key.endsWith("'s") && this.has(key.slice(0, -2)));
  }

  ignores(key: string): boolean {
    return this.ignored.has(key);
  }

  categories(key: string): CategorySet {
    return this.offered.get(key)?.categories ?? 0;
  }

  /** Offers these words as fixes; nothing if there are none. It has a kernel of its own, which is freed along with it. */
  corrector(rules: ErrorRules): Corrector | undefined {
    const keys = (this.keys = [...this.offered.keys()].filter((key) => /^[a-z']+$/.test(key)).sort(compareKeys));
    if (keys.length === 0) return undefined;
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

  /** The word with this number in what the `corrector` finds. */
  term(word: number): Term {
    const key = this.keys[word];
    const spelling = this.offered.get(key)?.spelling ?? key;
    const shape = shapeOf(spelling) === Shape.Mixed ? Shape.Capitalised : shapeOf(spelling);
    return { word: NO_WORD, symbol: rareClassOf(key, shape), shape, spelling };
  }
}
