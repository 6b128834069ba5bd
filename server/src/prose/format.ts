import type { Block } from './block';
import type { SourceText } from '../text/sourceText';

/**
 * The source from one restart point to the next. Reading from there, in its state, gives what reading from the top
 * gives.
 */
export interface Section {
  readonly end: number;
  /** How many characters past `end` were looked at to read this section. An edit among them makes it stale. */
  readonly lookahead: number;
  /** In order, and never overlapping. */
  readonly blocks: readonly Block[];
  /** What is still open at `end`, such as a string or a listing, in any notation that the format likes. */
  readonly state?: string;
  /** The names that its code uses, from `namesIn`. */
  readonly names?: string;
}

/**
 * Reads the sections from `start`, which is 0 or an earlier section's end, to the end of the source. It never looks
 * before `start`, and never fails. Only the last section may be empty.
 *
 * After an edit the caller stops as soon as a section ends where and as one ended before, so short sections make keys
 * cheap. A format that knows no restart points may give the whole source as one section.
 */
export type Format = (source: Source, start: number, state?: string) => Iterable<Section>;

/** What a format reads. Its length shrinks when the end of an embedded text comes into view. */
export type Source = Pick<SourceText, 'length' | 'slice' | 'lineFrom'>;

/** What is checked in program code besides comments and doc strings. Findings in either are never sure. */
export interface CodeOptions {
  readonly strings?: boolean;
  readonly identifiers?: boolean;
  /** What starts a comment in a commit message, if it is not `#`. */
  readonly commentPrefix?: string;
}
