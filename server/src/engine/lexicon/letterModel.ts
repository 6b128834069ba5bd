import { APOSTROPHE, BOUNDARY, COST_STEP, letterOf } from '../tables';

/** The boundary, the 26 letters and the apostrophe, which also stands for anything else. */
export const MODELLED_LETTERS = APOSTROPHE + 1;
export const LETTER_ORDER = 4;
const HISTORIES = MODELLED_LETTERS ** (LETTER_ORDER - 1);

/** Calls `visit` with the table index of each letter of `key` after its three predecessors, and of the key's end. */
export function forEachLetterGram(key: string, visit: (index: number) => void): void {
  let history = 0;
  for (let i = 0; i <= key.length; i++) {
    const index =
      history * MODELLED_LETTERS + (i < key.length ? Math.min(letterOf(key.charCodeAt(i)), APOSTROPHE) : BOUNDARY);
    visit(index);
    history = index % HISTORIES;
  }
}

/** How word-like a string of letters is: the cost of coining it, and of its least likely letter. */
export class LetterModel {
  constructor(private readonly costs: Uint8Array) {}

  assess(key: string): { cost: number; worst: number } {
    let sum = 0;
    let worst = 0;
    forEachLetterGram(key, (index) => {
      sum += this.costs[index];
      worst = Math.max(worst, this.costs[index]);
    });
    return { cost: sum * COST_STEP, worst: worst * COST_STEP };
  }
}
