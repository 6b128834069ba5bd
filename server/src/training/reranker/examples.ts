import type { SetKind } from '../../engine/candidates';
import { OWN_FEATURES, SHARED_FEATURES, logSumExp } from '../../engine/scoring';

export const AS_TYPED = -1;

export interface Label {
  /** The right candidate; one past the last if the fix was not found; or `AS_TYPED`. */
  readonly answer: number;
  readonly weight: number;
  /** Text that passes for right still holds errors: this many for each that a typist would make. */
  readonly unmarked: number;
}

export interface Example extends Label {
  readonly shared: Float32Array;
  readonly own: Float32Array[];
  /** The log odds that the scorer's own are added to: one for each candidate, and one for a fix that was not found. */
  readonly offsets: Float32Array;
}

/** Each example is its answer, its weight, its `unmarked`, its number of candidates, its features, then its offsets. */
export type ExampleSections = Record<SetKind, Float32Array>;

/** Keeps the arithmetic finite. */
const MAX_LOG_ODDS = 50;
const HEADER = 4;
const rowAt = (candidate: number): number => HEADER + SHARED_FEATURES + candidate * OWN_FEATURES;
const sizeOf = (candidates: number): number => rowAt(candidates) + candidates + 1;

export function packExamples(examples: readonly Example[]): Float32Array {
  const cells = new Float32Array(examples.reduce((size, { own }) => size + sizeOf(own.length), 0));
  let at = 0;
  for (const { answer, weight, unmarked, shared, own, offsets } of examples) {
    for (const part of [[answer, weight, unmarked, own.length], shared, ...own, offsets]) {
      cells.set(part, at);
      at += part.length;
    }
  }
  return cells;
}

export function unpackExamples(cells: Float32Array): Example[] {
  const examples: Example[] = [];
  for (let at = 0; at < cells.length; at += sizeOf(cells[at + 3])) {
    const own = Array.from({ length: cells[at + 3] }, (_, i) => cells.subarray(at + rowAt(i), at + rowAt(i + 1)));
    examples.push({
      answer: cells[at],
      weight: cells[at + 1],
      unmarked: cells[at + 2],
      shared: cells.subarray(at + HEADER, at + rowAt(0)),
      own,
      offsets: cells.subarray(at + rowAt(own.length), at + sizeOf(own.length)),
    });
  }
  return examples;
}

/** The loss of a set's log odds under its label, and its negative gradient with respect to each of them. */
export function lossOf({ answer, unmarked }: Label, logOdds: readonly number[]): { loss: number; gradients: number[] } {
  const total = logSumExp([0, ...logOdds]);
  const isRight = answer === AS_TYPED;
  const gain = isRight ? Math.log(1 + unmarked * (Math.exp(Math.min(total, MAX_LOG_ODDS)) - 1)) : logOdds[answer];
  const gradients = logOdds.map((odds, candidate) => {
    const due = isRight ? unmarked * Math.exp(Math.min(odds, MAX_LOG_ODDS) - gain) : Number(candidate === answer);
    return due - Math.exp(odds - total);
  });
  return { loss: total - gain, gradients };
}
