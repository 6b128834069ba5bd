import { LETTER_COUNT, letterOf } from '../lexicon/letters';
import { type ErrorRules, LETTER_BITS, type RuleVisitor } from './errorRules';

/** Longer keys are not corrected. */
export const LONGEST_KEY = 32;
const MOST_LONGER_RULES = 48;

function reversed(code: number): number {
  let result = 0;
  for (let rest = code; rest !== 0; rest >>>= LETTER_BITS) result = (result << LETTER_BITS) | (rest % LETTER_COUNT);
  return result;
}

/** The error rules that apply at each position of one key, as read in one direction. The arrays are reused from key to key. */
export class ErrorChart {
  length = 0;
  readonly letters = new Uint8Array(LONGEST_KEY + 1);
  /** By position and meant letter. */
  readonly omissions = new Float32Array((LONGEST_KEY + 1) * LETTER_COUNT);
  readonly substitutions = new Float32Array((LONGEST_KEY + 1) * LETTER_COUNT);
  /** All other rules; those at a position run from `firstRule(position)` to `ruleEnds[position]`. */
  readonly ruleEnds = new Int32Array(LONGEST_KEY + 1);
  readonly meant = new Int32Array((LONGEST_KEY + 1) * MOST_LONGER_RULES);
  readonly ends = new Uint8Array(this.meant.length);
  readonly costs = new Float32Array(this.meant.length);

  static fill(rules: ErrorRules, key: string, errors: number, forward: ErrorChart, backward: ErrorChart): void {
    const { length } = key;
    forward.clear(length);
    backward.clear(length);
    for (let i = 0; i < length; i++) forward.letters[i] = backward.letters[length - 1 - i] = letterOf(key.charCodeAt(i));
    const add: RuleVisitor = (start, end, meant, cost) => {
      forward.add(start, end, meant, cost);
      if (errors > 1) backward.add(length - end, length - start, meant < LETTER_COUNT ? meant : reversed(meant), cost);
    };
    // If there is a space and only one error, the space is that error.
    const space = errors === 1 ? key.indexOf(' ') : -1;
    if (space > 0) rules.match(key, add, space - 1, space);
    else rules.match(key, add);
  }

  firstRule(position: number): number {
    return position * MOST_LONGER_RULES;
  }

  private clear(length: number): void {
    this.length = length;
    this.omissions.fill(Infinity, 0, (length + 1) * LETTER_COUNT);
    this.substitutions.fill(Infinity, 0, (length + 1) * LETTER_COUNT);
    for (let position = 0; position <= length; position++) this.ruleEnds[position] = this.firstRule(position);
  }

  private add(start: number, end: number, meant: number, cost: number): void {
    if (meant > 0 && meant < LETTER_COUNT && end - start <= 1) {
      (end === start ? this.omissions : this.substitutions)[start * LETTER_COUNT + meant] = cost;
    } else if (this.ruleEnds[start] < this.firstRule(start + 1)) {
      const rule = this.ruleEnds[start]++;
      this.meant[rule] = meant;
      this.ends[rule] = end;
      this.costs[rule] = cost;
    }
  }
}
