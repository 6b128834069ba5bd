import { firstPassing } from '../binarySearch';
import { ALPHABET, BOUNDARY, LETTER_COUNT, SPACE, letterOf } from '../lexicon/letters';
import { COST_STEP } from '../model/costs';
import { type Keyboard, areNeighbours } from './keyboard';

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
  /** What being a neighbouring key adds to the cost of a substitution, and of an insertion beside the letter to its left and to its right. */
  nearKeys: Int8Array;
}

/** Is told that the typed letters from `start` to `end` may stand for the letters that `meant` codes. */
export type RuleVisitor = (start: number, end: number, meant: number, cost: number) => void;

/** No context makes an error certain. */
const LEAST_COST = 0.5;

/** A rule's cost is that of the error among words that have one. */
export class ErrorRules {
  constructor(private readonly sections: ErrorRuleSections) {}

  /** The rules for a writer on this keyboard. They were learnt from writers on QWERTY. */
  on(keyboard: Keyboard): ErrorRules {
    if (keyboard === 'QWERTY') return this;
    const { typed, meant, contextRows, nearKeys } = this.sections;
    const [costs, contexts] = [this.sections.costs.slice(), this.sections.contexts.slice()];
    const nearer = (a: number, b: number): number =>
      Number(areNeighbours(keyboard, ALPHABET[a] ?? '', ALPHABET[b] ?? '')) -
      Number(areNeighbours('QWERTY', ALPHABET[a] ?? '', ALPHABET[b] ?? ''));
    for (let rule = this.firstRule(1); typed[rule] < LETTER_COUNT; rule++) {
      if (meant[rule] > 0 && meant[rule] < LETTER_COUNT)
        costs[rule] = Math.max(0, costs[rule] + nearKeys[0] * nearer(typed[rule], meant[rule]));
      for (let cell = 0; meant[rule] === 0 && cell < 2 * LETTER_COUNT; cell++) {
        contexts[contextRows[rule] * 2 * LETTER_COUNT + cell] +=
          nearKeys[cell < LETTER_COUNT ? 1 : 2] * nearer(typed[rule], cell % LETTER_COUNT);
      }
    }
    return new ErrorRules({ ...this.sections, costs, contexts });
  }

  /** Every way that one rule could have produced a part of `key`, in order of `start`, which runs from `first` to `last`. */
  match(key: string, visit: RuleVisitor, first = 0, last = key.length): void {
    const { typed, meant, costs, contextRows, contexts } = this.sections;
    const contextAt = (index: number): number => {
      const letter = index < 0 || index >= key.length ? BOUNDARY : letterOf(key.charCodeAt(index));
      return letter === SPACE ? BOUNDARY : letter;
    };
    for (let start = first; start <= last; start++) {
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
    return firstPassing(typed.length, (rule) => typed[rule] >= code);
  }
}
