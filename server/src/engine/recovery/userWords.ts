import type { Term } from '../lattice/tokens';
import { type CategorySet, categorySet } from '../lexicon/categories';
import { buildGraph, compareKeys, reversedKeys } from '../lexicon/graphBuilder';
import { LetterGraph, NO_WORD } from '../lexicon/letterGraph';
import { keyOf } from '../lexicon/letters';
import type { Morphology } from '../lexicon/morphology';
import { Shape, shapeOf } from '../lexicon/shape';
import { rareClassOf } from '../lexicon/symbols';
import type { EngineOptions, TaughtWord, WordKind } from '../options';
import type { Vocabulary } from './corrector';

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
      for (const [spelling, categories] of taughtForms(morphology, taught)) this.offered.set(keyOf(spelling), { spelling, categories });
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

  /** The words to offer, in letter graphs of their own; nothing if there are none. */
  vocabulary(): Vocabulary | undefined {
    this.keys = [...this.offered.keys()].filter((key) => /^[a-z']+$/.test(key)).sort(compareKeys);
    if (this.keys.length === 0) return undefined;
    const graphOf = (keys: string[]): LetterGraph =>
      new LetterGraph(
        buildGraph(
          keys,
          keys.map(() => OWN_WORD_COST),
        ).cells,
      );
    return {
      graph: graphOf(this.keys),
      reversedGraph: graphOf(reversedKeys(this.keys)),
      cost: (_word, alone) => (alone ? OWN_WORD_COST : Infinity),
    };
  }

  /** The word with this number in the `vocabulary`. */
  term(word: number): Term {
    const key = this.keys[word];
    const spelling = this.offered.get(key)?.spelling ?? key;
    const shape = shapeOf(spelling) === Shape.Mixed ? Shape.Capitalised : shapeOf(spelling);
    return { word: NO_WORD, symbol: rareClassOf(key, shape), shape, spelling };
  }
}
