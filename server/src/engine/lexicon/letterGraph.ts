import type { Span } from '../finding';
import { COST_STEP } from '../model/costs';
import { ALPHABET, BOUNDARY, letterOf } from './letters';

export const NO_TRANSITION = -1;
export const NO_WORD = -1;
export const ROOT = 0;

export const COST_BITS = 8;
export const COST_MASK = (1 << COST_BITS) - 1;
const FINAL = 1 << BOUNDARY;

function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * A trie with common endings shared. A state is an offset into `cells`:
 *
 *   mask of its letters, with bit 0 set if a word ends here
 *   then two cells for each letter in order: the target state | the words skipped, above a byte for the cheapest word that way
 *
 * The skips along a path add up to the word's alphabetical number. So the transitions that make a word unique also fix its number,
 * which leads to its categories, and endings can be shared whatever the categories.
 */
export class LetterGraph {
  constructor(private readonly cells: Int32Array) {}

  isFinal(state: number): boolean {
    return (this.cells[state] & FINAL) !== 0;
  }

  /** The letters that lead on from `state`, as a mask. */
  letters(state: number): number {
    return this.cells[state] & ~FINAL;
  }

  /** The transition on the first of the state's letters. */
  firstTransition(state: number): number {
    return state + 1;
  }

  nextTransition(transition: number): number {
    return transition + 2;
  }

  transition(state: number, letter: number): number {
    const letters = this.letters(state);
    const bit = 1 << letter;
    return letters & bit ? state + 1 + 2 * bitCount(letters & (bit - 1)) : NO_TRANSITION;
  }

  target(transition: number): number {
    return this.cells[transition];
  }

  /** No word that takes this transition costs less. */
  leastCost(transition: number): number {
    return (this.cells[transition + 1] & COST_MASK) * COST_STEP;
  }

  /** The number of the word that the text spells, in any case. */
  wordAt(text: string, start = 0, end = text.length): number {
    let state = ROOT;
    let word = 0;
    for (let i = start; i < end; i++) {
      const cell = this.transition(state, letterOf(text.charCodeAt(i)));
      if (cell === NO_TRANSITION) return NO_WORD;
      state = this.cells[cell];
      word += this.cells[cell + 1] >>> COST_BITS;
    }
    return this.isFinal(state) ? word : NO_WORD;
  }

  /** The number of the word that two spans of the text spell together. */
  wordAcross(text: string, first: Span, second: Span): number {
    let state = ROOT;
    for (let i = first.start; i < second.end; i = i + 1 === first.end ? second.start : i + 1) {
      const cell = this.transition(state, letterOf(text.charCodeAt(i)));
      if (cell === NO_TRANSITION) return NO_WORD;
      state = this.cells[cell];
    }
    return this.isFinal(state) ? this.wordAt(text.slice(first.start, first.end) + text.slice(second.start, second.end)) : NO_WORD;
  }

  /** The number of a word that the graph is known to have, read from `letters` in either direction. */
  wordOf(letters: Uint8Array, from: number, to: number, step: 1 | -1): number {
    let word = 0;
    for (let i = from, state = ROOT; i !== to; i += step) {
      const cell = this.transition(state, letters[i]);
      state = this.cells[cell];
      word += this.cells[cell + 1] >>> COST_BITS;
    }
    return word;
  }

  keyOf(word: number): string {
    let key = '';
    for (let state = ROOT, rest = word; rest > 0 || !this.isFinal(state); ) {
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
