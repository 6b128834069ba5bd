import { LETTER_COUNT, SPACE } from '../../tables/letters';
import { ErrorRules, LETTER_BITS } from '../../tables/errorRules';
import { MAX_KEY_LENGTH } from '../../tables/layout';
import { IMPOSSIBLE } from './steps';

const POSITIONS = MAX_KEY_LENGTH + 1;
const MAX_RULES = 48 * POSITIONS;
export const NO_RULE = 0;

/**
 * The error rules that apply at each position of one key, as read in one direction. Costs are in steps. The arrays are
 * reused from key to key.
 */
export class ErrorChart {
  length: i32 = 0;
  readonly letters: Uint8Array = new Uint8Array(POSITIONS);
  /** The costs of the one-letter rules, by position and meant letter. */
  readonly omissions: StaticArray<i32> = new StaticArray<i32>(POSITIONS * LETTER_COUNT);
  readonly substitutions: StaticArray<i32> = new StaticArray<i32>(POSITIONS * LETTER_COUNT);
  /**
   * All other rules are in a linked list for each position and first meant letter. Those that mean no letter are listed
   * under the boundary.
   */
  readonly firstRules: StaticArray<i32> = new StaticArray<i32>(POSITIONS * LETTER_COUNT);
  /** A mask for each position of the letters whose lists are not empty. */
  readonly ruleLetters: StaticArray<i32> = new StaticArray<i32>(POSITIONS);
  readonly nextRules: StaticArray<i32> = new StaticArray<i32>(MAX_RULES);
  readonly meant: StaticArray<i32> = new StaticArray<i32>(MAX_RULES);
  readonly ends: StaticArray<i32> = new StaticArray<i32>(MAX_RULES);
  readonly costs: StaticArray<i32> = new StaticArray<i32>(MAX_RULES);
  private lastRule: i32 = NO_RULE;

  clear(length: i32): void {
    this.length = length;
    this.lastRule = NO_RULE;
    this.omissions.fill(IMPOSSIBLE, 0, (length + 1) * LETTER_COUNT);
    this.substitutions.fill(IMPOSSIBLE, 0, (length + 1) * LETTER_COUNT);
    this.ruleLetters.fill(0, 0, length + 1);
  }

  add(start: i32, end: i32, meant: i32, cost: i32): void {
    const letter = meant & (LETTER_COUNT - 1);
    const cell = start * LETTER_COUNT + letter;
    if (meant > 0 && meant < LETTER_COUNT && end - start <= 1)
      (end === start ? this.omissions : this.substitutions)[cell] = cost;
    else if (this.lastRule + 1 < MAX_RULES) {
      const rule = ++this.lastRule;
      this.nextRules[rule] = this.ruleLetters[start] & (1 << letter) ? this.firstRules[cell] : NO_RULE;
      this.firstRules[cell] = rule;
      this.ruleLetters[start] |= 1 << letter;
      this.ends[rule] = end;
      this.meant[rule] = meant;
      this.costs[rule] = cost;
    }
  }
}

export const forward = new ErrorChart();
export const backward = new ErrorChart();

function reversed(code: i32): i32 {
  let result = 0;
  for (let rest = code; rest !== 0; rest >>>= LETTER_BITS)
    result = (result << LETTER_BITS) | (rest & (LETTER_COUNT - 1));
  return result;
}

function addForward(start: i32, end: i32, meant: i32, cost: i32): void {
  forward.add(start, end, meant, cost);
}

function addBothWays(start: i32, end: i32, meant: i32, cost: i32): void {
  forward.add(start, end, meant, cost);
  backward.add(backward.length - end, backward.length - start, reversed(meant), cost);
}

/** Fills the charts for the key in `forward.letters`. The backward one is only needed for more than one error. */
export function fillCharts(rules: ErrorRules, length: i32, errors: i32): void {
  const letters = forward.letters;
  forward.clear(length);
  if (errors > 1) {
    backward.clear(length);
    for (let i = 0; i < length; i++) backward.letters[length - 1 - i] = letters[i];
    return rules.match(letters, length, addBothWays, 0, length);
  }
  // If there is a space and only one error, the space is that error.
  const space = letters.indexOf(SPACE as u8);
  if (space > 0 && space < length) rules.match(letters, length, addForward, space - 1, space);
  else rules.match(letters, length, addForward, 0, length);
}
