import { MAX_SIDE_LENGTH } from '../../engine/tables';
import type { ErrorPair } from '../corpus/errorData';
import { ruleLines } from '../stageContext';
import { align } from './alignment';

export interface ErrorRule {
  readonly kind: string;
  readonly meant: string;
  readonly typed: string;
}

export const ruleName = (meant: string, typed: string): string => `${meant}>${typed}`;

const LETTERS = "abcdefghijklmnopqrstuvwxyz' ";
/** These letters are typed by accident, and never meant. */
const STRAY_LETTERS = ';';
/** A multi-letter rule is learnt when this many different words show it. */
const MIN_WORDS = 3;

function instancesOf({ kind, meant, typed }: ErrorRule): ErrorRule[] {
  const variable = /[A-Z]/.exec(meant + typed)?.[0];
  if (!variable) return meant === typed ? [] : [{ kind, meant, typed }];
  const letters = meant.length > 2 ? LETTERS.slice(0, 26) : LETTERS + (meant.includes(variable) ? '' : STRAY_LETTERS);
  return [...letters].flatMap((letter) =>
    instancesOf({ kind, meant: meant.replace(variable, letter), typed: typed.replace(variable, letter) }),
  );
}

/** The instances of the rules in `server/rules/errors.txt`, by name. */
export function parseErrorRules(text: string): Map<string, ErrorRule> {
  const rules = new Map<string, ErrorRule>();
  for (const [kind, ...sides] of ruleLines(text)) {
    const written =
      kind === 'sounds'
        ? sides.flatMap((meant) => sides.map((typed) => ({ kind, meant, typed })))
        : [{ kind, meant: sides[0].replace('_', ''), typed: sides[2].replace('_', '') }];
    for (const rule of written.flatMap(instancesOf)) {
      if (Math.max(rule.meant.length, rule.typed.length) > MAX_SIDE_LENGTH)
        throw new Error(`A side of ${ruleName(rule.meant, rule.typed)} has over ${MAX_SIDE_LENGTH} letters`);
      if (!rules.has(ruleName(rule.meant, rule.typed))) rules.set(ruleName(rule.meant, rule.typed), rule);
    }
  }
  return rules;
}

/** Adds a rule for each pair of errors that often come side by side, or one letter apart. */
export function addLearntRules(rules: Map<string, ErrorRule>, pairs: readonly ErrorPair[]): void {
  const words = new Map<string, Set<string>>();
  for (const pair of pairs) {
    const steps = align(pair, (meant, typed) =>
      rules.has(ruleName(meant, typed)) ? 1 + (meant.length + typed.length) / 100 : Infinity,
    );
    for (let i = 1; i < steps.length; i++) {
      const meant = pair.meant.slice(steps[i - 1].meantStart, steps[i].meantEnd);
      const typed = pair.typed.slice(steps[i - 1].typedStart, steps[i].typedEnd);
      if (
        steps[i].meantStart - steps[i - 1].meantEnd > 1 ||
        Math.max(meant.length, typed.length) > MAX_SIDE_LENGTH ||
        / /.test(meant + typed)
      )
        continue;
      const seen = (words.get(ruleName(meant, typed)) ?? new Set<string>()).add(pair.meant.slice(0, 5));
      words.set(ruleName(meant, typed), seen);
      if (seen.size === MIN_WORDS && typed !== '' && !rules.has(ruleName(meant, typed)))
        rules.set(ruleName(meant, typed), { kind: 'learnt', meant, typed });
    }
  }
}
