import { ALPHABET, ErrorRules, LETTER_COUNT } from '../../tables';
import type { Keyboard } from '../../options';
import { areNeighbours } from './keyboard';

/** Adapted rules are cached, because rules stay in the kernel's memory once they are used. */
const adapted = new WeakMap<ErrorRules, Partial<Record<Keyboard, ErrorRules>>>();

/** The rules for a writer on this keyboard. They were learnt from writers on QWERTY. */
export function rulesOn(keyboard: Keyboard, rules: ErrorRules): ErrorRules {
  if (keyboard === 'QWERTY') return rules;
  const byKeyboard = adapted.get(rules) ?? {};
  adapted.set(rules, byKeyboard);
  return (byKeyboard[keyboard] ??= adapt(keyboard, rules));
}

function adapt(keyboard: Keyboard, rules: ErrorRules): ErrorRules {
  const { typed, meant, contextRows, nearKeys } = rules.sections;
  const [costs, contexts] = [rules.sections.costs.slice(), rules.sections.contexts.slice()];
  const nearer = (a: number, b: number): number =>
    Number(areNeighbours(keyboard, ALPHABET[a] ?? '', ALPHABET[b] ?? '')) -
    Number(areNeighbours('QWERTY', ALPHABET[a] ?? '', ALPHABET[b] ?? ''));
  for (let rule = rules.firstRule(1); typed[rule] < LETTER_COUNT; rule++) {
    if (meant[rule] > 0 && meant[rule] < LETTER_COUNT)
      costs[rule] = Math.max(0, costs[rule] + nearKeys[0] * nearer(typed[rule], meant[rule]));
    for (let cell = 0; meant[rule] === 0 && cell < 2 * LETTER_COUNT; cell++) {
      contexts[contextRows[rule] * 2 * LETTER_COUNT + cell] +=
        nearKeys[cell < LETTER_COUNT ? 1 : 2] * nearer(typed[rule], cell % LETTER_COUNT);
    }
  }
  return new ErrorRules({ ...rules.sections, costs, contexts });
}
