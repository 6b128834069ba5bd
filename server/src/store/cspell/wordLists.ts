import { readFileSync, statSync } from 'node:fs';
import type { ForbiddenWord } from '../../engine';
import { decode } from '../encodings';
import { fileError, MAX_FILE_SIZE, readTextFile, TOO_LARGE } from '../textFile';
import { zlib } from './libraries';

export interface Words {
  readonly userWords: readonly string[];
  readonly ignoredWords: readonly string[];
  readonly forbiddenWords: readonly ForbiddenWord[];
  /** The entries of `flagWords` that start with `!`, which are not forbidden as they are written. */
  readonly allowed: readonly string[];
}

/** Suggestions are written as `wrong:right` or `wrong->right, other`. */
const SUGGESTIONS = /:|->/;
/** `~` marks a word that matches in any case, and `*` and `+` mark the parts of compounds. */
const MARKS = /^[~*+]+|(?<=\p{L})[*+]$/gu;
const LETTERS_ONLY = /^[A-Za-z']+$/;

const hasCapital = (word: string): boolean => word !== word.toLowerCase();

/**
 * Sorts the entries of cSpell's `words`, `ignoreWords` and `flagWords`. An entry of `words` that starts with `!` is
 * forbidden.
 */
export function wordsOf(
  words: readonly string[],
  ignoreWords: readonly string[] = [],
  flagWords: readonly string[] = [],
): Words {
  const isNegated = (entry: string): boolean => entry.startsWith('!');
  const negated = (entries: readonly string[]): string[] => entries.filter(isNegated).map((entry) => entry.slice(1));
  const plain = (entries: readonly string[]): string[] => entries.filter((entry) => !isNegated(entry));
  const flagged = plain(flagWords).map((entry) => forbidden(entry, false));
  return {
    userWords: accepted(plain(words)),
    ignoredWords: accepted([...plain(ignoreWords), ...negated(flagWords).filter((entry) => !hasCapital(entry))]),
    forbiddenWords: [...flagged, ...negated(words).map((entry) => forbidden(entry, true))].filter(
      ({ word }) => word !== '',
    ),
    allowed: negated(flagWords),
  };
}

/**
 * As in cSpell, an ignored word is not forbidden in any case, and one that is suggested or allowed is not in its own.
 */
export function joinWords(lists: readonly Words[]): Words {
  // Several times as quick as `flatMap`, on a list of half a million.
  const all = <Entry>(entriesOf: (list: Words) => readonly Entry[]): Entry[] =>
    ([] as Entry[]).concat(...lists.map(entriesOf));
  const [allowed, ignoredWords] = [all((list) => list.allowed), all((list) => list.ignoredWords)];
  const flagged = all((list) => list.forbiddenWords);
  const ignored = new Set(ignoredWords.map((word) => word.toLowerCase()));
  const spared = new Map<string, string[]>();
  for (const word of new Set([...allowed, ...flagged.flatMap(({ suggestions }) => suggestions)]))
    spared.set(word.toLowerCase(), [...(spared.get(word.toLowerCase()) ?? []), word]);
  const forbiddenWords = flagged
    .map((each) => ({ ...each, exceptions: spared.get(each.word.toLowerCase()) ?? [] }))
    .filter(({ word, exceptions }) => !ignored.has(word.toLowerCase()) && !exceptions.includes(word));
  return {
    userWords: all((list) => list.userWords).concat(accepted(allowed.filter(hasCapital))),
    ignoredWords,
    forbiddenWords,
    allowed,
  };
}

/** The entries of a file that has one on each line, and comments after `#`. It may be compressed with gzip. */
export function readEntries(path: string): string[] {
  const text = path.endsWith('.gz') ? readCompressed(path) : readTextFile(path).text;
  return text.replace(/#.*/g, '').match(/\S(?:.*\S)?/g) ?? [];
}

function readCompressed(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_FILE_SIZE)
      throw new Error(stats.isFile() ? TOO_LARGE : 'it is not a regular file');
    return decode(zlib().gunzipSync(readFileSync(path), { maxOutputLength: MAX_FILE_SIZE })).text;
  } catch (error) {
    throw fileError('read', path, error instanceof RangeError ? new Error(TOO_LARGE) : error);
  }
}

/** Stet judges the parts of `left-pad` or `node.js` one by one, so each has to be known. */
function accepted(entries: readonly string[]): string[] {
  const words: string[] = [];
  for (const entry of entries) {
    if (LETTERS_ONLY.test(entry)) words.push(entry);
    else for (const part of entry.split(/[\s,;./_-]+/)) words.push(part.replace(MARKS, ''));
  }
  return words.filter((word) => word !== '');
}

/** As in cSpell, an entry with a capital is forbidden only as it is written. */
function forbidden(entry: string, isExact: boolean): ForbiddenWord {
  const [word, ...rest] = entry.split(SUGGESTIONS);
  return {
    word: word.trim().replace(MARKS, ''),
    suggestions: rest
      .flatMap((part) => part.split(','))
      .map((part) => part.trim())
      .filter(Boolean),
    isExact: !word.startsWith('~') && (isExact || hasCapital(word)),
  };
}
