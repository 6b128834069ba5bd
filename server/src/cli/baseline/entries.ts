import type { BaselineEntry } from '../../store/baseline';
import type { Row } from '../reports/rows';

const CONTEXT_WORDS = 2;
const WORD = /[\p{L}\p{M}\p{N}]+/gu;

const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

/** A finding, as it is compared with a baseline's entries. */
export interface Found {
  readonly entry: BaselineEntry;
  /** These are the nearest words on either side, even on another line. */
  readonly previous: string;
  readonly next: string;
}

export function foundIn(file: string, { finding, before, after, surroundings }: Row): Found {
  const entry = {
    file,
    text: finding.typed.replace(/\s+/g, ' '),
    before: wordsIn(before).slice(-CONTEXT_WORDS).join(' '),
    after: wordsIn(after).slice(0, CONTEXT_WORDS).join(' '),
  };
  const [left, right] = surroundings.map(wordsIn);
  return { entry, previous: left.at(-1) ?? '', next: right.at(0) ?? '' };
}

/** An entry matches a finding that has its text and its key. An entry whose key is false matches nothing. */
export interface Match {
  readonly ofEntry: (entry: BaselineEntry) => string | false;
  readonly ofFound: (found: Found) => string;
}

const contextOf = ({ before, after }: BaselineEntry): string => `${before}\n${after}`;

export const IN_SAME_WORDS: Match = { ofEntry: contextOf, ofFound: ({ entry }) => contextOf(entry) };

const isBare = ({ before, after }: BaselineEntry): boolean => before === '' && after === '';

/**
 * The strictest comes first. One word in common lets an entry survive when its line is edited or wrapped anew. An entry
 * with no words around it matches any finding of its text, so it chooses last.
 */
export const MATCHES: readonly Match[] = [
  { ...IN_SAME_WORDS, ofEntry: (entry) => !isBare(entry) && contextOf(entry) },
  { ofEntry: ({ before }) => wordsIn(before).at(-1) ?? false, ofFound: ({ previous }) => previous },
  { ofEntry: ({ after }) => wordsIn(after).at(0) ?? false, ofFound: ({ next }) => next },
  IN_SAME_WORDS,
  { ofEntry: (entry) => isBare(entry) && '', ofFound: () => '' },
];

/** Gives a test of whether a file's text still holds the words of an entry, typo or not. */
export function holderOf(source: string): (entry: BaselineEntry) => boolean {
  const spaced = (text: string): string => ` ${wordsIn(text).join(' ')} `;
  const words = spaced(source);
  return ({ before, text, after }) => words.includes(spaced(`${before} ${text} ${after}`));
}
