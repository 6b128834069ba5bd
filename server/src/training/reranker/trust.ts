import type { SetKind } from '../../engine/candidates';
import { logSumExp } from '../../engine/scoring';
import { AS_TYPED, type Example, type Origin } from './examples';

/**
 * The errors that each kind of text still holds, for each that is planted in it. A sentence in which one error was
 * mended often holds another. Only proofread text is right.
 */
export const UNMARKED: Record<Origin, Record<SetKind, number>> = {
  edited: { listed: 0.04, compound: 0.1, doubtful: 0.02, keys: 0.01 },
  technical: { listed: 0.15, compound: 0.45, doubtful: 0.03, keys: 0.03 },
  unedited: { listed: 0.5, compound: 0.7, doubtful: 0, keys: 0 },
  project: { listed: 0.45, compound: 0.8, doubtful: 0.1, keys: 0.05 },
  commit: { listed: 0.45, compound: 0.8, doubtful: 0.3, keys: 0.1 },
  proofread: { listed: 0, compound: 0, doubtful: 0, keys: 0 },
};

/** Above these log odds of an error from the first pass, text that nobody has proofread is not taken for right. */
const CONFIDENT = 1;

export const isDisbelieved = ({ answer, origin, offsets }: Example): boolean =>
  answer === AS_TYPED && origin !== 'proofread' && origin !== 'edited' && logSumExp([...offsets]) > CONFIDENT;

/** What multiplies the weight of the proofread text, in the first pass and in the second. */
export const PROOFREAD_WEIGHT = { examples: 2, doubts: 4 };
