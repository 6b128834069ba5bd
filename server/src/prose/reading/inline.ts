import { OPAQUE } from '../../engine/finding';
import type { BlockBuilder } from '../block';
import { tagRole } from '../htmlTags';
import { matchFrom } from './lines';
import { Matcher } from './matcher';

/**
 * What markup does to the prose:
 * - `opaque` stands for code or an address, `silent` for nothing, and `space` for a space. `break` ends the paragraph.
 * - `gap` parts two columns, whose words have nothing to do with each other.
 * - `phrase` holds part of the sentence between its marks, and `aside` holds prose that is no part of it.
 * - `escape` stands for its last character. `entity` and `tag` are HTML's.
 */
export type InlineRole =
  'opaque' | 'silent' | 'space' | 'gap' | 'break' | 'phrase' | 'aside' | 'escape' | 'entity' | 'tag';

/**
 * One kind of inline markup. The patterns are global, and markup whose `close` is not in the paragraph is plain text.
 */
export interface InlineRule {
  readonly role: InlineRole;
  readonly open: RegExp;
  readonly close?: RegExp;
}

export const rule = (role: InlineRole, open: RegExp, close?: RegExp): InlineRule => ({ role, open, close });

export const ADDRESS = rule(
  'opaque',
  /\b(?:(?:https?|ftp|file):\/\/|www\.|mailto:)[^\s<>[\]`"]*[^\s<>[\]`?!.,:;*_~)'"’”]/g,
);
export const ENTITY = rule('entity', /&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|[a-zA-Z]\w{1,31});/g);
/** A wide space between two columns. The space after a sentence or a label is none, however wide. */
export const COLUMN_GAP = rule('gap', /(?<=[^\s.!?:,;])(?: {3}| {0,2}\t)[ \t]*(?=\S)/g);
export const BACKTICKS = [rule('opaque', /``+/g, /``+/g), rule('opaque', /`/g, /`/g)];

/** A line break that is more than LF: CRLF, or one with a hard break's spaces before it or markers after it. */
const LINE_BREAK = / {2}\r?\n[ \t]*|\r?\n[ \t]+|\r\n/g;
const SOFT_HYPHEN = '\u00AD';

/** Adds text without inline markup. The markers at the start of its later lines have been turned into spaces. */
export function addLines(builder: BlockBuilder, start: number, text: string): void {
  let at = 0;
  for (let found = text.includes('\n') && LINE_BREAK.exec(text); found; found = LINE_BREAK.exec(text)) {
    builder.text(start + at, text.slice(at, found.index));
    at = LINE_BREAK.lastIndex;
    if (found[0] === '\r\n') builder.lineBreak(start + found.index, start + at);
    else builder.standIn(start + found.index, start + at, '\n');
  }
  builder.text(start + at, text.slice(at));
}

/** Whether a link's text is one word of its address on the web, and so the name of a site, a project or a person. */
export function namesTarget(text: string, target: string): boolean {
  const parts = /^\W*https?:\/\/([^\s#]*)/.exec(target.toLowerCase())?.[1].split(/[^\w-]+/);
  return parts?.includes(text.toLowerCase()) ?? false;
}

export function addEntity(builder: BlockBuilder, start: number, entity: string): void {
  // Most documents have no entity, and never load the tables.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { decodeHTMLStrict }: typeof import('../htmlLibraries') = require('../htmlLibraries');
  const decoded = decodeHTMLStrict(entity);
  if (decoded !== SOFT_HYPHEN) builder.standIn(start, start + entity.length, decoded === entity ? OPAQUE : decoded);
}

export function addTag(builder: BlockBuilder, start: number, tag: string): void {
  const name = /^<\/?([\w-]*)/.exec(tag)?.[1] ?? '';
  // A component's marks stand apart from the words that it holds.
  if (/^[A-Z][a-z]/.test(name)) return builder.standIn(start, start + tag.length, ` ${OPAQUE} `);
  const role = tagRole(name);
  if (role === 'block') builder.breakBlock(start, start + tag.length);
  else if (role !== 'phrase') builder.standIn(start, start + tag.length, role === 'space' ? ' ' : OPAQUE);
}

/** Adds the prose of `text`, which is at `start` in the source, to the block being built. */
export function addInline(builder: BlockBuilder, start: number, text: string, rules: readonly InlineRule[]): void {
  const matcher = new Matcher(rules, text);
  // A close that is missing once is missing for all later marks too, and is not searched for again.
  const unclosed: InlineRule[] = [];
  const mayClose = (each: InlineRule): boolean => !unclosed.includes(each);
  let at = 0;
  for (let found = matcher.next(at); found; found = matcher.next(at, mayClose)) {
    const {
      rule: { role, close },
      match: { index: from, 0: mark },
    } = found;
    const inner = from + mark.length;
    const closing = close && matchFrom(close, text, inner);
    if (closing === null) {
      unclosed.push(found.rule);
      continue;
    }
    addLines(builder, start + at, text.slice(at, from));
    at = closing ? closing.index + closing[0].length : inner;
    if (closing && role === 'phrase' && namesTarget(text.slice(inner, closing.index), closing[0])) {
      builder.opaque(start + from, start + at);
    } else if (closing && (role === 'phrase' || role === 'aside')) {
      if (role === 'aside') builder.standIn(start + from, start + inner, ` ${OPAQUE} `);
      builder.enclose(() => addInline(builder, start + inner, text.slice(inner, closing.index), rules));
      if (role === 'aside') builder.standIn(start + closing.index, start + at, ` ${OPAQUE} `);
    } else {
      addMark(builder, start + from, text.slice(from, at), role);
    }
  }
  addLines(builder, start + at, text.slice(at));
}

function addMark(builder: BlockBuilder, start: number, mark: string, role: InlineRole): void {
  const end = start + mark.length;
  if (role === 'opaque') builder.opaque(start, end, mark);
  else if (role === 'space') builder.standIn(start, end, ' ');
  else if (role === 'gap') builder.standIn(start, end, ` ${OPAQUE} `);
  else if (role === 'escape') builder.standIn(start, end, mark.slice(-1));
  else if (role === 'break') builder.breakBlock(start, end);
  else if (role === 'entity') addEntity(builder, start, mark);
  else if (role === 'tag') addTag(builder, start, mark);
}
