/** What a squiggle needs at the default sensitivity: this chance that its first fix is right. */
export const SQUIGGLE = {
  /** It is low for a word that is not accepted outright, which is marked either way. */
  doubtful: 0.15,
  /** It is higher for parting one, as many a term is two words closed up. */
  runOn: 0.35,
  /** It is higher before the right context is typed, since a squiggle that goes again is a flicker. */
  early: 0.5,
  listed: 0.52,
  /** It is lower where the blame is shared: by two words that clash, or by the words that may fill a gap. */
  agreement: 0.37,
  omitted: 0.36,
  /** A doubled word takes only a glance to judge. Grammar doubles function words alone, as in "had had". */
  doubled: 0.2,
  doubledFunctionWord: 0.4,
  /** For a capital or a space. */
  keySlip: 0.87,
  /** Where no one fix stands out, this chance of any error will do, in a doubtful word and in a listed one. */
  doubtfulError: 0.55,
  listedError: 0.65,
};

/** A fix that only mends a clash ranks as if it were this much likelier, since the others change the tense too. */
export const CLASH_PREFERENCE = 5;

/**
 * The probabilities that a fix needs to be applied unasked. A known word is never changed early. Sensitivity does not
 * move these. A word with letters added at one end may be a coined term, as "znode" is, so dropping them needs more.
 */
export const SURE = { unknown: 0.93, early: 0.98, affixed: 0.997, known: 0.997, keySlip: 0.97 };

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
