/** Damerau's four simple errors, each with its share of the misspellings in the training data that have just one. */
export const DAMERAU_SHARES = { omission: 0.46, insertion: 0.22, substitution: 0.19, transposition: 0.13 };
export type DamerauError = keyof typeof DAMERAU_SHARES;

/** The error that undoes each. */
export const REVERSE: Record<DamerauError, DamerauError> = {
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
