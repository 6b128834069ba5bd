import { SCISSORS } from './commitComments';
import type { Format } from './format';
import { byLine, type Paragraphs } from './reading/byLine';
import { ADDRESS, BACKTICKS, type InlineRule, rule } from './reading/inline';
import { prefixLength } from './reading/lines';
import { looksLikeCode, readsAsProse } from './reading/looksLikeCode';
import type { SourceLine } from '../text/sourceText';

interface MessageState {
  part: 'subject' | 'body' | 'listing' | 'diff';
  inParagraph?: boolean;
}

const DIFF = /^diff --git /;
/** A line that starts with the number of an issue looks like a comment, but `git commit -m` keeps it. */
const ISSUE_NUMBER = /^#\d/;
/** What Git writes for a merge, a revert or a cherry-pick. */
const GENERATED =
  /^(?:Merge (?:branch|tag|pull request|remote-tracking|commit) |This reverts commit |\(cherry picked from )/;
const TRAILER =
  /^(?!BREAKING-CHANGE)(?:[A-Z][a-z]*(?:-[A-Za-z]+)+|Fixes|Closes|Resolves|Refs?|Link|Bug|Cc|See|Author): /;
const NAMES_PERSON = /^\S+-by:|>$/i;
/** The type and scope of a conventional commit, or the part of the project that a subject names. */
const SUBJECT_PREFIX = /^(?:(?:fixup|squash|amend)! |\[[^\]]*\] ?|[\w./,*-]+(?:\([^()]*\))?!?: ){0,4}/;
const BULLET = /^\s*(?:[-*+•]|\d{1,3}[.)])\s+(?:\[[ x]\] |[a-z]+(?:\([^()]*\))?!?: )?/;
const INDENTED = /^(?: {2}|\t)/;

const MARKUP: readonly InlineRule[] = [
  ...BACKTICKS,
  ADDRESS,
  rule('opaque', /\b(?=[a-f]{0,39}\d)[\da-f]{7,40}\b|(?<!\w)'[\w./-]+'(?!\w)/g),
];

export function commitMessage(commentPrefix = '#'): Format {
  return byLine<MessageState>({ part: 'subject' }, (line, state, paragraphs) =>
    readLine(line, state, paragraphs, commentPrefix),
  );
}

function readLine(line: SourceLine, state: MessageState, paragraphs: Paragraphs, commentPrefix: string): void {
  const { text } = line;
  const isComment = text.startsWith(commentPrefix) && !ISSUE_NUMBER.test(text);
  const { part, inParagraph } = state;
  state.inParagraph = undefined;
  if (part === 'diff' || DIFF.test(text) || SCISSORS.test(text)) state.part = 'diff';
  else if (text.trimStart().startsWith('```')) state.part = part === 'listing' ? 'body' : 'listing';
  else if (part !== 'listing' && text.trim() !== '' && !isComment) {
    state.part = 'body';
    if (GENERATED.test(text)) return;
    const bullet = prefixLength(BULLET, text);
    if (part === 'subject')
      return paragraphs.addAlone(line, bullet || prefixLength(SUBJECT_PREFIX, text), text.length, MARKUP);
    const isSetOff = !inParagraph && INDENTED.test(text) && !readsAsProse(text);
    if (bullet > 0) paragraphs.end();
    else if (
      (TRAILER.test(text) && (NAMES_PERSON.test(text) || !readsAsProse(text))) ||
      isSetOff ||
      looksLikeCode(text.trim())
    )
      return;
    state.inParagraph = true;
    paragraphs.add(line, bullet || prefixLength(/^[\s>]*/, text), text.length, MARKUP);
  }
}
