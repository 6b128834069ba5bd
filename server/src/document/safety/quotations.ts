import { indentOf } from '../../prose/reading/lines';
import { looksLikeCode } from '../../prose/reading/looksLikeCode';
import { type FixContext, joined } from './fixContext';

/** An apostrophe inside a word neither opens nor closes a quotation. */
const QUOTATION =
  /(?<!\d)"[^"]*"|[“„][^“”]*[“”]|«[^»]*»|「[^」]*」|(?<![\p{L}\d\uFFFC])['‘](?:[^'’]|(?<=\p{L})['’](?=\p{L}))*['’]/gu;
const QUOTING_TAG = /<(q|cite|output)[\s>](?![^]*<\/\1>)|\\enquote\{[^{}]*$|#quote(?:\([^()]*\))?\[[^[\]]*$/i;

/** How a program begins a message, and how a test's comment says which message it expects. */
const MESSAGE_PREFIX = new RegExp(
  [
    String.raw`\b(?:error|warning|fatal|panic|usage|Error|ERROR|FATAL|\w+(?:Error|Exception|Warning))(?:\[\w+\])?: `,
    String.raw`\b(?:DEBUG|INFO|WARN|ERROR)\b|\d\d:\d\d:\d\d|(?:\/\/|#) ?=>|\/\/~|\bCHECK[A-Z-]*:|\bexpected-[a-z]+\b`,
  ].join('|'),
);
const PROMPT = /^[\s>/*#]*\$ \S/;
/** Words that announce what a program prints, up to their colon. */
const ANNOUNCEMENT =
  /\b(?:outputs?|print(?:s|ed)?|displays?|says|logs|emits|fails with|(?:error|this|the) message|stdout|stderr|(?:an|this|following) (?:error|warning)|(?:will|should|'ll) see)\b[^.:]{0,40}:(?=[\s*_<]|$)/i;
const SET_OFF = /^\s*(?:>|<blockquote|_{4}|\[quote|\\begin\{quot|[a-z])/;

/** Whether the text is in quotation marks. It is then someone else's: a message, a title, or a misspelling on show. */
export function isQuoted({ prose, source }: FixContext): boolean {
  const at = prose.before.length;
  const quotations = [...joined(prose).matchAll(QUOTATION)];
  return (
    quotations.some(({ 0: text, index }) => index < at && at < index + text.length) || QUOTING_TAG.test(source.before)
  );
}

/** Whether the text is a program's output or code that no markup sets apart. */
export function isSample({ line, above }: FixContext): boolean {
  if (
    MESSAGE_PREFIX.test(line.before) ||
    looksLikeCode(
      joined(line)
        .trim()
        .replace(/^(?:\/\/|[#*>-]).*/, ''),
    )
  )
    return true;
  const blank = above.findIndex(isBlank);
  const lines = [line.before, ...above.slice(0, blank < 0 ? undefined : blank)];
  if (lines.some((each) => PROMPT.test(each) || ANNOUNCEMENT.test(each))) return true;

  const lead = blank < 0 ? undefined : above.slice(blank).find((each) => !isBlank(each));
  if (lead === undefined || !ANNOUNCEMENT.test(lead)) return false;
  const first = blank === 0 ? joined(line) : above[blank - 1];
  return SET_OFF.test(first) || indentOf(first) > indentOf(lead);
}

function isBlank(line: string): boolean {
  return line.trim() === '';
}
