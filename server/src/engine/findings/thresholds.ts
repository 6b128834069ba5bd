/** The probabilities that a squiggle needs, at the default sensitivity. */
export const SQUIGGLE = {
  /** The probability that a doubtful word is an error. */
  doubtful: 0.3,
  /** It is higher before the right context is typed, since a squiggle that goes again is a flicker. */
  early: 0.5,
  /** It is higher too when there is no fix to offer. */
  unfixable: 0.6,
  /** The probability that a listed word is an error and its first fix is right. */
  listed: 0.55,
  /** An omitted word is offered only where it is likelier right than wrong. */
  omitted: 0.6,
  /** The probability that a capital or a space is wrong. */
  keySlip: 0.75,
};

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
