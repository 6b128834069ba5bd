import { BOUNDARY, LETTER_COUNT, SPACE, letterOf } from './letters';

export const MAX_SIDE_LENGTH = 4;
export const LETTER_BITS = 5;

/** A side of a rule as one number, its first letter in the lowest bits. */
export function codeOf(letters: string): i32 {
  let code = 0;
  for (let i = letters.length - 1; i >= 0; i--) code = (code << LETTER_BITS) | letterOf(letters.charCodeAt(i));
  return code;
}

/** Parallel arrays, an entry a rule, sorted by `typed`. */
export class ErrorRuleSections {
  typed!: Int32Array;
  meant!: Int32Array;
  costs!: Uint8Array;
  /** The rule's row of `contexts`. */
  contextRows!: Uint16Array;
  /** A row is what each letter adds to the cost when it is typed to the left of the error, then when it is to the right. */
  contexts!: Int8Array;
  /** What being a neighbouring key adds to the cost of a substitution, and of an insertion beside the letter to its left and to its right. */
  nearKeys!: Int8Array;
}

/** Is told that the typed letters from `start` to `end` may stand for the letters that `meant` codes. The cost is in steps. */
export type RuleVisitor = (start: i32, end: i32, meant: i32, steps: i32) => void;

/** No context makes an error certain. */
const MIN_STEPS = 5;

function contextAt(letters: Uint8Array, length: i32, index: i32): i32 {
  const letter: i32 = index < 0 || index >= length ? BOUNDARY : letters[index];
  return letter === SPACE ? BOUNDARY : letter;
}

/** A rule's cost is that of the error among words that have one. */
export class ErrorRules {
  constructor(readonly sections: ErrorRuleSections) {}

  /** Every way that one rule could have produced a part of the first `length` letters, in order of `start`, from `first` to `last`. */
  match(letters: Uint8Array, length: i32, visit: RuleVisitor, first: i32, last: i32): void {
    const sections = this.sections;
    const typed = sections.typed;
    for (let start = first; start <= last; start++) {
      const left = contextAt(letters, length, start - 1);
      for (let end = start, code = 0; end <= length && end - start <= MAX_SIDE_LENGTH; end++) {
        if (end > start) code |= (letters[end - 1] as i32) << (LETTER_BITS * (end - start - 1));
        const right = LETTER_COUNT + contextAt(letters, length, end);
        for (let rule = this.firstRule(code); rule < typed.length && typed[rule] === code; rule++) {
          const row = (sections.contextRows[rule] as i32) * 2 * LETTER_COUNT;
          const steps = (sections.costs[rule] as i32) + sections.contexts[row + left] + sections.contexts[row + right];
          visit(start, end, sections.meant[rule], steps > MIN_STEPS ? steps : MIN_STEPS);
        }
      }
    }
  }

  /** The first rule whose typed side is `code` or more. */
  firstRule(code: i32): i32 {
    let low = 0;
    for (let high = this.sections.typed.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.sections.typed[middle] < code) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
