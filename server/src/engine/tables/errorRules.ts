import { BOUNDARY, LETTER_COUNT, SPACE, letterOf } from './letters';

export const MAX_SIDE_LENGTH = 4;
export const LETTER_BITS = 5;

/** Packs one side of a rule into a number, with its first letter in the lowest bits. */
export function codeOf(letters: string): i32 {
  let code = 0;
  for (let i = letters.length - 1; i >= 0; i--) code = (code << LETTER_BITS) | letterOf(letters.charCodeAt(i));
  return code;
}

/** The rules are parallel arrays with one entry for each rule, sorted by `typed`. */
export class ErrorRuleSections {
  typed!: Int32Array;
  meant!: Int32Array;
  costs!: Uint8Array;
  /** The rule's row of `contexts`. */
  contextRows!: Uint16Array;
  /** A row holds what each letter adds to the cost when it is typed left of the error, and then right of it. */
  contexts!: Int8Array;
  /**
   * What adjacent keys add to the cost of three errors: a substitution, an insertion next to the key on its left, and
   * an insertion next to the key on its right.
   */
  nearKeys!: Int8Array;
}

/** Receives a match: the typed letters from `start` to `end` may stand for `meant`, at a cost in steps. */
export type RuleVisitor = (start: i32, end: i32, meant: i32, steps: i32) => void;

/** The lowest cost of a rule, since no context makes an error certain. */
const MIN_STEPS = 5;

function contextAt(letters: Uint8Array, length: i32, index: i32): i32 {
  const letter: i32 = index < 0 || index >= length ? BOUNDARY : letters[index];
  return letter === SPACE ? BOUNDARY : letter;
}

/** The noisy channel for non-words. A rule's cost is its negative log probability, given that the word has an error. */
export class ErrorRules {
  constructor(readonly sections: ErrorRuleSections) {}

  /**
   * Visits each rule that could have produced a part of the first `length` letters, in order of where the part starts,
   * which is from `first` to `last`.
   */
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
