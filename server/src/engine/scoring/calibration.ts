import type { CandidateSet } from '../candidates';
import { Register } from '../tokens';

/**
 * The kinds of candidate that are calibrated apart. Real errors show too few slips of a key, or words in the wrong
 * order, for those to be among them.
 */
export const CALIBRATED_KINDS = [
  'misspelling',
  'run-on',
  'confusion',
  'omitted',
  'extra',
  'doubled',
  'join',
  'compound',
  'hyphen',
] as const;
/** Prose and comments, each running or terse. */
export const CALIBRATED_REGISTERS = 4;
export const CELL_COUNT = CALIBRATED_KINDS.length * CALIBRATED_REGISTERS;
export const NO_CELL = -1;

export interface CalibrationSections {
  /** These two have an entry for every kind in every register. */
  slopes: Float32Array;
  biases: Float32Array;
  /** How a document's record moves the odds of its misspellings, and then of its other errors: two `RecordFit`s. */
  records: Float32Array;
}

/** The entry for a candidate of the set, or for an error whose fix was not found. */
export function cellOf({ kind, candidates, purview }: CandidateSet, candidate: number): number {
  const edge = candidates.at(candidate)?.edge;
  if (kind === 'keys' || edge?.keySlip || edge?.method === 'transposed') return NO_CELL;
  const misspelling = edge && edge.terms.length > 1 ? 'run-on' : 'misspelling';
  const name = kind === 'doubtful' ? misspelling : (edge?.method ?? (kind === 'listed' ? 'confusion' : kind));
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
