import { type CategorySet, type Lexicon, type MorphologyData, SpellingRules, categorySet } from '../../engine/lexicon';
import { NO_WORD, Relation, WordFlag } from '../../engine/tables';
import type { Corrector, Reach } from '../../engine/candidates';

/** A word that may have been meant where a known word was typed. */
export interface Confusable {
  readonly word: number;
  readonly relation: Relation;
  /** Says more exactly how the two differ. Candidates that differ alike share a rate. */
  readonly change: string;
  /** The cost of the error rules that lead from the one to the other, if any do. */
  readonly letterCost?: number;
}

const REACH: Reach = { errors: 2, total: 25, beam: Infinity };
/** Two errors seldom make another word by chance, so a costlier pair counts only if the two words sound alike. */
const MAX_COST_OF_TWO_ERRORS = 9;
const NAME_SHARE = 0.9;
const ENDINGS: readonly [suffix: string, root: CategorySet][] = [
  ['s', categorySet('NN', 'NNP', 'VB')],
  ['ed', categorySet('VB')],
  ['ing', categorySet('VB')],
  ['ly', categorySet('JJ')],
  ['er', categorySet('JJ')],
  ['est', categorySet('JJ')],
  ["'s", categorySet('NN', 'NNP')],
];

/**
 * Spellings that sound alike mostly come to the same: each run of vowels is one sound, and so is each consonant however
 * it is spelt.
 */
const SOUNDS: readonly [RegExp, string][] = [
  [/^[kp](?=n)|^w(?=r)|(?<=w)h|(?<=[aeiou])gh|(?<=[aeiouy][^aeiouy]+)e(?=s?$)/g, ''],
  [/ph/g, 'f'],
  [/c(?=[eiy])|z/g, 's'],
  [/ck?|q/g, 'k'],
  [/d$/, 't'],
  [/([^aeiou])\1/g, '$1'],
  [/[aeiouy]+w?/g, 'a'],
];

const soundOf = (key: string): string => SOUNDS.reduce((sound, [spelling, same]) => sound.replace(spelling, same), key);

export class ConfusableFinder {
  private readonly spelling: SpellingRules;
  private readonly irregular: ReadonlyMap<string, readonly string[]>;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly corrector: Corrector,
    morphology: MorphologyData,
  ) {
    this.spelling = new SpellingRules(morphology.rules);
    this.irregular = new Map(Object.entries(morphology.irregular));
  }

  confusablesOf(typed: number): Confusable[] {
    const { lexicon } = this;
    const key = lexicon.graph.keyOf(typed);
    const confusables = new Map<number, Confusable>();
    for (const { words, cost, errors } of this.corrector.correct(key, REACH)) {
      const meant = lexicon.graph.keyOf(words[0]);
      const soundsAlike = soundOf(meant) === soundOf(key);
      if (words.length > 1 || (errors > 1 && cost > MAX_COST_OF_TWO_ERRORS && !soundsAlike)) continue;
      const relation = meant.replace("'", '') === key.replace("'", '') ? Relation.Apostrophe : Relation.Letters;
      const change = `${relation} ${errors} ${soundsAlike}`;
      confusables.set(words[0], { word: words[0], relation, change, letterCost: cost });
    }
    for (const confusable of this.otherEndings(key)) confusables.set(confusable.word, confusable);
    for (const form of this.irregular.get(key) ?? []) {
      const word = lexicon.graph.wordAt(form);
      if (word !== NO_WORD) confusables.set(word, { word, relation: Relation.Regularised, change: 'regularised' });
    }
    const isVariant = (word: number): boolean => lexicon.inDialect(word, 'US') === lexicon.inDialect(typed, 'US');
    // A name that was meant would have been typed with its capital.
    const isName = (word: number): boolean =>
      lexicon.capitalShare(word) > NAME_SHARE &&
      lexicon.capitalShare(typed) < NAME_SHARE &&
      !lexicon.graph.keyOf(word).includes("'");
    return [...confusables.values()].filter(
      ({ word }) => !isVariant(word) && !isName(word) && !lexicon.has(word, WordFlag.Unsuggested),
    );
  }

  /** The other forms of each root that the key may be a form of. */
  private *otherEndings(key: string): Generator<Confusable> {
    const { graph } = this.lexicon;
    const takes = (root: string, categories: CategorySet): boolean =>
      root.length > 1 &&
      graph.wordAt(root) !== NO_WORD &&
      (this.lexicon.categories(graph.wordAt(root)) & categories) !== 0;
    const analyses = ENDINGS.flatMap(([suffix, categories]) =>
      this.spelling
        .part(key, suffix)
        .filter((root) => takes(root, categories))
        .map((root) => [root, suffix]),
    );
    for (const [root, typedEnding] of [[key, ''], ...analyses]) {
      const forms = ENDINGS.filter(([, categories]) => takes(root, categories)).flatMap(([suffix]) =>
        this.spelling.join(root, suffix).map((form) => [form, suffix]),
      );
      for (const [form, meantEnding] of [[root, ''], ...forms]) {
        const word = graph.wordAt(form);
        if (
          word === NO_WORD ||
          meantEnding === typedEnding ||
          !this.lexicon.has(word, WordFlag.Listed | WordFlag.ListedCapitalised)
        )
          continue;
        const change = `${meantEnding}>${typedEnding}`;
        const relation =
          change === 's>'
            ? Relation.DroppedS
            : change === '>s'
              ? Relation.AddedS
              : /^'?s>'?s$/.test(change)
                ? Relation.Apostrophe
                : Relation.OtherEnding;
        yield { word, relation, change };
      }
    }
  }
}
