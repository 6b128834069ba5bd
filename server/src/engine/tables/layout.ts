/** The limits and the layouts of rows that the kernel and its callers share. */

/** Longer keys are not corrected. */
export const MAX_KEY_LENGTH = 32;
/** The most words that one correction may be. */
export const MAX_WORDS = 3;
/** The columns of a correction's row. Its words come last. */
export enum CorrectionColumn {
  Total,
  Cost,
  Errors,
  WordCount,
  Words,
}
export const CORRECTION_ROW = CorrectionColumn.Words + MAX_WORDS;

/** The kernel holds this many terms at once, each as a row of `TermColumn`s. */
export const MAX_TERMS = 512;
export enum TermColumn {
  Word,
  Symbol,
  Shape,
  Gap,
}
export const TERM_ROW = 4;
/** What lies between a token and the one before: nothing, white space alone, or marks that make no token. */
export enum Gap {
  None,
  Space,
  Other,
}

/** The cost of typing two words in the wrong order. */
export const TRANSPOSING_COST = 9;
/** Function words cost less than this. */
export const CONTENT_WORD_COST = 7.5;

/** Which of its beams the n-gram pruner uses. */
export enum BeamWidth {
  Word,
  RareWord,
  Gap,
  Transposition,
}
/** How a candidate changes the text. A candidate's row holds its change, and its entry in the confusion sets. */
export enum Change {
  Replace,
  InsertBefore,
  InsertAfter,
  Delete,
  /** This change and the next two replace the next word too, and have no entry. */
  Transpose,
  Undouble,
  /** One of the two words is a fragment. Their joins need the letters, so the caller searches for them. */
  JoinFragment,
}
export const CANDIDATE_ROW = 2;
export const MAX_CANDIDATES = 256;

export const HIDDEN_UNITS = 47;
/** The scorer has one linear unit beside its rectified ones, so that costs can simply add up. */
export const UNITS = HIDDEN_UNITS + 1;
/**
 * A scorer's weights are a row of `UNITS` for each feature, and then these rows. `Unfound` stands in for the features
 * of a right fix that is not among the candidates.
 */
export enum ScorerRow {
  Biases,
  Unfound,
  Output,
  End,
}

/** The parser reads at most this many words, each with at most `MAX_TAGS` tags. */
export const MAX_WORDSTRING_LENGTH = 96;
export const MAX_TAGS = 6;
/** The chart keeps this many analyses in each column, besides the one that starts a new segment there. */
export const MAX_ANALYSES = 20;
export const COLUMN_SIZE = MAX_ANALYSES + 1;
/** The chart has a column for each place between words, and then this one, for a right edge that is open. */
export const OPEN_COLUMN = MAX_WORDSTRING_LENGTH + 1;
/** The index that stands for no analysis, phrase or arc. */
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
