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
}

/** Each example is its answer, its weight, its `unmarked`, its number of candidates, then its features. */
export interface ExampleSections extends Record<SetKind, Float32Array> {
  repetition: Float32Array;
}

/** Keeps the arithmetic finite. */
const MAX_LOG_ODDS = 50;
const HEADER = 4;
const sizeOf = (candidates: number): number => HEADER + SHARED_FEATURES + candidates * OWN_FEATURES;

export function packExamples(examples: readonly Example[]): Float32Array {
  const cells = new Float32Array(examples.reduce((size, { own }) => size + sizeOf(own.length), 0));
  let at = 0;
  for (const { answer, weight, unmarked, shared, own } of examples) {
    for (const part of [[answer, weight, unmarked, own.length], shared, ...own]) {
      cells.set(part, at);
      at += part.length;
    }
  }
  return cells;
}

export function unpackExamples(cells: Float32Array): Example[] {
  const examples: Example[] = [];
  for (let at = 0; at < cells.length; at += sizeOf(cells[at + 3])) {
    const own = Array.from({ length: cells[at + 3] }, (_, i) => cells.subarray(at + sizeOf(i), at + sizeOf(i + 1)));
    examples.push({
      answer: cells[at],
      weight: cells[at + 1],
      unmarked: cells[at + 2],
      shared: cells.subarray(at + HEADER, at + sizeOf(0)),
      own,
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
