import { OWN_FEATURES, SHARED_FEATURES } from '../../engine/scoring';

export const AS_TYPED = -1;

export interface Example {
  readonly shared: Float32Array;
  readonly own: Float32Array[];
  /** The right candidate; one past the last if the fix was not found; or `AS_TYPED`. */
  readonly answer: number;
  readonly weight: number;
  /** Text that passes for right still holds errors: this many for each that a typist would make. */
  readonly unmarked: number;
}

/** Each example is its answer, its weight, its `unmarked`, its number of candidates, then its features. */
export interface ExampleSections {
  listed: Float32Array;
  doubtful: Float32Array;
  repetition: Float32Array;
}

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
