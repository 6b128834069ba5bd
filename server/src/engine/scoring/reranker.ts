import { DamagedModelError, type Kernel } from '../kernel';
import type { EngineOptions } from '../options';
import { Evidence, OWN_FEATURES, SHARED_FEATURES } from './evidence';
import type { CandidateSet } from '../candidates';
import { Scorer, logSumExp, weightLayout } from './scorer';

export interface RerankerSections {
  /** The scorer for words that are accepted outright, and that for the rest. */
  listed: Float32Array;
  doubtful: Float32Array;
  /** By how often a document uses a doubtful spelling, from once: what that adds to the log odds of its being wrong. */
  repetition: Float32Array;
}

/** The costlier sources are not heard once the log odds of an error are below this: after the n-grams, and after the network. */
const DISMISSED = { ngrams: -4.5, network: -2.5 };
/** With no candidate they have nothing to compare, and a squiggle needs better odds. */
const DISMISSED_ALONE = { ngrams: -2, network: -1 };

export class Reranker {
  private readonly listed: Scorer;
  private readonly doubtful: Scorer;

  constructor(
    kernel: Kernel,
    private readonly sections: RerankerSections,
  ) {
    const layout = weightLayout(SHARED_FEATURES, OWN_FEATURES);
    if (sections.listed.length !== layout.length) throw new DamagedModelError('it was trained for other features');
    this.listed = new Scorer(kernel, sections.listed, layout);
    this.doubtful = new Scorer(kernel, sections.doubtful, layout);
  }

  /** The log odds of each candidate against the text as typed, and last those of an error whose fix was not found. */
  score(set: CandidateSet, options: EngineOptions): number[] {
    const scorer = set.spelling ? this.doubtful : this.listed;
    const dismissed = set.candidates.length > 0 ? DISMISSED : DISMISSED_ALONE;
    const evidence = new Evidence(set, options);
    evidence.addNgrams();
    let odds = scorer.logOdds(evidence);
    if (logSumExp(odds) < dismissed.ngrams) return odds;
    evidence.addNetwork();
    odds = scorer.logOdds(evidence);
    if (logSumExp(odds) < dismissed.network) return odds;
    evidence.addGrammar();
    return scorer.logOdds(evidence);
  }

  repetition(uses: number): number {
    const { repetition } = this.sections;
    return repetition[Math.min(uses, repetition.length) - 1];
  }
}
