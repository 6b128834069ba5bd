/**
 * Letters are small numbers, so that a set of them fits one 32-bit mask. A key is a word spelt in these letters alone.
 */
export const ALPHABET = "#abcdefghijklmnopqrstuvwxyz' ;?";
export const LETTER_COUNT = 32;

/** These are indices into the alphabet. The boundary is the edge of a word. */
export const BOUNDARY = 0;
export const APOSTROPHE = 27;
export const SPACE = 28;
const OTHER = 30;

const LOWER_CASE_BIT = 32;
const BEFORE_A = 96;

export function letterOf(charCode: i32): i32 {
  const letter = (charCode | LOWER_CASE_BIT) - BEFORE_A;
  if (letter > BOUNDARY && letter < APOSTROPHE) return letter;
  for (let mark = APOSTROPHE; mark < OTHER; mark++) if (charCode === ALPHABET.charCodeAt(mark)) return mark;
  return OTHER;
}
