/** Letters are small numbers, so that a set of them fits one 32-bit mask. A key is a word spelt in these letters alone. */
export const ALPHABET = "#abcdefghijklmnopqrstuvwxyz' ;?";
export const LETTER_COUNT = 32;

/** The edge of a word. */
export const BOUNDARY = ALPHABET.indexOf('#');
export const APOSTROPHE = ALPHABET.indexOf("'");
export const SPACE = ALPHABET.indexOf(' ');
const OTHER = ALPHABET.indexOf('?');

const ASCII_LETTERS = Uint8Array.from({ length: 128 }, (_, code) => {
  const letter = ALPHABET.indexOf(String.fromCharCode(code).toLowerCase());
  return letter < 0 ? OTHER : letter;
});

export const letterOf = (charCode: number): number => (charCode < 128 ? ASCII_LETTERS[charCode] : OTHER);

const PLAIN = /^[a-zA-Z' ;]*$/;

/** Folds away case, accents and the style of apostrophe. */
export function keyOf(word: string): string {
  if (PLAIN.test(word)) return word.toLowerCase();
  return word.normalize('NFKD').toLowerCase().replace(/[\p{M}\u00AD]/gu, '').replace(/[’ʼ]/g, "'").replace(/[^a-z' ;]/g, '?');
}
