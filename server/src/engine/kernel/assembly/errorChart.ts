import { LETTER_COUNT, SPACE } from '../../lexicon/letters';
import { ErrorRules, LETTER_BITS } from '../../recovery/errorRules';
import { LONGEST_KEY } from '../layout';

const POSITIONS = LONGEST_KEY + 1;
const MOST_LONGER_RULES = 48;

/** The error rules that apply at each position of one key, as read in one direction. The arrays are reused from key to key. */
export class ErrorChart {
  length: i32 = 0;
  readonly letters: Uint8Array = new Uint8Array(POSITIONS);
  /** By position and meant letter. */
  readonly omissions: StaticArray<f32> = new StaticArray<f32>(POSITIONS * LETTER_COUNT);
  readonly substitutions: StaticArray<f32> = new StaticArray<f32>(POSITIONS * LETTER_COUNT);
  /** All other rules, cheapest first; those at a position run from `firstRule(position)` to `ruleEnds[position]`. */
  readonly ruleEnds: StaticArray<i32> = new StaticArray<i32>(POSITIONS);
  readonly meant: StaticArray<i32> = new StaticArray<i32>(POSITIONS * MOST_LONGER_RULES);
  readonly ends: StaticArray<i32> = new StaticArray<i32>(POSITIONS * MOST_LONGER_RULES);
  readonly costs: StaticArray<f32> = new StaticArray<f32>(POSITIONS * MOST_LONGER_RULES);

  firstRule(position: i32): i32 {
    return position * MOST_LONGER_RULES;
  }

  clear(length: i32): void {
    this.length = length;
    for (let cell = 0; cell < (length + 1) * LETTER_COUNT; cell++) this.omissions[cell] = this.substitutions[cell] = Infinity;
    for (let position = 0; position <= length; position++) this.ruleEnds[position] = this.firstRule(position);
  }

  add(start: i32, end: i32, meant: i32, cost: f32): void {
    if (meant > 0 && meant < LETTER_COUNT && end - start <= 1) {
      (end === start ? this.omissions : this.substitutions)[start * LETTER_COUNT + meant] = cost;
    } else if (this.ruleEnds[start] < this.firstRule(start + 1)) {
      let rule = this.ruleEnds[start]++;
      for (; rule > this.firstRule(start) && this.costs[rule - 1] > cost; rule--) {
        this.put(rule, this.ends[rule - 1], this.meant[rule - 1], this.costs[rule - 1]);
      }
      this.put(rule, end, meant, cost);
    }
  }

  private put(rule: i32, end: i32, meant: i32, cost: f32): void {
    this.ends[rule] = end;
    this.meant[rule] = meant;
    this.costs[rule] = cost;
  }
}

export const forward = new ErrorChart();
export const backward = new ErrorChart();

function reversed(code: i32): i32 {
  let result = 0;
  for (let rest = code; rest !== 0; rest >>>= LETTER_BITS) result = (result << LETTER_BITS) | (rest & (LETTER_COUNT - 1));
  return result;
}

function addForward(start: i32, end: i32, meant: i32, cost: f64): void {
  forward.add(start, end, meant, cost as f32);
}

function addBothWays(start: i32, end: i32, meant: i32, cost: f64): void {
  forward.add(start, end, meant, cost as f32);
  backward.add(backward.length - end, backward.length - start, reversed(meant), cost as f32);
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
