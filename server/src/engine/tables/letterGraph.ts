import { ALPHABET, BOUNDARY, letterOf } from './letters';

export const NO_TRANSITION = -1;
export const NO_WORD = -1;
export const ROOT = 0;

export const COST_BITS = 8;
export const COST_MASK = (1 << COST_BITS) - 1;
const FINAL = 1 << BOUNDARY;

function bitCount(bits: i32): i32 {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * A DAWG: a trie with common endings shared. A state is an offset into `cells`:
 *
 *   mask of its letters, with bit 0 set if a word ends here
 *   then two cells for each letter in order: the target state, and the words skipped above a byte for the lowest cost
 *
 * The skips along a path add up to the word's alphabetical number. That number leads to the word's categories,
 * so endings can be shared whatever the categories.
 */
export class LetterGraph {
  /** The state in which the word that was last looked up ends. */
  lastState: i32 = ROOT;

  constructor(readonly cells: Int32Array) {}

  isFinal(state: i32): boolean {
    return (this.cells[state] & FINAL) !== 0;
  }

  /** The letters that lead on from `state`, as a mask. */
  letters(state: i32): i32 {
    return this.cells[state] & ~FINAL;
  }

  /** The mask of `letters`, with the boundary too if a word ends in `state`. */
  exits(state: i32): i32 {
    return this.cells[state];
  }

  /** The transition on the first of the state's letters. */
  firstTransition(state: i32): i32 {
    return state + 1;
  }

  nextTransition(transition: i32): i32 {
    return transition + 2;
  }

  transition(state: i32, letter: i32): i32 {
    const letters = this.letters(state);
    const bit = 1 << letter;
    return letters & bit ? state + 1 + 2 * bitCount(letters & (bit - 1)) : NO_TRANSITION;
  }

  target(transition: i32): i32 {
    return this.cells[transition];
  }

  /** The cost in steps of the cheapest word that takes this transition. */
  minSteps(transition: i32): i32 {
    return this.cells[transition + 1] & COST_MASK;
  }

  /** The number of the word that the text spells, in any case. */
  wordAt(text: string, start: i32 = 0, end: i32 = text.length): i32 {
    return this.wordAfter(0, ROOT, text, start, end);
  }

  /** The number of the word that joins the word `first`, which ends in the state `from`, to the text. */
  wordAfter(first: i32, from: i32, text: string, start: i32, end: i32): i32 {
    let state = from;
    let word = first;
    for (let i = start; i < end; i++) {
      const cell = this.transition(state, letterOf(text.charCodeAt(i)));
      if (cell === NO_TRANSITION) return NO_WORD;
      state = this.cells[cell];
      word += this.cells[cell + 1] >>> COST_BITS;
    }
    this.lastState = state;
    return this.isFinal(state) ? word : NO_WORD;
  }

  /** The number of a word that the graph is known to have, read from `letters` in either direction. */
  wordOf(letters: Uint8Array, from: i32, to: i32, step: i32): i32 {
    let word = 0;
    for (let i = from, state = ROOT; i !== to; i += step) {
      const cell = this.transition(state, letters[i]);
      state = this.cells[cell];
      word += this.cells[cell + 1] >>> COST_BITS;
    }
    return word;
  }

  keyOf(word: i32): string {
    let key = '';
    for (let state = ROOT, rest = word; rest > 0 || !this.isFinal(state);) {
      let letters = this.letters(state);
      let cell = state + 1;
      for (; letters & (letters - 1) && this.cells[cell + 3] >>> COST_BITS <= rest; cell += 2) letters &= letters - 1;
      key += ALPHABET[31 - Math.clz32(letters & -letters)];
      rest -= this.cells[cell + 1] >>> COST_BITS;
      state = this.cells[cell];
    }
    return key;
  }
}
