/** What the kernel and its callers agree on. */

/** Longer keys are not corrected. */
export const LONGEST_KEY = 32;
/** The most words that one correction may be. */
export const MOST_WORDS = 3;
/** A correction is a row of these, and then its words. */
export enum CorrectionColumn { Total, Cost, Errors, WordCount, Words }
export const CORRECTION_ROW = CorrectionColumn.Words + MOST_WORDS;

/** The kernel holds this many terms at once. A term is a row of these. */
export const MOST_TERMS = 512;
export enum TermColumn { Word, Symbol, Shape, TouchesPrevious, ClosedUp }
export const TERM_ROW = 5;

/** Of a space inside a word, where both parts are words. */
export const SPLITTING_COST = 7;

/** How closely the screen looks. */
export enum Scrutiny { Word, RareWord, Gap }
/** A rival that the screen found is a row of these: where it goes, and its entry among the neighbours. */
export enum Place { Instead, Before, After }
export const RIVAL_ROW = 2;
export const MOST_RIVALS = 256;

/** What the gate knows of each rival. */
export const GATE_FEATURES = 32;

export const HIDDEN_UNITS = 47;
/** One more unit than that is not rectified, so that a scorer's costs can add up as they are. */
export const UNITS = HIDDEN_UNITS + 1;
/** A scorer's weights are a row of `UNITS` for each feature, and then these. `Unfound` stands in for the features of a fix that is no candidate. */
export enum ScorerRow { Biases, Unfound, Output, End }
