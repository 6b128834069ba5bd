const KEY = /^[a-z' ;]*$/;
const PLAIN = /^[a-zA-Z' ;]*$/;

/** Folds away case, accents and the style of apostrophe. */
export function keyOf(word: string): string {
  if (KEY.test(word)) return word;
  if (PLAIN.test(word)) return word.toLowerCase();
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\u00AD]/gu, '')
    .replace(/[’ʼ]/g, "'")
    .replace(/[^a-z' ;]/g, '?');
}
