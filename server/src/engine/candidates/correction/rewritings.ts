import { ALPHABET, COST_STEP, ErrorRules, LETTER_BITS, LETTER_COUNT, letterOf } from '../../tables';

const lettersOf = (code: number): string =>
  code === 0 ? '' : ALPHABET[code % LETTER_COUNT] + lettersOf(code >>> LETTER_BITS);

/** Visits each word that one rule, of at most that cost, rewrites the key to. */
export function forEachRewriting(
  rules: ErrorRules,
  key: string,
  maxCost: number,
  visit: (form: string, cost: number) => void,
): void {
  const letters = Uint8Array.from(key, (letter) => letterOf(letter.charCodeAt(0)));
  const rewrite = (start: number, end: number, code: number, steps: number): void => {
    if (steps * COST_STEP > maxCost) return;
    const part = lettersOf(code);
    if (!part.includes(' ')) visit(key.slice(0, start) + part + key.slice(end), steps * COST_STEP);
  };
  rules.match(letters, key.length, rewrite, 0, key.length);
}
