import { BOUNDARY, LETTER_COUNT, SPACE, letterOf } from '../lexicon/letters';
import { COST_STEP } from '../model/costs';

export const LONGEST_SIDE = 4;
export const LETTER_BITS = 5;

/** A side of a rule as one number, its first letter in the lowest bits. */
export function codeOf(letters: string): number {
  let code = 0;
  for (let i = letters.length - 1; i >= 0; i--) code = (code << LETTER_BITS) | letterOf(letters.charCodeAt(i));
  return code;
}

/** Parallel arrays, an entry a rule, sorted by `typed`. */
export interface ErrorRuleSections {
  typed: Int32Array;
  meant: Int32Array;
  costs: Uint8Array;
  /** The rule's row of `contexts`. */
  contextRows: Uint16Array;
  /** A row is what each letter adds to the cost when it is typed to the left of the error, then when it is to the right. */
  contexts: Int8Array;
}

/** Is told that the typed letters from `start` to `end` may stand for the letters that `meant` codes. */
export type RuleVisitor = (start: number, end: number, meant: number, cost: number) => void;

/** No context makes an error certain. */
const LEAST_COST = 0.5;

/** A rule's cost is that of the error among words that have one. */
export class ErrorRules {
  constructor(private readonly sections: ErrorRuleSections) {}

  /** Every way that one rule could have produced a part of `key`, in order of `start`. */
  match(key: string, visit: RuleVisitor): void {
    const { typed, meant, costs, contextRows, contexts } = this.sections;
    const contextAt = (index: number): number => {
      const letter = index < 0 || index >= key.length ? BOUNDARY : letterOf(key.charCodeAt(index));
      return letter === SPACE ? BOUNDARY : letter;
    };
    for (let start = 0; start <= key.length; start++) {
      const left = contextAt(start - 1);
      for (let end = start, code = 0; end <= key.length && end - start <= LONGEST_SIDE; end++) {
        if (end > start) code |= letterOf(key.charCodeAt(end - 1)) << (LETTER_BITS * (end - start - 1));
        const right = LETTER_COUNT + contextAt(end);
        for (let rule = this.firstRule(code); rule < typed.length && typed[rule] === code; rule++) {
          const row = contextRows[rule] * 2 * LETTER_COUNT;
          visit(start, end, meant[rule], Math.max(LEAST_COST, (costs[rule] + contexts[row + left] + contexts[row + right]) * COST_STEP));
        }
      }
    }
  }

  private firstRule(code: number): number {
    const { typed } = this.sections;
    let low = 0;
    for (let high = typed.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (typed[middle] < code) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
