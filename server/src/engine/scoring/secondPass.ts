import type { SetKind } from '../candidates';
import { Kernel } from '../kernel';
import { type FirstPass, LAYOUT, type LogOdds, checkFeatures } from './reranker';
import { Scorer } from './scorer';

/** The kinds of set that can leave doubt. */
export type DoubtKind = Exclude<SetKind, 'keys'>;

/** For each kind of set, it has the weights of several scorers, one after another. */
export interface SecondPassSections extends Record<DoubtKind, Float32Array> {
  /** The names of the features that the weights belong to. */
  features: Uint8Array;
}

/**
 * Where the first pass leaves doubt, adds what the sentence model says. Its scorers learn only the change. Real errors
 * are few, so it takes the mean of several scorers, each of which has learnt without some of them.
 */
export class SecondPass {
  private readonly members: Record<DoubtKind, Scorer[]>;

  constructor(kernel: Kernel, sections: SecondPassSections) {
    checkFeatures(sections.features);
    const { length } = LAYOUT;
    const scorersOf = (weights: Float32Array): Scorer[] =>
      Array.from(
        { length: weights.length / length },
        (_, i) => new Scorer(kernel, weights.subarray(i * length, (i + 1) * length), LAYOUT),
      );
    const { listed, doubtful, compound } = sections;
    this.members = { listed: scorersOf(listed), doubtful: scorersOf(doubtful), compound: scorersOf(compound) };
  }

  /** With `member`, only that scorer is asked. */
  score({ evidence, logOdds, leavesDoubt }: FirstPass, member?: number): LogOdds {
    const { kind } = evidence.set;
    if (!leavesDoubt || kind === 'keys') return logOdds;
    evidence.addSentenceModel(logOdds);
    const scorers = member === undefined ? this.members[kind] : [this.members[kind][member]];
    const changes = scorers.map((scorer) => scorer.logOdds(evidence));
    return logOdds.map((odds, i) => odds + changes.reduce((sum, change) => sum + change[i], 0) / changes.length);
  }
}
