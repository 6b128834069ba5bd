import type { Block } from '../block';
import { quotedGuard } from '../code/strings';
import type { Section, Source } from '../format';
import { MAX_FRONT_MATTER_LENGTH } from '../limits';
import { Paragraphs } from '../reading/byLine';
import { ADDRESS, BACKTICKS, ENTITY, type InlineRule, rule } from '../reading/inline';
import { matchFrom, prefixLength } from '../reading/lines';
import type { SourceLine } from '../../text/sourceText';

const YAML_OPENING = /^---[ \t]*$/;
const YAML_CLOSING = /^(?:---|\.\.\.)[ \t]*$/;
const TOML_FENCE = /^\+\+\+[ \t]*$/;
const KEY = /^\s*["']?[\w.-]+["']?\s*[:=]/;
/** The keys whose values a site shows to its readers. */
const PROSE_KEY = /^["']?(?:title|description|summary)["']?[ \t]*(?::(?!\S)|=)\s*/i;

const MARKUP: readonly InlineRule[] = [
  rule('escape', /\\"|(?<=\w)''/g),
  rule('space', /\\[nrt]|\\(?=\r?\n|$)/g),
  rule('opaque', /\\(?:u[\da-fA-F]{4}|.)|\{\{[^{}]*\}\}|\{%[^{}]*%\}|\$[^\s$][^$]*\$(?!\d)/g),
  rule('tag', /<\/?[a-zA-Z][^<>]*>/g),
  rule('phrase', /\[(?=[^[\]]+\]\()/g, /\]\([^()]*\)/g),
  ...BACKTICKS,
  ADDRESS,
  ENTITY,
];

/** A way to write a string: what opens it, what ends it, and how a fix escapes its quotation mark. */
interface Scalar {
  readonly open: RegExp;
  /** Without it, the string ends before the next key. */
  readonly end?: RegExp;
  readonly guard?: ReturnType<typeof quotedGuard>;
}

const DOUBLE_QUOTED: Scalar = { open: /^"/, end: /"(?<=(?<!\\)(?:\\\\)*")/g, guard: quotedGuard('"', '\\') };
const YAML_SCALARS: readonly Scalar[] = [
  DOUBLE_QUOTED,
  { open: /^'/, end: /'(?!')(?<=(?<!')(?:'')*')/g, guard: quotedGuard("'", "'") },
  { open: /^[|>].*/ },
  // A value without quotes, unless it is a list, a table, an alias, a tag or a comment.
  { open: /^(?![[{&*!#]|- |[\w-]+:(?!\S))/, end: /\s#/g },
];
const TOML_SCALARS: readonly Scalar[] = [
  { open: /^"""/, end: /"""/g },
  { open: /^'''/, end: /'''/g },
  DOUBLE_QUOTED,
  { open: /^'/, end: /'/g, guard: quotedGuard("'") },
];

/** What comes before the Markdown: a byte order mark, and YAML or TOML front matter. It may be empty. */
export function readPreamble(source: Source): Section {
  const start = source.slice(0, 1) === '\uFEFF' ? 1 : 0;
  let line = source.lineFrom(start);
  const closing = YAML_OPENING.test(line.text) ? YAML_CLOSING : TOML_FENCE.test(line.text) ? TOML_FENCE : undefined;
  const lines: SourceLine[] = [];
  let sawData = false;
  let sawBlank = false;
  while (closing && line.next < Math.min(source.length, MAX_FRONT_MATTER_LENGTH)) {
    line = source.lineFrom(line.next);
    if (closing.test(line.text))
      return { end: line.next, lookahead: 0, blocks: readValues(lines, closing === YAML_CLOSING) };
    lines.push(line);
    if (line.text.trim() === '') sawBlank = true;
    // A rule, a blank line and then prose is how some documents begin.
    else if (sawBlank && !sawData && !KEY.test(line.text)) break;
    else sawData = true;
  }
  return { end: start, lookahead: line.next - start, blocks: [] };
}

/** Reads the values that are prose. It needs no valid data, since the writer may be in the middle of it. */
function readValues(lines: readonly SourceLine[], isYaml: boolean): Block[] {
  const paragraphs = new Paragraphs();
  let scalar: Scalar | 'awaited' | undefined;
  for (const line of lines) {
    const { text } = line;
    if (isYaml ? /^\S/.test(text) : KEY.test(text)) scalar = undefined;
    const key = scalar ? 0 : prefixLength(PROSE_KEY, text);
    if (key > 0) scalar = 'awaited';
    let from = key || prefixLength(/^\s*/, text);
    if (scalar === 'awaited' && from < text.length) {
      paragraphs.end();
      scalar = (isYaml ? YAML_SCALARS : TOML_SCALARS).find(({ open }) => open.test(text.slice(from)));
      if (scalar) from += prefixLength(scalar.open, text.slice(from));
    }
    if (scalar && scalar !== 'awaited') {
      const end = scalar.end && matchFrom(scalar.end, text.slice(from), 0);
      paragraphs.add(line, from, end ? from + end.index : text.length, MARKUP, scalar.guard);
      if (end) scalar = undefined;
    }
    paragraphs.endLine(line);
  }
  paragraphs.end();
  return paragraphs.builder.takeBlocks();
}
