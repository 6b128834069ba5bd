import { isComponent, isMarkdown, isProgram } from '../../prose/languages';
import { indentOf } from '../../prose/reading/lines';
import { type FixContext, joined, type Sides, within } from './fixContext';
import { underlineOf } from './layout';

/** A heading of Markdown, AsciiDoc or Typst, and the title of an AsciiDoc block. */
const HEADING = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?[#=]{1,6}\s|^\.[^\s.]|^\s*\.\. (?:rubric|topic|contents)::/;
/** The same in a doc comment, where a lone `#` is the comment's own mark. */
const HEADING_IN_COMMENT = /^\s*(?:[^\w\s]{1,3}\s+)(?:#{1,6}|={1,6})\s|^\s*(?:#{2,6}|={1,6}|=head\d|=item)\s/;
/** A headline of Org, and the title of its document. */
const HEADING_IN_ORG = /^\*+ |^#\+title:/i;
/** The title in front matter, by which other pages may name a page, and from which its address may be made. */
const TITLE_KEY = /^title *[:=][\s"']*/i;
/** An HTML heading, unless its anchor is given and so does not depend on its text. */
const HEADING_TAG = /<(h[1-6])(?![^<>]*\sid=)[^<>]*>(?![^]*<\/\1>)/i;
/** What tools that make anchors disagree on, such as digits, accents and code. */
const UNSTABLE = /[^a-zA-Z\s'’,.!?()-]/;
/** What an anchor or a wrapped reference may have between two words. */
const SEPARATOR = '(?:%[0-9a-f]{2}|[^a-z]){0,40}?';

const OPENS_REFERENCE = /(?:[#[`<:|"'“‘/=_+-]|%20|parent: +|::\*|\[[^\]]*|<<[^>]*|(?<![\w`])`[^\s`][^`]*)$/;
const CLOSES_REFERENCE = /^(?:_|\]\]|>>|-[a-z\d])/i;
/** The text of a link that gives its target is free to differ from the title. */
const ENDS_LINK_TEXT = /^[^[\]\n]*\]\(/;
const MAX_REFERENCE_LENGTH = 200;

/**
 * If the fix is in a heading or a glossary's term, gives the words that any reference to it must hold. They match an
 * anchor by any tool's rules, and the title itself. `typed` stands in place of the finding.
 */
export function titlePattern(context: FixContext, typed = context.finding.typed): RegExp | undefined {
  if (!isTitle(context)) return undefined;
  // In other formats a heading or a glossary's term may share its paragraph with the lines around it.
  const { language } = context;
  const mayWrap = isMarkdown(language) || language === 'html' || isComponent(language);
  const { before, after } = mayWrap ? context.prose : within(context.prose, /\n/);
  return patternOf(joined(within({ before, after: typed + after.slice(context.finding.typed.length) }, UNSTABLE)));
}

/** In reStructuredText, a link that gives its target also defines its text as a name, which others may use alone. */
export function definesUsedName({ language, source }: FixContext, document: { readonly text: string }): boolean {
  const before = /`([^`<>]*)$/.exec(source.before)?.[1];
  const after = /^([^`<>]*)<[^`<>]+>`_(?!_)/.exec(source.after)?.[1];
  const name = language !== 'markdown' && before !== undefined && after !== undefined && patternOf(before + after);
  return name ? new RegExp(`${name.source}[^a-z<\`]*\`?_`, 'i').test(document.text) : false;
}

function patternOf(title: string): RegExp | undefined {
  const words = title.match(/[a-z]+/gi);
  return words ? new RegExp(`(?<![a-z])${words.join(SEPARATOR)}(?![a-z])`, 'gi') : undefined;
}

/** Whether the words stand alone on a line of the text, as a heading's do. */
export function hasHeading(title: RegExp, text: string): boolean {
  return [...text.matchAll(title)].some(
    (match) => !/[a-z]/i.test(joined(lineAround(match)).replace(/<.*?>|\{.*/g, '')),
  );
}

export function isTitle(context: FixContext): boolean {
  const { language, line, source } = context;
  const heading = isProgram(language) ? HEADING_IN_COMMENT : language === 'org' ? HEADING_IN_ORG : HEADING;
  if (isMarkdown(language) && TITLE_KEY.test(line.before)) return true;
  return heading.test(joined(line)) || HEADING_TAG.test(source.before) || endsAsTitle(context);
}

/** Whether an underline or a definition follows the paragraph. */
function endsAsTitle({ language, line, prose, below }: FixContext): boolean {
  const next = below.at(prose.after.trimEnd().split('\n').length - 1) ?? '';
  // Indentation means nothing among tags.
  if (language === 'html' || language === 'xml' || isComponent(language)) return false;
  if (language === 'restructuredtext' && next.trim() !== '' && indentOf(next) > indentOf(joined(line))) return true;
  return underlineOf(next) !== undefined || /^:\s|^ {2}\S/.test(next);
}

/** Whether the text names the title in a link or an anchor, and not merely in a sentence or another heading. */
export function refersTo(title: RegExp, text: string): boolean {
  for (const match of text.matchAll(title)) {
    const { before, after } = lineAround(match);
    if (ENDS_LINK_TEXT.test(after) || TITLE_KEY.test(before)) continue;
    const isSlug = title.source.includes(SEPARATOR) && !/\s/.test(match[0]);
    if (isSlug || OPENS_REFERENCE.test(before) || CLOSES_REFERENCE.test(after)) return true;
  }
  return false;
}

function lineAround({ 0: words, index, input }: RegExpExecArray): Sides {
  const end = index + words.length;
  const before = input.slice(Math.max(0, index - MAX_REFERENCE_LENGTH), index);
  return within({ before, after: input.slice(end, end + MAX_REFERENCE_LENGTH) }, /[\r\n]/);
}
