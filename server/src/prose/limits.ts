/** Past this length a paragraph ends with the next line, so that a key in a file without blank lines stays cheap. */
export const MAX_PARAGRAPH_LENGTH = 20_000;

/** Past this length a paragraph that is not Markdown ends with the next line that ends a sentence. */
export const LONG_PARAGRAPH_LENGTH = 2_000;

/** A longer line is read in stretches that end at spaces, and inline markup does not pair across them. */
export const MAX_LINE_LENGTH = 10_000;

/**
 * Brackets, groups, comments and template strings nested deeper than this count as part of the one around them.
 * Markdown's quotes and lists are then read line by line, markers and all; a list counts twice: itself and its item.
 */
export const MAX_NESTING = 40;

/**
 * Matching inline markup takes quadratic time and nests by recursion. A paragraph that is longer or has more marks than
 * this is read in stretches, and markup does not pair across them.
 */
export const MAX_INLINE_LENGTH = 20_000;
export const MAX_INLINE_MARKS = 500;

/** Front matter that is not closed within this many characters is ordinary text. */
export const MAX_FRONT_MATTER_LENGTH = 64_000;

/** In a simple table of reStructuredText, later columns are read as part of the last of these. */
export const MAX_TABLE_COLUMNS = 40;
