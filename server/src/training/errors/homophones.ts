import type { Lexicon } from '../../engine/lexicon';
import { groupBy } from '../../text/groupBy';

/** A long vowel that a silent "e" marks, before one consonant and maybe an ending. */
const marked = (vowel: string): RegExp => new RegExp(`(?<![aeiou])${vowel}(?=[^aeiouwxy]e[sd]?$)`);

/** The spellings of each sound come to one. Long vowels become capitals, so "peak" is "peek" but not "pick". */
const SOUNDS: readonly [RegExp, string][] = [
  [/^[kg](?=n)|^w(?=r)|(?<=^w)h/g, ''],
  [/ph/g, 'f'],
  [/c(?=[eiy])|z/g, 's'],
  [/ck|c(?!h)|que?/g, 'k'],
  ...['a', 'e', 'i', 'o', 'u'].map((vowel): [RegExp, string] => [marked(vowel), vowel.toUpperCase()]),
  [/ei(?:gh|g(?=n))|a[iy]/g, 'A'],
  [/igh/g, 'I'],
  [/e[ae]|ie/g, 'E'],
  [/o[ae]|ow$/g, 'O'],
  [/oo|ew|u[ei]/g, 'U'],
  [/(?<=[AEIOU][^aeiou])e(?=[sd]?$)/g, ''],
  [/([^aeiou])\1/g, '$1'],
];

const soundOf = (key: string): string => SOUNDS.reduce((sound, [spelling, same]) => sound.replace(spelling, same), key);

/** For each of the words that has any, the others that are said as it is, as far as their letters tell. */
export function homophonesAmong(lexicon: Lexicon, words: readonly number[]): Map<number, number[]> {
  const groups = groupBy(words, (word) => soundOf(lexicon.graph.keyOf(word)));
  return new Map(
    [...groups.values()].flatMap((group) =>
      group.length > 1 ? group.map((word): [number, number[]] => [word, group.filter((other) => other !== word)]) : [],
    ),
  );
}
