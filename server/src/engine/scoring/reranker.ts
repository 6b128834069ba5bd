import { type CandidateSet, SET_KINDS, type SetKind, type UserWords } from '../candidates';
import { DamagedModelError, type Kernel, sectionText, textSection } from '../kernel';
import type { EngineOptions } from '../options';
import { Evidence } from './evidence';
import { FEATURE_NAMES, OWN_FEATURES, SHARED_FEATURES } from './featureLayout';
import { Scorer, logSumExp, weightLayout } from './scorer';
import type { ScoringTables } from './scoringTables';

/** It has a scorer's weights for each kind of candidate set. */
export interface RerankerSections extends Record<SetKind, Float32Array> {
  /** The names of the features that the weights belong to, in order, separated by spaces. */
  features: Uint8Array;
  /** What a document's using a doubtful spelling once, twice and so on adds to the log odds of an error. */
  repetition: Float32Array;
}

const FEATURES = [...FEATURE_NAMES.shared, ...FEATURE_NAMES.own];
export const featureSection = (): Uint8Array => textSection(FEATURES.join(' '));

/** Weights go by position, so those for other features would give wrong verdicts and no error. */
export function checkFeatures(section: Uint8Array): void {
  const trained = sectionText(section).split(' ');
  const at = [...FEATURES, undefined].findIndex((name, i) => name !== trained.at(i));
  if (at < 0) return;
  const [had, has] = [trained, FEATURES].map((names) => (at < names.length ? `"${names[at]}"` : 'nothing'));
  throw new DamagedModelError(`it was trained with ${had} as feature ${at + 1}, where this build has ${has}`);
}

/** The grammar is skipped if the n-grams put the log odds of an error below this, with candidates and with none. */
const EARLY_EXIT = { candidates: -4.5, alone: -2 };
/** The first pass leaves doubt from these log odds of an error, up to this chance for its best fix. */
const DOUBT = { listed: -3.25, compound: -3.25, doubtful: -2.5, maxChance: 0.985 };

/** The log odds of each candidate against the text as typed, and last those of an error whose fix was not found. */
export type LogOdds = readonly number[];

export interface FirstPass {
  readonly evidence: Evidence;
  readonly logOdds: LogOdds;
  /** Whether the sentence model is worth its time. */
  readonly leavesDoubt: boolean;
}

function leavesDoubt({ kind, candidates }: CandidateSet, logOdds: LogOdds): boolean {
  // The sentence model has nothing to say of a capital or a space.
  if (kind === 'keys' || candidates.some(({ edge }) => edge.keySlip)) return false;
  if (candidates.length === 0 || logSumExp(logOdds) < DOUBT[kind]) return false;
  return Math.exp(Math.max(...logOdds) - logSumExp([0, ...logOdds])) < DOUBT.maxChance;
}

export const LAYOUT = weightLayout(SHARED_FEATURES, OWN_FEATURES);

/** The first pass, on the letters, the n-grams and the grammar. */
export class Reranker {
  private readonly scorers: Scorer[];

  constructor(
    kernel: Kernel,
    private readonly sections: RerankerSections,
    private readonly tables: ScoringTables,
  ) {
    checkFeatures(sections.features);
    this.scorers = SET_KINDS.map((kind) => new Scorer(kernel, sections[kind], LAYOUT));
  }

  score(set: CandidateSet, options: EngineOptions, userWords?: UserWords): FirstPass {
    const scorer = this.scorers[SET_KINDS.indexOf(set.kind)];
    const evidence = new Evidence(set, this.tables, options, userWords);
    evidence.addNgrams();
    let logOdds = scorer.logOdds(evidence);
    // The readings of a key slip differ in little that the grammar can see.
    if (
      set.kind !== 'keys' &&
      logSumExp(logOdds) >= (set.candidates.length > 0 ? EARLY_EXIT.candidates : EARLY_EXIT.alone)
    ) {
      evidence.addGrammar();
      logOdds = scorer.logOdds(evidence);
    }
    return { evidence, logOdds, leavesDoubt: options.sources.includes('network') && leavesDoubt(set, logOdds) };
  }

  repetition(uses: number): number {
    const { repetition } = this.sections;
    return repetition[Math.min(uses, repetition.length) - 1];
  }
}
