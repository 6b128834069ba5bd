/** Damerau's four simple errors, each with its share of the misspellings in the training data that have just one. */
export const DAMERAU_SHARES = { omission: 0.46, insertion: 0.22, substitution: 0.19, transposition: 0.13 };
export type DamerauError = keyof typeof DAMERAU_SHARES;

/** For each error, the error that undoes it. */
const REVERSE: Record<DamerauError, DamerauError> = {
  omission: 'insertion',
  insertion: 'omission',
  substitution: 'substitution',
  transposition: 'transposition',
};

/** The text with that error made at `at`. An insertion or a substitution brings in `letter`. */
export function withError(text: string, error: DamerauError, at: number, letter: string): string {
  const before = text.slice(0, at);
  switch (error) {
    case 'omission':
      return before + text.slice(at + 1);
    case 'insertion':
      return before + letter + text.slice(at);
    case 'substitution':
      return before + letter + text.slice(at + 1);
    case 'transposition':
      return before + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2);
  }
}

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz'"];

const bringsLetter = (error: DamerauError): boolean => error === 'insertion' || error === 'substitution';

/**
 * Every string that one error could have turned into `typed`, with that error's cost. `isPossible` may rule errors out.
 */
export function undoneErrors(
  typed: string,
  isPossible: (error: DamerauError, at: number) => boolean = () => true,
): { meant: string; cost: number }[] {
  const found = [];
  for (const error of Object.keys(DAMERAU_SHARES) as DamerauError[]) {
    const places = typed.length + (error === 'omission' ? 1 : error === 'transposition' ? -1 : 0);
    const cost = Math.log((places * (bringsLetter(error) ? LETTERS.length : 1)) / DAMERAU_SHARES[error]);
    for (let at = 0; at < places; at++)
      for (const letter of !isPossible(error, at) ? [] : bringsLetter(REVERSE[error]) ? LETTERS : [''])
        found.push({ meant: withError(typed, REVERSE[error], at, letter), cost });
  }
  return found;
}
