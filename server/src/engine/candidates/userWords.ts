import { type CategorySet, type Morphology, categorySet, keyOf } from '../lexicon';
import type { EngineOptions, TaughtWord, WordKind } from '../options';
import { Gap, Sym } from '../tables';
import { type Purview, inPurview, keyAt } from '../tokens';
import { WordList, entryKeyOf } from './wordList';

const NOT_LETTERS = /[^\p{L}\p{M}'’]+/gu;
/** An entry is matched up to this many tokens on each side of a word. */
const MAX_ENTRY_REACH = 16;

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

/**
 * The writer's own words, accepted in any case. An entry of several words, such as "teh-tarik", is accepted only whole.
 */
export class UserWords {
  readonly offered: WordList;
  private readonly ignored: WordList;
  private readonly taught = new Map<string, CategorySet>();
  /** The words of the entries that have several. */
  private readonly parts: WordList;

  constructor(morphology: Morphology, options: EngineOptions) {
    const forms = options.taughtWords.flatMap((taught) => [...taughtForms(morphology, taught)]);
    for (const [form, categories] of forms) this.taught.set(keyOf(form), categories);
    this.offered = new WordList(
      options.dictionaries.concat(
        options.userWords,
        forms.map(([form]) => form),
      ),
    );
    this.ignored = new WordList(options.ignoredWords);
    const unusual = options.recovery.includes('dictionary') ? this.offered.unusual : [];
    const compounds = unusual.filter((entry) => entry.search(NOT_LETTERS) >= 0);
    this.parts = new WordList([compounds.join('\n').replace(NOT_LETTERS, '\n')]);
  }

  has(key: string): boolean {
    return (
      this.offered.find(key) !== undefined || this.ignores(key) || (key.endsWith("'s") && this.has(key.slice(0, -2)))
    );
  }

  ignores(key: string): boolean {
    return this.ignored.find(key) !== undefined;
  }

  categories(key: string): CategorySet {
    return this.taught.get(key) ?? 0;
  }

  /** Whether some entry of several words has the token, so that what is typed next may complete it. */
  mayBeInEntry(purview: Purview, index: number): boolean {
    if (this.parts.size === 0) return false;
    const key = keyAt(purview, index);
    return (this.parts.find(key) ?? this.parts.find(key.replace(/'s$/, ''))) !== undefined;
  }

  /** Whether the token and its neighbours spell an entry of several words. */
  isInEntry(purview: Purview, index: number): boolean {
    if (!this.mayBeInEntry(purview, index)) return false;
    const { prose, tokens } = purview;
    // A cluster is always scanned whole, so it may be read past the edge of the purview.
    let [first, last] = [index, index];
    while (
      first > Math.max(0, index - MAX_ENTRY_REACH) &&
      (inPurview(purview, first - 1) || tokens[first].gap === Gap.None)
    )
      first--;
    while (last < index + MAX_ENTRY_REACH && (inPurview(purview, last + 1) || tokens[last + 1]?.gap === Gap.None))
      last++;
    for (let from = first; from <= index; from++)
      for (let to = Math.max(index, from + 1); to <= last && tokens[from].symbol !== Sym.SentenceStart; to++)
        if (this.has(entryKeyOf(prose.slice(tokens[from].start, tokens[to].end)))) return true;
    return false;
  }
}
