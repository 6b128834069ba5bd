import type { Format } from '../format';
import { byLine, type Paragraphs } from '../reading/byLine';
import { addTitle } from '../reading/layout';
import { prefixLength } from '../reading/lines';
import type { SourceLine } from '../../text/sourceText';
import { ASCIIDOC_MARKUP } from './asciidocSyntax';

interface AsciidocState {
  /** The line that ends what is being skipped. It is empty for a literal paragraph. */
  until?: string;
  /** Whether the next block is styled as code. */
  verbatim?: boolean;
  /** What the last line was. A term waits for its description, even over blank lines. */
  after?: 'text' | 'term' | 'fence';
  inTable?: boolean;
}

const VERBATIM_FENCE = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|[,:]={3,})$|^```/;
const OTHER_FENCE = /^(?:={4,}|\*{4,}|_{4,}|--|\+|'{3,}|<{3,})$/;
const TABLE_FENCE = /^[|!]={3,}$/;
const ATTRIBUTES = /^\[.*\]$/;
const VERBATIM_STYLE =
  /^\[(?:source|listing|literal|pass|stem|latexmath|asciimath|comment|plantuml|mermaid|ditaa|graphviz|synopsis)\b|^\[,/;
/** An attribute's entry, a comment, and a block macro or a directive. */
const NOT_PROSE = /^:!?\w[\w-]*!?:(?:\s|$)|^\/\/|^\w+::\S*?\[.*\]$/;
const TITLE = /^(?:={1,6} +|#{1,6} +|\.(?=[^\s.]))/;
const MARKER = new RegExp(
  String.raw`^\s*(?:(?:\*{1,5}|-|\.{1,5}|\d{1,3}\.|[a-z]\.|<(?:\d+|\.)>|>)\s+(?:\[[ x*]\] )?` +
    String.raw`|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): )`,
);
const TERM_END = /(?<=[^\s:])(?::{2,4}|;;)(?=\s|$)/;
const UNDERLINE = /^([-=~^+])\1+$/;
/** A bar, with what says how its cell spans, aligns and is styled. */
const CELL_BORDER = /(?:(?<!\S)[\d.+*<>^]{0,9}[adehlms]?)?(?<!\\)\|/g;

export const asciidoc: Format = byLine<AsciidocState>({}, (line, state, paragraphs, lines) => {
  const text = line.text.trimEnd();
  const { after, verbatim } = state;
  if (state.until !== undefined) {
    if (text === state.until || (state.until === '' && (text === '+' || TABLE_FENCE.test(text))))
      state.until = undefined;
    if (state.until !== undefined || !TABLE_FENCE.test(text)) return;
  }
  state.after = text === '' && after === 'term' ? after : undefined;
  if (text === '') return;
  if (ATTRIBUTES.test(text)) {
    state.verbatim ||= VERBATIM_STYLE.test(text);
    return;
  }
  const title = prefixLength(TITLE, text);
  if (title > 0 && after !== 'text') {
    paragraphs.addAlone(line, title, text.length, ASCIIDOC_MARKUP);
    // The lines under a document's title name its authors and version.
    if (line.start <= 1 && text.startsWith('= ')) state.until = '';
    return;
  }
  state.verbatim = undefined;
  if (VERBATIM_FENCE.test(text) || (verbatim && OTHER_FENCE.test(text)))
    state.until = text.startsWith('```') ? '```' : text;
  else if (TABLE_FENCE.test(text)) state.inTable = !state.inTable;
  else if (NOT_PROSE.test(text)) state.until = text.endsWith(' \\') ? '' : undefined;
  else if (verbatim || ((!after || after === 'fence') && !state.inTable && isLiteral(text))) state.until = '';
  else if (OTHER_FENCE.test(text)) state.after = 'fence';
  else {
    const under = after || MARKER.test(text) || /[.:]$/.test(text) ? undefined : lines.at(line.next);
    const isTitle = under && UNDERLINE.test(under.text) && Math.abs(under.text.length - text.length) <= 1;
    if (isTitle) addTitle(paragraphs, ASCIIDOC_MARKUP, line, under);
    else readText(line, state, paragraphs);
  }
});

function isLiteral(text: string): boolean {
  return /^\s/.test(text) && !MARKER.test(text) && !TERM_END.test(text);
}

function readText(line: SourceLine, state: AsciidocState, paragraphs: Paragraphs): void {
  const { text } = line;
  let from = prefixLength(MARKER, text);
  if (from > 0) paragraphs.end();
  const term = TERM_END.exec(text);
  state.after = 'text';
  if (state.inTable) {
    for (const { 0: border, index } of text.matchAll(CELL_BORDER)) {
      paragraphs.add(line, from, index, ASCIIDOC_MARKUP);
      paragraphs.end();
      from = index + border.length;
    }
  } else if (term) {
    paragraphs.addAlone(line, from, term.index, ASCIIDOC_MARKUP);
    from = term.index + term[0].length;
    if (text.slice(from).trim() === '') state.after = 'term';
  }
  paragraphs.add(line, from, text.length, ASCIIDOC_MARKUP);
}
