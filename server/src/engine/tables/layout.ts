/** What the kernel and its callers agree on. */

/** Longer keys are not corrected. */
export const MAX_KEY_LENGTH = 32;
/** The most words that one correction may be. */
export const MAX_WORDS = 3;
/** A correction is a row of these, and then its words. */
export enum CorrectionColumn {
  Total,
  Cost,
  Errors,
  WordCount,
  Words,
}
export const CORRECTION_ROW = CorrectionColumn.Words + MAX_WORDS;

/** The kernel holds this many terms at once. A term is a row of these. */
export const MAX_TERMS = 512;
export enum TermColumn {
  Word,
  Symbol,
  Shape,
  Gap,
  ClosedUp,
}
export const TERM_ROW = 5;
/** What lies between a token and the one before: nothing, white space alone, or marks that make no token. */
export enum Gap {
  None,
  Space,
  Other,
}

/** The cost of typing a space inside a word, where both parts are words. */
export const SPLITTING_COST = 7;

/** Which of its beams the n-gram pruner uses. */
export enum BeamWidth {
  Word,
  RareWord,
  Gap,
}
/** A candidate that the kernel found is a row of two numbers: one of these, and its entry in the confusion sets. */
export enum Change {
  Replace,
  InsertBefore,
  InsertAfter,
  /** These three take in the next word, and have no entry. */
  Undouble,
  CloseUp,
  /** One of the two words is a fragment. Their joins need the letters, so the caller searches for them. */
  JoinFragment,
}
export const CANDIDATE_ROW = 2;
export const MAX_CANDIDATES = 256;

export const HIDDEN_UNITS = 47;
/** One more unit than that is not rectified, so that a scorer's costs can add up as they are. */
export const UNITS = HIDDEN_UNITS + 1;
/** A scorer's weights are a row of `UNITS` for each feature, and then these. `Unfound` stands in for the features of a fix that is no candidate. */
export enum ScorerRow {
  Biases,
  Unfound,
  Output,
  End,
}

/** The parser reads so many words at most, each with so many tags. */
export const MAX_WORDSTRING_LENGTH = 96;
export const MAX_TAGS = 6;
/** The chart keeps so many analyses at each place, besides the one that breaks there. */
export const MAX_ANALYSES = 20;
export const COLUMN_SIZE = MAX_ANALYSES + 1;
/** It has one column for each place between words, and one for reading the right edge as open. */
export const OPEN_COLUMN = MAX_WORDSTRING_LENGTH + 1;
/** No analysis, phrase or arc. */
export const NONE = -1;
export enum ParserState {
  Done,
  Sentence,
  Segment,
}
/** What is known to lie left of a wordstring. */
export enum LeftEdge {
  Sentence,
  Bracket,
  Unseen,
}
/** The parser's arrays that its caller fills, and then those that it reads. */
export enum ParserArray {
  TagCounts,
  Tags,
  TagCosts,
  Rarities,
  Sizes,
  States,
  Costs,
  Backs,
  Phrases,
  Arcs,
  PhraseSlots,
  PhraseBacks,
  Estimates,
}
