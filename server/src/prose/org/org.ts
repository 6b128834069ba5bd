import type { Format } from '../format';
import { byLine, type Paragraphs } from '../reading/byLine';
import { prefixLength } from '../reading/lines';
import { namesIn } from '../reading/names';
import type { SourceLine } from '../../text/sourceText';
import { ORG_MARKUP } from './orgSyntax';

interface OrgState {
  /** How the line starts, in lower case, that ends what is being skipped. It is empty if a blank line does. */
  until?: string;
  /** Whether the next element is what a program printed. */
  isResult?: true;
}

const HEADLINE = /^\*+ +(?:(?:TODO|DONE|NEXT|WAIT(?:ING)?|HOLD|CANCELL?ED|COMMENT)(?: +|$))?(?:\[#\w+\] *)?/;
const TAGS = /\s:[\p{L}\d_@#%:]+:\s*$/u;
const BLOCK = /^#\+begin(_\S+|:)/;
/** A block of any other name holds prose. That with a colon is written by a program. */
const VERBATIM_BLOCK = /^(?::|_(?:src|example|export|comment|latex|html|ascii|equation|align|tikzpicture)\*?)$/;
const VERBATIM_DRAWER = /^:(?:properties|logbook|results):$/;
const LATEX_ENVIRONMENT = /^\\begin(\{[^{}]+\})/;
const PROSE_KEYWORD = /^\s*#\+(?:title|subtitle|description|caption)(?:\[[^\]]*\])?:/i;
/** A keyword, a comment, a line of fixed width, a drawer's edge, a rule, a diary's entry, and a task's times. */
const NOT_PROSE = /^(?:#\+|[#:](?:\s|$)|:[\w-]+:$|-{5,}$|%%\(|(?:scheduled|deadline|closed|clock): *[<[])/;
const MARKER = /^\s*(?:[-+*]|\d{1,3}[.)]|[a-zA-Z]\))\s+(?:\[@\w+\]\s*)?(?:\[[ xX-]\]\s+)?|^\[fn:[\w-]+\]/;
const TERM_END = /\s::(?:\s|$)/;
const CELL = /(?<=\|)[^|]+/g;
/** Each use of a radio target's text is a link to it. */
const RADIO_TARGET = /<<<[^<>]+>>>/g;

export const org: Format = byLine<OrgState>({}, (line, state, paragraphs) => {
  const text = line.text.trim().toLowerCase();
  const { until, isResult } = state;
  if (until !== undefined && !(until === '' && HEADLINE.test(line.text))) {
    if (until === '' ? text === '' : text.startsWith(until)) state.until = undefined;
    else if (until === '#+end_src') paragraphs.names = namesIn(text.replace(/(?:^|\s)(?:[#;]|\/\/|--).*|".*/, ''));
    return;
  }
  state.isResult = /^#\+results(?:\[\w*\])?:/.test(text) || undefined;
  state.until = endOfVerbatim(text);
  if (state.until !== undefined || text === '' || state.isResult) return;

  const headline = prefixLength(HEADLINE, line.text);
  const keyword = prefixLength(PROSE_KEYWORD, line.text);
  if (headline > 0) paragraphs.addAlone(line, headline, TAGS.exec(line.text)?.index ?? line.text.length, ORG_MARKUP);
  else if (isResult) state.until = '';
  else if (keyword > 0) paragraphs.addAlone(line, keyword, line.text.length, ORG_MARKUP);
  else if (text[0] === '|') readRow(line, paragraphs);
  else if (!NOT_PROSE.test(text)) readText(line, paragraphs);
  paragraphs.names = namesIn(text.match(RADIO_TARGET)?.join() ?? '');
});

/** If the line opens something without prose, gives the start of the line that closes it. */
function endOfVerbatim(text: string): string | undefined {
  const block = BLOCK.exec(text)?.[1];
  if (block !== undefined) return VERBATIM_BLOCK.test(block) ? `#+end${block}` : undefined;
  if (VERBATIM_DRAWER.test(text)) return ':end:';
  const environment = LATEX_ENVIRONMENT.exec(text)?.[1];
  return environment !== undefined && !text.includes(`\\end${environment}`) ? `\\end${environment}` : undefined;
}

function readRow(line: SourceLine, paragraphs: Paragraphs): void {
  for (const { 0: cell, index } of line.text.matchAll(CELL))
    paragraphs.addAlone(line, index, index + cell.length, ORG_MARKUP);
}

function readText(line: SourceLine, paragraphs: Paragraphs): void {
  let from = prefixLength(MARKER, line.text);
  if (from > 0) paragraphs.end();
  const term = from > 0 ? TERM_END.exec(line.text) : null;
  if (term && term.index >= from) {
    paragraphs.addAlone(line, from, term.index, ORG_MARKUP);
    from = term.index + term[0].length;
  }
  paragraphs.add(line, from, line.text.length, ORG_MARKUP);
}
