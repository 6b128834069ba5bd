/** A set of these is a bit mask, so unification is a bitwise and. A tensed verb fits no auxiliary. */
export const FEATURE_VALUES = ['sg', 'pl', 'first', 'base', 'ing', 'en', 'tensed'] as const;

/** The bit after those of the values. It marks a rule that vouches for the word. */
export const VOUCHED = 1 << FEATURE_VALUES.length;

export const CLASH_KINDS = [
  'determiner',
  'subject',
  'relative',
  'existential',
  'conjunct',
  'auxiliary',
  'infinitive',
] as const;
export type ClashKind = (typeof CLASH_KINDS)[number];

export type Feature = 'number' | 'person' | 'form';

export const valueSet = (...values: string[]): number =>
  values.reduce((set, value) => set | (1 << (FEATURE_VALUES as readonly string[]).indexOf(value)), 0);

const FORMS = valueSet('base', 'ing', 'en');
const FIRST_PERSON = valueSet('first');

/** The feature in which a word with the values `found` fails a demand for `wanted`. */
export function featureOf(wanted: number, found: number): Feature {
  if (wanted & FORMS) return 'form';
  return wanted === FIRST_PERSON || found === FIRST_PERSON ? 'person' : 'number';
}

/** What a rule says of the words that it matches. */
export interface Claim {
  readonly kind: ClashKind;
  /** The rest of a sentence that starts with the controller. */
  readonly reason: string;
  /** A bit that the claims with this kind and reason share, by which their controller is found. */
  readonly mark: number;
  /** How many times the rule is marked as unsure. */
  readonly doubts: number;
}
