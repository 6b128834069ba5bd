import { literalPattern } from '../../text/literalPattern';

/** A comment, string or other stretch of a program in which the language's other marks mean nothing. */
export interface Construct {
  /**
   * `doc` is a string that documents. `other` is never checked: a regular expression, a character, a heredoc of data.
   * `element` is JSX, and `label` the value of one of its attributes that people read.
   */
  readonly kind: 'comment' | 'doc' | 'string' | 'other' | 'element' | 'label';
  /** A global pattern, over one line. */
  readonly open: RegExp;
  /**
   * The closing mark, in which `$1` is the first group of `open`. With none, and no `ends`, the match of `open` is all
   * of it.
   */
  readonly close?: string;
  /**
   * - `line`: with its line at the latest.
   * - `label`: at a line that holds only `close`. It starts on the next line, as a heredoc does.
   * - `dedent`: before a line that is indented no more than its key. It starts on the next line too.
   */
  readonly ends?: 'line' | 'label' | 'dedent';
  /** The escape character, which makes the one after it plain. */
  readonly escape?: string;
  /** The mark that opens a nested construct of the same kind. */
  readonly nests?: string;
  /**
   * The mark that opens code inside the construct. The code ends at the bracket that matches the mark's last character.
   */
  readonly interpolates?: string;
  /** What the last character of the last line of code must match. */
  readonly after?: RegExp;
}

export type Syntax = readonly Construct[];

/**
 * An open construct: its index in the syntax, or one of the constants below; its closing mark, or its element's name;
 * and its depth, or the indent of its key or its element's line.
 */
export type Frame = [construct: number, close: string, count: number];
/** Code inside a template string or an element. */
export const CODE = -1;
/** The inside of a tag of JSX, and what an element holds between its tags. */
export const TAG = -2;
export const CHILDREN = -3;

const literally = (mark: string): RegExp => new RegExp(literalPattern(mark), 'g');
const pattern = (open: string | RegExp): RegExp => (typeof open === 'string' ? literally(open) : open);

export const lineComment = (open: string | RegExp): Construct => ({
  kind: 'comment',
  open: pattern(open),
  ends: 'line',
});
export const blockComment = (open: string | RegExp, close: string): Construct => ({
  kind: 'comment',
  open: pattern(open),
  close,
});
export const nestedComment = (open: string, close: string): Construct => ({
  ...blockComment(open, close),
  nests: open,
});
export const rawString = (open: string | RegExp, close = String(open)): Construct => ({
  kind: 'string',
  open: pattern(open),
  close,
});
export const longString = (open: string | RegExp, close = String(open)): Construct => ({
  ...rawString(open, close),
  escape: '\\',
});
export const shortString = (open: string | RegExp, close = String(open)): Construct => ({
  ...longString(open, close),
  ends: 'line',
});
export const heredoc = (open: RegExp): Construct => ({ kind: 'string', open, close: '$1', ends: 'label' });
export const other = (open: RegExp, close?: string): Construct => ({ kind: 'other', open, close });
export const doc = (construct: Construct, after?: RegExp): Construct => ({ ...construct, kind: 'doc', after });
export const template = (construct: Construct, interpolates: string): Construct => ({ ...construct, interpolates });

// A colon before the slashes makes an address.
export const SLASHES = lineComment(/(?<!\w:)\/\/[/!]*<?|\/\/(?= )/g);
export const STARS = blockComment('/*', '*/');
