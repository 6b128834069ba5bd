import type { SetKind } from '../../engine/candidates';
import { OWN_FEATURES, SHARED_FEATURES, logSumExp } from '../../engine/scoring';

export const AS_TYPED = -1;

/** Where a passage comes from, which tells how far its labels can be trusted. */
export const ORIGINS = ['edited', 'technical', 'unedited', 'project', 'commit', 'proofread'] as const;
export type Origin = (typeof ORIGINS)[number];

/** The proofread projects are dealt into so many folds. Other text is in none. */
export const FOLDS = 4;
export const NO_FOLD = -1;

export interface Label {
  /** The right candidate; one past the last if the fix was not found; or `AS_TYPED`. */
  readonly answer: number;
  readonly weight: number;
  readonly origin: Origin;
  readonly fold: number;
}

export interface Example extends Label {
  readonly shared: Float32Array;
  readonly own: Float32Array[];
  /** The log odds that the scorer's own are added to: one for each candidate, and one for a fix that was not found. */
  readonly offsets: Float32Array;
}

/** Each example is its answer, weight, origin and fold, its number of candidates, its features, then its offsets. */
export type ExampleSections = Record<SetKind, Float32Array>;

/** Keeps the arithmetic finite. */
const MAX_LOG_ODDS = 50;
const HEADER = 5;
const rowAt = (candidate: number): number => HEADER + SHARED_FEATURES + candidate * OWN_FEATURES;
const sizeOf = (candidates: number): number => rowAt(candidates) + candidates + 1;

export function packExamples(examples: readonly Example[]): Float32Array {
  const cells = new Float32Array(examples.reduce((size, { own }) => size + sizeOf(own.length), 0));
  let at = 0;
  for (const { answer, weight, origin, fold, shared, own, offsets } of examples) {
    for (const part of [[answer, weight, ORIGINS.indexOf(origin), fold, own.length], shared, ...own, offsets]) {
      cells.set(part, at);
      at += part.length;
    }
  }
  return cells;
}

export function unpackExamples(cells: Float32Array): Example[] {
  const examples: Example[] = [];
  for (let at = 0; at < cells.length; at += sizeOf(cells[at + 4])) {
    const own = Array.from({ length: cells[at + 4] }, (_, i) => cells.subarray(at + rowAt(i), at + rowAt(i + 1)));
    examples.push({
      answer: cells[at],
      weight: cells[at + 1],
      origin: ORIGINS[cells[at + 2]],
      fold: cells[at + 3],
      shared: cells.subarray(at + HEADER, at + rowAt(0)),
      own,
      offsets: cells.subarray(at + rowAt(own.length), at + sizeOf(own.length)),
    });
  }
  return examples;
}

/**
 * The loss of a set's log odds under its answer, and its negative gradient with respect to each of them. Text that
 * passes for right still holds errors: `unmarked` is the share of its kind's errors that do.
 */
export function lossOf(
  answer: number,
  logOdds: readonly number[],
  unmarked = 0,
): { loss: number; gradients: number[] } {
  const total = logSumExp([0, ...logOdds]);
  const isRight = answer === AS_TYPED;
  const gain = isRight ? Math.log(1 + unmarked * (Math.exp(Math.min(total, MAX_LOG_ODDS)) - 1)) : logOdds[answer];
  const gradients = logOdds.map((odds, candidate) => {
    const due = isRight ? unmarked * Math.exp(Math.min(odds, MAX_LOG_ODDS) - gain) : Number(candidate === answer);
    return due - Math.exp(odds - total);
  });
  return { loss: total - gain, gradients };
}
