/** The blocks that Markdown's dialects set apart: admonitions, tabs, and directives in fences. */
import type { BlockContext, BlockParser, Line, MarkdownConfig } from '@lezer/markdown';
import { isProgram, languageOf } from '../languages';
import { prefixLength } from '../reading/lines';
import { setOf } from '../reading/names';
import { TITLED_DIRECTIVES, VERBATIM_DIRECTIVE, VERSION_DIRECTIVES } from '../rst/rstSyntax';
import { listener, rest } from './blockListener';

const BODY_INDENT = 4;
const FIRST_MARKS = new Set([...'!?=`~:/'].map((character) => character.charCodeAt(0)));

/** MkDocs: `!!! note "Title"`, `??? tip` and `=== "Tab"`. The body is indented. */
const ADMONITION = /^(?:(?:!!!|\?\?\?\+?) ?[\w-][^"]*|(?:!!!|\?\?\?\+?|===[!+]{0,2}) +)(?:"(.*)")?$/d;
/** MyST: a fence, the directive's name in braces, and its argument. */
const DIRECTIVE = /^(`{3,}|~{3,}|:{3,}) *\{([\w:-]+)\} */;
/**
 * The other lines that open or close a block with no indentation: `:::tip Title`, `:::tip[Title]`, `::: {.class}`,
 * `::: some.module` and `/// note | Title`.
 */
const MARKER = /^:{3,} *(?:[\w-]+(?:\[(.*)\].*| +([^{\s].*))|.*)$|^\/{3,}(?: *[\w-]+(?: *\| *(.*))?)?$/d;
const OPTION = /^:[\w-]+:(?:\s|$)/;
const OPTIONS_FENCE = /^---\s*$/;

/** Besides those of reStructuredText, these directives have prose for their argument. */
const TITLED = setOf('card details exercise grid-item-card margin tab-item toggle');
/** These have prose only for their body. R Markdown writes code as `{r}`, so any other in backticks is code. */
const UNTITLED = setOf(`aside card-carousel compound container div figure figure-md grid grid-item group-tab highlights
  only proof pull-quote solution tab tab-set tabs theorem`);
const DATA_FORMAT = /^(?:te?xt|console|shell|output|json|xml|html|ini|diff|mermaid)$/;

const isTitled = (name: string): boolean => TITLED_DIRECTIVES.has(name) || TITLED.has(name) || name.startsWith('prf:');
const holdsProse = (name: string): boolean => isTitled(name) || VERSION_DIRECTIVES.has(name) || UNTITLED.has(name);

/** Whether a colon fence names a directive that holds code, or a language. */
export function opensColonListing(text: string): boolean {
  const directive = DIRECTIVE.exec(text)?.[2] ?? '';
  const language = /^:{3,} *(\w[\w+#-]*)\s*$/.exec(text)?.[1] ?? '';
  return (
    VERBATIM_DIRECTIVE.test(directive) ||
    directive === 'eval-rst' ||
    isProgram(languageOf(language)) ||
    DATA_FORMAT.test(language)
  );
}

interface Opening {
  /** Where the prose on the line is, counted from its first mark. */
  readonly title?: readonly [from: number, to: number];
  /** The node that holds the body, and what its `composite` function needs to find the end. */
  readonly container?: readonly [node: string, value: number];
}

function openingAt(line: Line): Opening | undefined {
  if (!FIRST_MARKS.has(line.next)) return undefined;
  const text = rest(line).trimEnd();
  const admonition = ADMONITION.exec(text);
  if (admonition) return { title: admonition.indices?.[1], container: ['Admonition', 0] };
  if (text[0] === ':' && opensColonListing(text)) return undefined;

  const [head, fence, name] = DIRECTIVE.exec(text) ?? [];
  if (head === undefined) {
    const marker = MARKER.exec(text);
    return marker ? { title: marker.indices?.slice(1).find((group) => group !== undefined) } : undefined;
  }
  if (fence[0] !== ':' && !holdsProse(name)) return undefined;
  const version = VERSION_DIRECTIVES.has(name) ? prefixLength(/^\S*/, text.slice(head.length)) : 0;
  return {
    title: isTitled(name) || version > 0 ? [head.length + version, text.length] : undefined,
    // A closing line of colons is a marker like any other. One of backticks would open a listing.
    container: fence[0] === ':' ? undefined : [fence[0] === '`' ? 'BacktickDirective' : 'TildeDirective', fence.length],
  };
}

/** Moves to the first line after a directive's options, which are fields or a stretch of YAML. */
function skipOptions(context: BlockContext, line: Line): void {
  const isYaml = OPTIONS_FENCE.test(rest(line));
  const { indent } = line;
  if (!isYaml && !OPTION.test(rest(line))) return;
  while (context.nextLine() && line.next >= 0) {
    if (isYaml && OPTIONS_FENCE.test(rest(line))) return void context.nextLine();
    if (!isYaml && !OPTION.test(rest(line)) && line.indent <= indent) return;
  }
}

const directive: BlockParser = {
  name: 'Directive',
  before: 'FencedCode',
  parse(context, line) {
    const opening = openingAt(line);
    if (!opening) return false;
    const { title, container } = opening;
    const hasOptions = DIRECTIVE.test(rest(line));
    if (title) listener.inlineText(context.lineStart + line.pos + title[0], rest(line).slice(...title));
    if (container) {
      context.startComposite(container[0], line.pos, container[1]);
      // The listener learns of the container even if it stays empty.
      listener.pausesAt(context, line);
    }
    if (context.nextLine() && hasOptions) skipOptions(context, line);
    return true;
  },
  endLeaf: (_, line) => openingAt(line) !== undefined,
};

/** Whether the line is part of a block whose body is indented. */
export function continuesIndented(_: BlockContext, line: Line): boolean {
  if (line.next >= 0 && line.indent < line.baseIndent + BODY_INDENT) return false;
  line.moveBaseColumn(line.baseIndent + BODY_INDENT);
  return true;
}

function untilFenceOf(mark: string): (context: BlockContext, line: Line, length: number) => boolean {
  const fence = new RegExp(`^${mark}+(?=\\s*$)`);
  return (_, line, length) => {
    if (line.indent >= line.baseIndent + BODY_INDENT || prefixLength(fence, rest(line)) < length) return true;
    line.moveBase(line.text.length);
    return false;
  };
}

export const directives: MarkdownConfig = {
  defineNodes: [
    { name: 'Admonition', block: true, composite: continuesIndented },
    { name: 'BacktickDirective', block: true, composite: untilFenceOf('`') },
    { name: 'TildeDirective', block: true, composite: untilFenceOf('~') },
  ],
  parseBlock: [directive],
};
