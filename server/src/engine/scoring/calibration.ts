import type { CandidateSet } from '../candidates';
import { Register } from '../tokens';

/**
 * The kinds of candidate that are calibrated apart. Real errors show too few slips of a key, or words in the wrong
 * order, for those to be among them.
 */
export const CALIBRATED_KINDS = ['misspelling', 'confusion', 'omitted', 'extra', 'doubled', 'join'] as const;
/** Prose and comments, each running or terse. */
export const CALIBRATED_REGISTERS = 4;
export const CELL_COUNT = CALIBRATED_KINDS.length * CALIBRATED_REGISTERS;
export const NO_CELL = -1;

/** Each has an entry for every kind in every register. */
export interface CalibrationSections {
  slopes: Float32Array;
  biases: Float32Array;
}

/** The entry for a candidate of the set, or for an error whose fix was not found. */
export function cellOf({ kind, candidates, purview }: CandidateSet, candidate: number): number {
  const edge = candidates.at(candidate)?.edge;
  if (kind === 'keys' || edge?.keySlip || edge?.method === 'transposed') return NO_CELL;
  const name = kind === 'doubtful' ? 'misspelling' : (edge?.method ?? 'confusion');
  const register = purview.register & (Register.Comment | Register.Terse);
  return CALIBRATED_KINDS.findIndex((other) => other === name) * CALIBRATED_REGISTERS + register;
}

/**
 * Platt scaling. The reranker learns partly from generated errors, which are easier to see than real ones, so its log
 * odds are stretched and shifted to fit real text that it has not seen.
 */
export function calibrate(
  { slopes, biases }: CalibrationSections,
  set: CandidateSet,
  logOdds: readonly number[],
): number[] {
  return logOdds.map((odds, candidate) => {
    const cell = cellOf(set, candidate);
    return cell === NO_CELL ? odds : slopes[cell] * odds + biases[cell];
  });
}
