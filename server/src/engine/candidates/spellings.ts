import { RecentCache } from '../../text/recentCache';
import type { Kernel } from '../kernel';
import type { Derivation, LetterModel, Lexicon, Morphology } from '../lexicon';
import type { EngineOptions, RecoveryMethod } from '../options';
import { type ErrorRules, NO_WORD, Ngrams, Relation } from '../tables';
import { type Correction, Corrector, type Reach, type UnlistedCorrection } from './correction/corrector';
import { derivedCorrections } from './correction/derivedCorrections';
import { rulesOn } from './correction/keyboardRules';
import { segmentations } from './correction/segmentation';
import { TrigramCorrector } from './correction/trigramCorrector';
import type { UserWords } from './userWords';
import { WordListCorrector } from './wordListCorrector';

export interface SpellingTables {
  readonly kernel: Kernel;
  readonly lexicon: Lexicon;
  readonly morphology: Morphology;
  readonly letters: LetterModel;
  readonly errorRules: ErrorRules;
  readonly ngrams: Ngrams;
}

/** What the letters alone say of a spelling that is not accepted outright. */
export interface Spelling {
  /** The cost of coining these letters, and that of the least likely of them. */
  readonly letterCost: number;
  readonly worstLetter: number;
  readonly derivation?: Derivation;
  /** The cost of its being right as typed, with no context. */
  readonly cost: number;
  readonly corrections: readonly Correction[];
  /** The corrections that are the writer's own words, or derived ones. */
  readonly unlistedCorrections: readonly UnlistedCorrection[];
}

const CACHE_SIZE = 4000;
/** The cost of a word's being new to the lexicon, before that of its letters. */
const NOVELTY_COST = 5;
/** A correction is sought that is at most this much costlier than the typed letters, or than the best correction. */
const REACH = { overTyped: 5, overDerived: 9, beam: 8 };
/** The cost of giving a word a regular ending that it does not take. */
const REGULARISING_COST = 1;
/** The correction of a plain slip costs no more than `total`, and `margin` less than its letters do. */
const PLAIN_SLIP = { total: 17, margin: 5 };
/**
 * Several errors leave too little of a short word to know it by. This is their most for each letter after its first.
 */
const MAX_COST_PER_LETTER = 5;
const MAX_CORRECTIONS = 10;
const MAX_COST_OF_JOIN = 28;
/** Derived words and long run-ons are looked for only if the best correction so far costs more than this. */
const MIN_TOTAL_FOR_MORE = 17;

/** Analyses and corrects spellings, and caches the recent ones. */
export class Spellings {
  private readonly rules: ErrorRules;
  private readonly corrector: Corrector;
  private readonly ownCorrector?: WordListCorrector;
  private readonly trigramCorrector: TrigramCorrector;
  private readonly methods: readonly RecoveryMethod[];
  private readonly words = new RecentCache(CACHE_SIZE, (key) => this.analyse(key));
  private readonly plain = new RecentCache(CACHE_SIZE, (key) => {
    const total = Math.min(PLAIN_SLIP.total, NOVELTY_COST + this.tables.letters.assess(key).cost - PLAIN_SLIP.margin);
    return this.corrector.correct(key, { errors: 1, total, beam: REACH.beam });
  });
  private readonly pairs = new RecentCache(CACHE_SIZE, (key) => this.join(key));

  constructor(
    private readonly tables: SpellingTables,
    { keyboard, recovery }: Pick<EngineOptions, 'keyboard' | 'recovery'>,
    userWords?: UserWords,
  ) {
    const rules = (this.rules = rulesOn(keyboard, tables.errorRules));
    this.corrector = new Corrector(tables.kernel, rules, tables.lexicon);
    this.ownCorrector = userWords && new WordListCorrector(userWords.offered, tables.lexicon, rules);
    this.trigramCorrector = new TrigramCorrector(tables.lexicon);
    this.methods = recovery.filter((method) => method === 'spelling' || method === 'trigrams');
  }

  of(key: string): Spelling {
    return this.words.get(key);
  }

  /** The readings of two keys in which the space between them is an error. */
  joined(first: string, second: string): readonly Correction[] {
    return this.pairs.get(`${first} ${second}`);
  }

  /** The common words of which one likely error makes the key. This is much quicker than `of`. */
  plainCorrections(key: string): readonly Correction[] {
    return this.plain.get(key);
  }

  private analyse(key: string): Spelling {
    const { lexicon, letters, morphology } = this.tables;
    const word = lexicon.graph.wordAt(key);
    const { cost: letterCost, worst } = letters.assess(key);
    const derivation = word === NO_WORD ? morphology.derive(key) : undefined;
    const cost =
      word === NO_WORD ? Math.min(NOVELTY_COST + letterCost, derivation?.cost ?? Infinity) : lexicon.cost(word);
    const reach = { errors: 3, total: cost + (derivation ? REACH.overDerived : REACH.overTyped), beam: REACH.beam };
    const irregular = morphology
      .irregularForms(key)
      .map((form) => form.split(' ').map((part) => lexicon.graph.wordAt(part)))
      .map((words) => ({
        words,
        cost: REGULARISING_COST,
        errors: 1,
        total: REGULARISING_COST + lexicon.cost(words[0]),
        relation: Relation.Regularised,
      }));
    const isNew = ({ words }: Correction): boolean =>
      (words.length > 1 || words[0] !== word) && !irregular.some((form) => form.words.join() === words.join());
    const isInReach = ({ words, cost, errors }: Correction): boolean =>
      errors < 2 || words.length > 1 || cost <= MAX_COST_PER_LETTER * (lexicon.graph.keyOf(words[0]).length - 1);
    const corrections = [...irregular, ...this.correct(key, reach, (found) => isNew(found) && isInReach(found))].slice(
      0,
      MAX_CORRECTIONS,
    );
    const unlistedCorrections = this.ownCorrector?.correct(key, reach).slice(0, MAX_CORRECTIONS) ?? [];
    const best = corrections.at(0)?.total ?? Infinity;
    if (word === NO_WORD && best > MIN_TOTAL_FOR_MORE && this.methods.includes('spelling')) {
      const maxTotal = Math.min(reach.total, best + REACH.beam);
      const isWanted = ({ words, total }: Correction): boolean =>
        total <= maxTotal && !corrections.some((found) => found.words.join() === words.join());
      corrections.push(...segmentations(lexicon, this.tables.ngrams, key).filter(isWanted));
      unlistedCorrections.push(...derivedCorrections(this.tables, this.rules, key, Math.min(maxTotal, cost)));
    }
    return { letterCost, worstLetter: worst, derivation, cost, corrections, unlistedCorrections };
  }

  /** Gives the corrections of the first recovery method that finds any. */
  private correct(key: string, reach: Reach, isNew: (correction: Correction) => boolean): Correction[] {
    for (const method of this.methods) {
      const found = (
        method === 'trigrams' ? this.trigramCorrector.correct(key) : this.corrector.correct(key, reach)
      ).filter(isNew);
      if (found.length > 0) return found;
    }
    return [];
  }

  private join(pair: string): Correction[] {
    const { graph } = this.tables.lexicon;
    const space = pair.indexOf(' ');
    const first = graph.wordAt(pair, 0, space);
    const second = graph.wordAt(pair, space + 1);
    return this.corrector
      .correct(pair, {
        errors: first === NO_WORD && second === NO_WORD ? 2 : 1,
        total: MAX_COST_OF_JOIN,
        beam: REACH.beam,
      })
      .filter(({ words }) => words[0] !== first && words[words.length - 1] !== second)
      .slice(0, MAX_CORRECTIONS);
  }
}
