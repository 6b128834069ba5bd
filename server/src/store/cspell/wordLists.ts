import { readFileSync, statSync } from 'node:fs';
import type { ForbiddenWord } from '../../engine';
import { decode } from '../encodings';
import { fileError, MAX_FILE_SIZE, readTextFile, TOO_LARGE } from '../textFile';
import { zlib } from './libraries';

export interface Words {
  readonly userWords: readonly string[];
  readonly ignoredWords: readonly string[];
  readonly forbiddenWords: readonly ForbiddenWord[];
}

/** `wrong:right` or `wrong->right, other`. */
const SUGGESTIONS = /:|->/;
/** `~` marks a word that matches in any case, and `*` and `+` mark the parts of compounds. */
const MARKS = /^[~*+]+|(?<=\p{L})[*+]$/gu;

/** Sorts the entries of cSpell's `words`, `ignoreWords` and `flagWords`. An entry of `words` that starts with `!` is forbidden. */
export function wordsOf(
  words: readonly string[],
  ignoreWords: readonly string[] = [],
  flagWords: readonly string[] = [],
): Words {
  const isNegated = (entry: string): boolean => entry.startsWith('!');
  const negated = (entries: readonly string[]): string[] => entries.filter(isNegated).map((entry) => entry.slice(1));
  const plain = (entries: readonly string[]): string[] => entries.filter((entry) => !isNegated(entry));
  return {
    userWords: plain(words).flatMap(accepted),
    ignoredWords: [...plain(ignoreWords), ...negated(flagWords)].flatMap(accepted),
    forbiddenWords: [...plain(flagWords), ...negated(words)].map(forbidden).filter(({ word }) => word !== ''),
  };
}

/** A word that is ignored is not forbidden. */
export function joinWords(lists: readonly Words[]): Words {
  const ignoredWords = lists.flatMap((list) => list.ignoredWords);
  const ignored = new Set(ignoredWords.map((word) => word.toLowerCase()));
  const forbiddenWords = lists
    .flatMap((list) => list.forbiddenWords)
    .filter(({ word }) => !ignored.has(word.toLowerCase()));
  return { userWords: lists.flatMap((list) => list.userWords), ignoredWords, forbiddenWords };
}

/** The entries of a file that has one on each line, and comments after `#`. It may be compressed with gzip. */
export function readEntries(path: string): string[] {
  const text = path.endsWith('.gz') ? readCompressed(path) : readTextFile(path).text;
  return text
    .split(/[\r\n]+/)
    .map((line) => line.split('#', 1)[0].trim())
    .filter((line) => line !== '');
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
function accepted(entry: string): string[] {
  return entry
    .split(/[\s,;./_-]+/)
    .map((word) => word.replace(MARKS, ''))
    .filter((word) => word !== '');
}

function forbidden(entry: string): ForbiddenWord {
  const [word, ...rest] = entry.split(SUGGESTIONS);
  return {
    word: word.trim().replace(MARKS, ''),
    suggestions: rest
      .flatMap((part) => part.split(','))
      .map((part) => part.trim())
      .filter(Boolean),
  };
}
