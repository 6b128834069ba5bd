import { Kernel } from '../kernel';
import { type FirstPass, type LogOdds, checkFeatures, scorerOf } from './reranker';
import { Scorer } from './scorer';

export interface SecondPassSections {
  /** The names of the features that the weights belong to. */
  features: Uint8Array;
  listed: Float32Array;
  doubtful: Float32Array;
}

/** Where the first pass leaves doubt, adds what the sentence model says. Its scorers learn only the change. */
export class SecondPass {
  private readonly listed: Scorer;
  private readonly doubtful: Scorer;

  constructor(kernel: Kernel, sections: SecondPassSections) {
    checkFeatures(sections.features);
    this.listed = scorerOf(kernel, sections.listed);
    this.doubtful = scorerOf(kernel, sections.doubtful);
  }

  score({ evidence, logOdds, leavesDoubt }: FirstPass): LogOdds {
    if (!leavesDoubt) return logOdds;
    evidence.addSentenceModel(logOdds);
    const scorer = evidence.set.kind === 'listed' ? this.listed : this.doubtful;
    return scorer.logOdds(evidence).map((change, i) => logOdds[i] + change);
  }
}
