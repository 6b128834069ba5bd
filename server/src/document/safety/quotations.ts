import { looksLikeCode } from '../../prose/reading/looksLikeCode';
import { type FixContext, joined } from './fixContext';

/** An apostrophe inside a word neither opens nor closes a quotation. */
const QUOTATION =
  /(?<!\d)"[^"]*"|[“„][^“”]*[“”]|«[^»]*»|「[^」]*」|(?<![\p{L}\d\uFFFC])['‘](?:[^'’]|(?<=\p{L})['’](?=\p{L}))*['’]/gu;
const QUOTING_TAG = /<(q|quote|cite|output)[\s>](?![^]*<\/\1>)|\\enquote\{[^{}]*$|#quote(?:\([^()]*\))?\[[^[\]]*$/i;

/** How a program begins a message, and how a test's comment says which message it expects. */
const MESSAGE_PREFIX = new RegExp(
  [
    String.raw`\b(?:error|warning|fatal|panic|usage|Error|ERROR|FATAL|\w+(?:Error|Exception|Warning))(?:\[\w+\])?: `,
    String.raw`\b(?:DEBUG|INFO|WARN|ERROR)\b|\d\d:\d\d:\d\d|(?:\/\/|#) ?=>|\/\/~|\bCHECK[A-Z-]*:|\bexpected-[a-z]+\b`,
  ].join('|'),
);
const PROMPT = /^[\s>/*#]*\$ \S/;
/** Words that announce what a program prints, up to their colon. */
const ANNOUNCEMENT = new RegExp(
  String.raw`\b(?:outputs?|print(?:s|ed)?|displays?|says|logs|emits|fails with|(?:error|this|the) message` +
    String.raw`|stdout|stderr|(?:an|this|following) (?:error|warning)|(?:will|should|'ll) see)\b[^.:]{0,40}:` +
    String.raw`(?=[\s*_<]|$)`,
  'i',
);
const ENDS_IN_COLON = /:\W*$/;
const LIST_ITEM = /^\W*(?:[-*+]|\d+\.) /;
/** A line that starts as a comment, a quotation or an item does is judged by its reader. */
const MARKED_LINE = /^(?:\/\/|[#*>-])/;

const CODE_NAMES = 'highlight|code|console|terminal|output|mermaid|listing';
/** An element that is open here, and whose attributes say that it holds code. */
const CODE_ELEMENT = new RegExp(
  String.raw`<(\w+)\s[^<>]*(?:translate="?no|class="[^"]*\b(?:${CODE_NAMES}|notranslate)\b)(?![^]*</\1>)`,
);
/** Text whose next template tag closes a listing, and the C in the comment above Go's `import "C"`. */
const BEFORE_END_OF_CODE = new RegExp(
  String.raw`^(?:(?!\{%|\{\{[<%])[^])*(?:\{%-? *end|\{\{[<%] */ *)(?:${CODE_NAMES})` +
    String.raw`|^(?:(?:(?!\*/)[^])*\*/|.*(?:\r?\n//.*)*)\r?\nimport "C"`,
);

/** Whether the text is in quotation marks. It is then someone else's: a message, a title, or a misspelling on show. */
export function isQuoted({ prose, source }: FixContext): boolean {
  const at = prose.before.length;
  const quotations = [...joined(prose).matchAll(QUOTATION)];
  return (
    quotations.some(({ 0: text, index }) => index < at && at < index + text.length) || QUOTING_TAG.test(source.before)
  );
}

/** Whether the text is code that the format's reader does not set apart. */
export function isCode({ line, source }: FixContext): boolean {
  const text = joined(line).trim();
  return (
    (!MARKED_LINE.test(text) && looksLikeCode(text)) ||
    CODE_ELEMENT.test(source.before) ||
    BEFORE_END_OF_CODE.test(source.after)
  );
}

/** Whether the text is what a program prints, by its own line, its paragraph or the one before. */
export function isOutput({ line, above }: FixContext): boolean {
  if (MESSAGE_PREFIX.test(line.before)) return true;
  const blank = above.findIndex(isBlank);
  const lines = [line.before, ...above.slice(0, blank < 0 ? undefined : blank)];
  if (lines.some((each) => PROMPT.test(each) || ANNOUNCEMENT.test(each))) return true;

  const lead = (blank < 0 ? undefined : above.slice(blank).find((each) => !isBlank(each))) ?? '';
  return ANNOUNCEMENT.test(lead) && ENDS_IN_COLON.test(lead) && !LIST_ITEM.test(lines.at(-1) ?? '');
}

function isBlank(line: string): boolean {
  return line.trim() === '';
}
