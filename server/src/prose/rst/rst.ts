import type { Format } from '../format';
import { namesIn } from '../reading/names';
import { byLine, type Paragraphs } from '../reading/byLine';
import { addTitle } from '../reading/layout';
import { indentOf, type Lines, prefixLength } from '../reading/lines';
import type { SourceLine } from '../../text/sourceText';
import { RST_MARKUP, TITLED_DIRECTIVES, VERBATIM_DIRECTIVE, VERSION_DIRECTIVES } from './rstSyntax';
import { readTableLine, type TableState } from './rstTables';

interface RstState extends TableState {
  /** Lines that are indented more than this are not prose. */
  verbatim?: number;
  /** As `verbatim`, but only up to a blank line. It covers a doctest, or the arguments and options of a directive. */
  head?: number;
  /** What `verbatim` becomes at a blank line, after a paragraph that ends with two colons. */
  announced?: number;
  /** The indent at which the paragraph goes on, or HANGING. */
  indent?: number;
  inDirective?: boolean;
}

/** After a field or a directive, the next line sets the indent. */
const HANGING = -1;
const ADORNMENT = /^([!-/:-@[-`{-~])\1+\s*$/;
const BULLETS = /^(?:(?:[-*+•|]|\(?(?:\d{1,3}|#|[a-z]|[ivx]{2,4})[.)])(?:\s+|$)){1,9}/;
const FIELD = /^:[^\s:`][^:`]*:(?:\s+|$)|^\.\. \[[^\]]+\]\s+|^--?\w[^ ]*(?:,? [^ ]+){0,3} {2,}/;
const NAMING_FIELD = new RegExp(
  String.raw`^:(?:[rv]\w*)?type\b|^:` +
    String.raw`(?:authors?|contact|copyright|date|version|revision|organization|address|orphan|tocdepth|meta)\b`,
  'i',
);
const DIRECTIVE = /^\.\. +(?:\|[^|]+\| +)?([\w:.+-]+?) ?::(?:\s+|$)/;
const SHORTEST_FREE_UNDERLINE = 4;

export const restructuredText: Format = byLine<RstState>({}, (line, state, paragraphs, lines) => {
  const text = line.text.trim();
  const indent = indentOf(line.text);
  if (text === '') {
    state.verbatim ??= state.announced;
    state.head = state.announced = state.indent = state.inDirective = undefined;
  } else {
    if (indent > (state.verbatim ?? state.head ?? Infinity)) return;
    state.verbatim = state.head = undefined;
  }
  if (readTableLine(line, text, state, paragraphs) || text === '') return;
  if (state.indent === undefined && readTitle(line, paragraphs, lines)) return;
  if (!ADORNMENT.test(text) || text === '::' || text === '..') readText(line, state, paragraphs);
});

function readTitle(line: SourceLine, paragraphs: Paragraphs, lines: Lines): boolean {
  const over = ADORNMENT.test(line.text) ? line : undefined;
  const title = over ? lines.at(line.next) : line;
  if (title.text.trim() === '' || (!over && /^\s|^\.\. /.test(title.text))) return false;
  const under = lines.at(title.next);
  if (!ADORNMENT.test(under.text) || under.text.length < Math.min(title.text.trimEnd().length, SHORTEST_FREE_UNDERLINE))
    return false;
  addTitle(paragraphs, RST_MARKUP, title, under, over);
  return true;
}

function readText(line: SourceLine, state: RstState, paragraphs: Paragraphs): void {
  const margin = prefixLength(/^\s*/, line.text);
  const lineIndent = indentOf(line.text);
  const continues = state.indent === lineIndent && !state.inDirective;
  const bullets = continues && line.text[margin] !== '|' ? 0 : prefixLength(BULLETS, line.text.slice(margin));
  const text = line.text.slice(margin + bullets).trimEnd();
  const indent = lineIndent + bullets;
  let head = prefixLength(FIELD, text);

  const directive = DIRECTIVE.exec(text);
  const name = directive?.[1].toLowerCase() ?? '';
  if (directive && (TITLED_DIRECTIVES.has(name) || VERSION_DIRECTIVES.has(name))) {
    head = directive[0].length;
    if (VERSION_DIRECTIVES.has(name)) head += prefixLength(/^\S*/, text.slice(head));
    state.inDirective = true;
  } else if (
    directive ||
    (head === 0 && /^(?:\.\.(?: |$)|__ )/.test(text)) ||
    NAMING_FIELD.test(text) ||
    (state.inDirective && head > 0)
  ) {
    state[(directive && !VERBATIM_DIRECTIVE.test(name)) || text[0] === ':' ? 'head' : 'verbatim'] = indent;
    state.indent = undefined;
    // A signature names what the text below it describes.
    if (directive && state.head !== undefined) paragraphs.names = namesIn(text.slice(directive[0].length));
    return;
  } else if (text.startsWith('>>>') && !continues) {
    state.head = indent - 1;
    return;
  }

  if (bullets + head > 0 || !(state.indent === indent || (state.indent === HANGING && indent > 0))) paragraphs.end();
  state.indent = head > 0 ? HANGING : indent;
  state.announced = !directive && text.endsWith('::') ? indent : undefined;
  paragraphs.add(line, margin + bullets + head, line.text.length, RST_MARKUP);
}
