import { type CategorySet, categorySet } from './categories';
import { NO_WORD, WordFlag } from '../tables';
import type { Lexicon } from './lexicon';
import { type SpellingRule, SpellingRules } from './spellingRules';

export interface Affix {
  readonly kind: 'prefix' | 'suffix' | 'inflection';
  readonly letters: string;
  readonly from: CategorySet;
  /** It is empty for a prefix, which keeps the category. */
  readonly to: CategorySet;
  readonly cost: number;
}

export interface MorphologyData {
  readonly rules: readonly SpellingRule[];
  readonly affixes: readonly Affix[];
  /** What the rules would wrongly make of a word, as "goed", "backuped" or "luggages", with the right forms. */
  readonly irregular: Readonly<Record<string, readonly string[]>>;
  /** The second words of phrasal verbs. */
  readonly particles: readonly string[];
}

/** A reading of an unlisted form as a known root with affixes. Its cost includes the root's. */
export interface Derivation {
  readonly cost: number;
  readonly categories: CategorySet;
}

const MAX_AFFIXES = 2;
const MIN_ROOT_LENGTH = 3;
const POSSESSIVE_PRONOUN = categorySet('PRP$');
const VERB = categorySet('VB');
const VERB_FORMS = categorySet('VBD', 'VBN', 'VBG');

export class Morphology {
  private readonly spelling: SpellingRules;
  /** The affixes that a form may have, by its first letter and its last. */
  private readonly byOuterLetters = new Map<string, readonly Affix[]>();

  constructor(
    readonly data: MorphologyData,
    private readonly lexicon: Lexicon,
  ) {
    this.spelling = new SpellingRules(data.rules);
  }

  /** The cheapest derivation of a form that no list has. */
  derive(key: string, affixes = MAX_AFFIXES): Derivation | undefined {
    if (this.irregularForms(key).length > 0) return undefined;
    let best: Derivation | undefined;
    for (const affix of this.affixesFor(key)) {
      if (!(affix.kind === 'prefix' ? key.startsWith(affix.letters) : key.endsWith(affix.letters))) continue;
      for (const root of this.rootsOf(key, affix)) {
        if (root.length < MIN_ROOT_LENGTH) continue;
        const base = this.baseOf(root, affix, affixes);
        if (!base || !(base.categories & affix.from) || (best && best.cost <= base.cost + affix.cost)) continue;
        if (affix.kind !== 'prefix' && !this.spelling.join(root, affix.letters).includes(key)) continue;
        best = { cost: base.cost + affix.cost, categories: affix.to || base.categories & affix.from };
      }
    }
    return best;
  }

  hasPrefix(key: string): boolean {
    return this.affixesFor(key).some(({ kind, letters }) => kind === 'prefix' && key.startsWith(letters));
  }

  /**
   * The forms that were meant, if the key has a regular ending that its word does not take. A form may be two words.
   */
  irregularForms(key: string): readonly string[] {
    return Object.hasOwn(this.data.irregular, key) ? this.data.irregular[key] : [];
  }

  /** The regular inflections of a new root, in every spelling that the rules allow. */
  inflect(root: string, categories: CategorySet): { form: string; categories: CategorySet }[] {
    return this.data.affixes
      .filter(({ kind, from }) => kind === 'inflection' && from & categories)
      .flatMap(({ letters, to }) => this.spelling.join(root, letters).map((form) => ({ form, categories: to })));
  }

  private affixesFor(key: string): readonly Affix[] {
    const [first, last] = [key[0], key[key.length - 1]];
    let affixes = this.byOuterLetters.get(first + last);
    if (!affixes) {
      affixes = this.data.affixes.filter(({ kind, letters }) =>
        kind === 'prefix' ? letters.startsWith(first) : letters.endsWith(last),
      );
      this.byOuterLetters.set(first + last, affixes);
    }
    return affixes;
  }

  private rootsOf(key: string, { kind, letters }: Affix): string[] {
    return kind === 'prefix' ? [key.slice(letters.length)] : this.spelling.possibleRoots(key, letters);
  }

  private baseOf(root: string, affix: Affix, affixes: number): Derivation | undefined {
    const word = this.lexicon.graph.wordAt(root);
    if (word === NO_WORD) return affixes > 1 ? this.derive(root, affixes - 1) : undefined;
    const categories = this.lexicon.categories(word);
    // "your's" is no possessive of "your", but a slip for "yours".
    if (categories & POSSESSIVE_PRONOUN && affix.letters === "'s") return undefined;
    // The lists give every form of a listed verb or adjective, so "submited" and "goed" are not derivations.
    const listsDecide =
      affix.kind === 'inflection'
        ? affix.letters !== 's' || categories & VERB
        : affix.to & VERB_FORMS && categories & VERB;
    if (listsDecide && this.lexicon.has(word, WordFlag.InWordList)) return undefined;
    return { cost: this.lexicon.cost(word), categories };
  }
}
