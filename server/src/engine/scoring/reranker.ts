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

/** The slower sources are skipped if the log odds of an error are below these, after the n-grams and the network. */
const EARLY_EXIT = { ngrams: -4.5, network: -2.5 };
/** With no candidate those sources have nothing to compare, and a squiggle needs better odds. */
const EARLY_EXIT_ALONE = { ngrams: -2, network: -1 };

export class Reranker {
  private readonly scorers: Scorer[];

  constructor(
    kernel: Kernel,
    private readonly sections: RerankerSections,
    private readonly tables: ScoringTables,
  ) {
    checkFeatures(sections.features);
    const layout = weightLayout(SHARED_FEATURES, OWN_FEATURES);
    this.scorers = SET_KINDS.map((kind) => new Scorer(kernel, sections[kind], layout));
  }

  /** The log odds of each candidate against the text as typed, and last those of an error whose fix was not found. */
  score(set: CandidateSet, options: EngineOptions, userWords?: UserWords): number[] {
    const scorer = this.scorers[SET_KINDS.indexOf(set.kind)];
    const exit = set.candidates.length > 0 ? EARLY_EXIT : EARLY_EXIT_ALONE;
    const evidence = new Evidence(set, this.tables, options, userWords);
    evidence.addNgrams();
    let odds = scorer.logOdds(evidence);
    // The readings of a key slip differ in little that the slower sources can see.
    if (set.kind === 'keys' || logSumExp(odds) < exit.ngrams) return odds;
    evidence.addNetwork();
    odds = scorer.logOdds(evidence);
    if (logSumExp(odds) < exit.network) return odds;
    evidence.addGrammar();
    return scorer.logOdds(evidence);
  }

  repetition(uses: number): number {
    const { repetition } = this.sections;
    return repetition[Math.min(uses, repetition.length) - 1];
  }
}
