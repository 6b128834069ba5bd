/** The chance that a squiggle must have of being right, at the default sensitivity. */
export const SQUIGGLE = {
  /** That a doubtful word is wrong. */
  doubtful: 0.16,
  /** The same before its right context is typed, when a squiggle that goes again would be a flicker. */
  early: 0.4,
  /** The same when there is no fix to offer. */
  unfixable: 0.5,
  /** That a listed word is wrong and the first fix right. */
  listed: 0.34,
  /** That a word is missing and the first fix supplies it. It must be likelier right than wrong. */
  omitted: 0.5,
  /** That a capital or a space is wrong. */
  keySlip: 0.6,
};

/** The chance that a fix must have of being right to be applied unasked. A known word is never changed early. Sensitivity does not move these. */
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
