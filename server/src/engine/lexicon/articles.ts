import { NO_WORD, Shape, WordFlag } from '../tables';
import type { Lexicon } from './lexicon';

/** What is said first of a word, a number, an identifier or the code that an opaque token stands for. */
const FIRST_PART = /^\uFFFC*(\d+|[A-Z]+(?![a-z])|[A-Z]?[a-z]+)(?![^\P{L}A-Z])/u;
/** Eight, eleven and eighteen begin with a vowel. A year such as 1800 may be said either way. */
const NUMBERS = { an: /^8|^1[18](?:\d{3})*$/, either: /^1[18]\d\d$|^0/ };
/** How a string surely begins, whether it is said as a word or letter by letter. */
const EITHER_WAY = { an: /^(?:[ai]|e(?![uw])|o(?!n[ce]))/, a: /^[bcdgjkpqtvwyz]/ };
/** A word can begin so. Other letters are said by their names, and those of these consonants begin with a vowel. */
const SAYABLE = /^(?:[fhlmnrs]|f[lr]|s[chklmnpqtw]|s[cpt]r|spl)[aeiouy]/;
const MAX_INITIALISM_LENGTH = 3;

/** Which of "a" and "an" goes before the text, if that can be told: by the corpus's use, or else by its letters. */
export function articleBefore(lexicon: Lexicon, text: string): 'a' | 'an' | undefined {
  const part = FIRST_PART.exec(text)?.[1];
  if (part === undefined) return undefined;
  if (part < 'A') return NUMBERS.either.test(part) ? undefined : NUMBERS.an.test(part) ? 'an' : 'a';
  const key = part.toLowerCase();
  const word = lexicon.graph.wordAt(key);
  const isInitialism = part.length <= MAX_INITIALISM_LENGTH && part === part.toUpperCase();
  const isSpeltOut = isInitialism && (word === NO_WORD || lexicon.usualShape(word) === Shape.Upper);
  // "SOS" and "US" are not said as the words that they spell.
  if (word !== NO_WORD && (!isInitialism || isSpeltOut || part.length === 1)) {
    if (lexicon.has(word, WordFlag.TakesAn)) return 'an';
    if (lexicon.has(word, WordFlag.TakesA)) return 'a';
  }
  if (EITHER_WAY.an.test(key)) return 'an';
  if (EITHER_WAY.a.test(key)) return 'a';
  if (/^[eou]/.test(key)) return isSpeltOut && key[0] === 'u' ? 'a' : undefined;
  if (SAYABLE.test(key)) return isInitialism || key[0] === 'h' ? undefined : 'a';
  // In lower case it may be short for a word, as "fn" and "msg" are.
  return part === part.toUpperCase() ? 'an' : undefined;
}
