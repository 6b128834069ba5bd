import { RecentCache } from '../../text/recentCache';
import type { Kernel } from '../kernel';
import type { Derivation, LetterModel, Lexicon, Morphology } from '../lexicon';
import type { EngineOptions, RecoveryMethod } from '../options';
import { type ErrorRules, NO_WORD } from '../tables';
import { type Correction, Corrector, type Reach } from './correction/corrector';
import { rulesOn } from './correction/keyboardRules';
import { TrigramCorrector } from './correction/trigramCorrector';
import type { UserWords } from './userWords';
import { type OwnCorrection, WordListCorrector } from './wordListCorrector';

export interface SpellingTables {
  readonly kernel: Kernel;
  readonly lexicon: Lexicon;
  readonly morphology: Morphology;
  readonly letters: LetterModel;
  readonly errorRules: ErrorRules;
}

/** What the letters alone say of a spelling that is not accepted outright. */
export interface Spelling {
  /** Of coining these letters, and of the least likely of them. */
  readonly letterCost: number;
  readonly worstLetter: number;
  readonly derivation?: Derivation;
  /** The cost of its being right as typed, with no context. */
  readonly cost: number;
  readonly corrections: readonly Correction[];
  /** Those among the writer's own words. */
  readonly ownCorrections: readonly OwnCorrection[];
}

const CACHE_SIZE = 4000;
/** The cost of a word's being new to the lexicon, before that of its letters. */
const NOVELTY_COST = 5;
/** A correction is sought that is at most this much costlier than the typed letters, or than the best correction. */
const REACH = { overTyped: 5, beam: 8 };
/** Of giving an irregular word a regular ending. */
const REGULARISING_COST = 3;
/** Its correction costs no more than `total`, and `margin` less than its letters do. */
const PLAIN_SLIP = { total: 17, margin: 5 };
const MAX_CORRECTIONS = 10;
const MAX_COST_OF_JOIN = 28;

/** Looks into spellings, and remembers the recent ones. */
export class Spellings {
  private readonly corrector: Corrector;
  private readonly ownCorrector?: WordListCorrector;
  private readonly trigramCorrector: TrigramCorrector;
  private readonly methods: readonly RecoveryMethod[];
  private readonly words = new RecentCache(CACHE_SIZE, (key) => this.analyse(key));
  private readonly plainSlips = new RecentCache(CACHE_SIZE, (key) => {
    const total = Math.min(PLAIN_SLIP.total, NOVELTY_COST + this.tables.letters.assess(key).cost - PLAIN_SLIP.margin);
    return this.corrector.correct(key, { errors: 1, total, beam: 0 }).length > 0;
  });
  private readonly pairs = new RecentCache(CACHE_SIZE, (key) => this.join(key));

  constructor(
    private readonly tables: SpellingTables,
    { keyboard, recovery }: Pick<EngineOptions, 'keyboard' | 'recovery'>,
    userWords?: UserWords,
  ) {
    const rules = rulesOn(keyboard, tables.errorRules);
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

  /** Whether one likely error makes a common word of the key. Much quicker to tell than `of`. */
  isPlainSlip(key: string): boolean {
    return this.plainSlips.get(key);
  }

  private analyse(key: string): Spelling {
    const { lexicon, letters, morphology } = this.tables;
    const word = lexicon.graph.wordAt(key);
    const { cost: letterCost, worst } = letters.assess(key);
    const derivation = word === NO_WORD ? morphology.derive(key) : undefined;
    const cost =
      word === NO_WORD ? Math.min(NOVELTY_COST + letterCost, derivation?.cost ?? Infinity) : lexicon.cost(word);
    const reach = { errors: 3, total: cost + REACH.overTyped, beam: REACH.beam };
    const irregular = morphology
      .irregularForms(key)
      .map((form) => lexicon.graph.wordAt(form))
      .map((meant) => ({
        words: [meant],
        cost: REGULARISING_COST,
        errors: 1,
        total: REGULARISING_COST + lexicon.cost(meant),
      }));
    const isNew = ({ words }: Correction): boolean =>
      words.length > 1 || (words[0] !== word && !irregular.some((form) => form.words[0] === words[0]));
    const corrections = [...irregular, ...this.correct(key, reach, isNew)].slice(0, MAX_CORRECTIONS);
    const ownCorrections = this.ownCorrector?.correct(key, reach).slice(0, MAX_CORRECTIONS) ?? [];
    return { letterCost, worstLetter: worst, derivation, cost, corrections, ownCorrections };
  }

  /** By the first method that finds something. */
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
