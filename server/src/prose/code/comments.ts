import type { Paragraphs } from '../reading/byLine';
import { indentOf, prefixLength } from '../reading/lines';
import { looksLikeCode, readsAsProse } from '../reading/looksLikeCode';
import type { SourceLine } from '../../text/sourceText';
import { COMMENT_MARKUP, HEAD, LISTINGS, PRAGMA } from './commentSyntax';

/** What a comment's earlier lines have shown. */
export interface CommentState {
  /** The index in LISTINGS of the one that is open. */
  listing?: number;
  /** The indent of the last line of prose. */
  indent?: number;
  /** Whether a blank line has come since the last line of prose, and whether that line announced a listing. */
  afterBlank?: boolean;
  announced?: boolean;
}

/** How much further than its prose a comment indents an example. */
const EXAMPLE_INDENT = 2;
const RULE = /^[-=~*#/_+^]{3,} */;
const ANNOUNCEMENT = /^\.\. (?:code|code-block|sourcecode|math|doctest)::|^(?!\.\. ).*::$/;
/** Code that is commented out may have a comment of its own. */
const TRAILING_COMMENT = /(?<=[;{},)])\s+(?:\/\/|#) .*/;
const HEADING = /^(?:#{1,6} |={1,6} |=head\d)/;
const WORDS = /\p{L}/u;

/** Reads one line of a comment or doc string, less its comment marks. */
export function readCommentLine(
  line: SourceLine,
  from: number,
  to: number,
  state: CommentState,
  paragraphs: Paragraphs,
): void {
  const content = line.text.slice(from, to);
  const text = content.trim();
  if (isInListing(text, state)) return;
  if (text === '') state.afterBlank = true;
  if (!WORDS.test(text)) return;

  const indent = indentOf(content);
  const head = prefixLength(RULE, text) || prefixLength(HEAD, text);
  const isSetOff = state.afterBlank && indent >= (state.indent ?? Infinity) + EXAMPLE_INDENT;
  if (isSetOff && (state.announced || !(readsAsProse(text) || (head > 0 && text[0] !== '#')))) return;
  state.announced = ANNOUNCEMENT.test(text);
  if (text.startsWith('.. ')) state.indent = indent;
  if (PRAGMA.test(text) || (head === 0 && looksLikeCode(text.replace(TRAILING_COMMENT, '')))) return;

  if (head > 0 || indent + EXAMPLE_INDENT <= (state.indent ?? 0)) paragraphs.end();
  state.indent = indent;
  state.afterBlank = false;
  paragraphs.add(line, to - content.trimStart().length + head, to, COMMENT_MARKUP);
  if (head > 0 && HEADING.test(text)) paragraphs.end();
}

function isInListing(text: string, state: CommentState): boolean {
  if (state.listing !== undefined) {
    const { close, keepsLast } = LISTINGS[state.listing];
    if (close ? !close.test(text) : text !== '') return true;
    state.listing = undefined;
    if (close && !keepsLast) return true;
  }
  const index = LISTINGS.findIndex(({ open }) => open.test(text));
  if (index >= 0) state.listing = index;
  return index >= 0;
}
