/** What a squiggle needs at the default sensitivity: this chance that its first fix is right. */
export const SQUIGGLE = {
  /** For a word that is not accepted outright. */
  doubtful: 0.22,
  /** It is higher before the right context is typed, since a squiggle that goes again is a flicker. */
  early: 0.5,
  listed: 0.6,
  /** It is lower for a clash of agreement, since the two words that clash share the blame. */
  agreement: 0.33,
  /** An omitted word is offered only where it is likelier right than wrong. */
  omitted: 0.5,
  /** For a capital or a space. */
  keySlip: 0.8,
  /** Where no one fix stands out, this chance of any error will do, in a doubtful word and in a listed one. */
  doubtfulError: 0.55,
  listedError: 0.75,
};

/** A fix that only mends a clash ranks as if it were this much likelier, since the others change the tense too. */
export const CLASH_PREFERENCE = 2;

/**
 * The probabilities that a fix needs to be applied unasked. A known word is never changed early. Sensitivity does not
 * move these.
 */
export const SURE = { unknown: 0.93, early: 0.98, known: 0.997, keySlip: 0.97 };

/**
 * The chance that a fix needs in text at rest, for a spelling that projects are known to correct and for any other.
 * Any other must also have so many letters, since a short one is near a dozen words and may be an abbreviation.
 */
export const SURE_AT_REST = { misspelling: 0.93, other: 0.98, minLength: 5 };

/** How far the ends of the sensitivity scale move the log odds, either way. */
const SENSITIVITY_RANGE = 2.5;
export const sensitivityBias = (sensitivity: number): number => (2 * sensitivity - 1) * SENSITIVITY_RANGE;

/** No sensitivity makes a squiggle of a listed word whose log odds of being wrong are below this. */
export const MIN_LOG_ODDS = -4;

/** A fix with a smaller share of the chance than this, beside the first fix's, is not offered for a listed word. */
export const MIN_SHARE = 0.01;
