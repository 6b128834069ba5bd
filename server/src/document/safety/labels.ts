import { COMMANDS } from '../../prose/latex/commands';
import { isMarkdown } from '../../prose/languages';
import { type FixContext, joined, within } from './fixContext';

/** A tag, a handle, a path, an option or a slug: `#label`, `@key`, `(target)=`, `a/b`, `--flag`, `one-two-three`. */
const NAME = /[#@$=\\/_{}<>|^]|^\W*[-:.%&][a-z](?<!\.\.\..|.--.)|[a-z][.:]+[a-z](?<!\.\.\..)|[a-z]-[a-z]+-[a-z]/i;
/** A link's target with spaces in it, and an option of a form whose text is its value. */
const IN_VALUE = /\]\([^()]*$|<option(?![^<>]*\svalue=)[^<>]*>[^<]*$/;
/** The argument of a MyST directive, one of its options, and the label that links a tab of MkDocs to others. */
const DIRECTIVE_LINE = /^[\s>]*(?:[:`~]{3,} *\{(?!admonition)|:[\w-]+: |===[!+]* "|\/{3,} *tab\b)/;
/** What follows the bar of a wikilink is its target in some wikis, such as GitHub's. */
const IN_WIKILINK = /\[\[[^[\]]*$/;
/** In plain text, a word that touches a tag or a brace may be part of some unknown format's code. */
const TOUCHES_MARKUP = /[<>{}]/;
const LATEX_ARGUMENT = /\\([a-zA-Z]+)\*?(?:\[[^[\]]*\]|\{[^{}]*\})*\{([^{}]*)$/;
/** The target of a link that is open here: in Markdown or reStructuredText, and in HTML, AsciiDoc or Org. */
const TARGET_AFTER = /^[^[\]`<]*(\]\([^()]*\)|\]\[[^[\]]*\]|<[^<>]*>`)/;
const TARGET_BEFORE = /<a\s[^<>]*>(?=[^<]*$)|(?:\b(?:link|xref):[^\s[]*\[|<<[^\s,<>]*,|\[\[[^[\]]*\]\[)(?=[^\]>]*$)/;
/** An unknown command's argument with more words than this is a sentence, and no key. */
const MAX_KEY_WORDS = 4;

/** Whether the text is a name that something may look up, so that it has to keep its spelling. */
export function isLabel(context: FixContext): boolean {
  const { language, prose, line } = context;
  return (
    isInBrackets(context) ||
    isOwnTarget(context) ||
    IN_VALUE.test(line.before) ||
    NAME.test(joined(within(prose, /\s/))) ||
    (isMarkdown(language) && (DIRECTIVE_LINE.test(joined(line)) || IN_WIKILINK.test(line.before))) ||
    (language === 'plaintext' && TOUCHES_MARKUP.test(joined(within(line, /\s/)).replace(/^>+/, ''))) ||
    (language === 'latex' && isLatexKey(context))
  );
}

/** Brackets stay in the prose where their text is the label of a link or a footnote, or the target of a wikilink. */
function isInBrackets({ prose: { before, after } }: FixContext): boolean {
  return before.lastIndexOf('[') > before.lastIndexOf(']') && after.includes(']');
}

/** A link's text that repeats its target, such as a heading in a table of contents, has to change along with it. */
function isOwnTarget({ finding, source }: FixContext): boolean {
  const target = TARGET_AFTER.exec(source.after)?.[1] ?? TARGET_BEFORE.exec(source.before)?.[0] ?? '';
  return target
    .toLowerCase()
    .split(/%20|[^a-z]+/)
    .includes(finding.typed.toLowerCase());
}

function isLatexKey({ source }: FixContext): boolean {
  const [, command, before] = LATEX_ARGUMENT.exec(source.before) ?? [];
  if (command === undefined || command === 'begin' || COMMANDS.has(command)) return false;
  return (before + source.after.split('}', 1)[0]).trim().split(/\s+/).length <= MAX_KEY_WORDS;
}
