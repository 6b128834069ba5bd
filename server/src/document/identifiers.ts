import type { Finding, Span } from '../engine';
import type { CheckedDocument } from './checkedDocument';

/** A name is read this many characters to either side of a word at most. */
const REACH = 200;
const NAME_PART = /^[\p{L}\p{M}\p{N}_$]*/u;
const NAME_PART_BEFORE = /(?<![\p{L}\p{M}\p{N}_$])[\p{L}\p{M}\p{N}_$]*$/u;

/** The whole name that the finding is a word of. Undefined for a finding in prose, a comment or a string. */
export function identifierOf(document: CheckedDocument, { start, end }: Finding): Span | undefined {
  const [block] = document.blocksAt({ start: start + 1, end: Math.max(start + 1, end - 1) });
  if (!block?.guard?.checksNames) return undefined;
  const before = NAME_PART_BEFORE.exec(document.slice(start - REACH, start))?.[0] ?? '';
  const after = NAME_PART.exec(document.slice(end, end + REACH))?.[0] ?? '';
  return { start: start - before.length, end: end + after.length };
}
