import { OPAQUE, type Span } from '../finding';
import { shapeOf } from '../lexicon';
import { Shape, Sym } from '../tables';
import { ABBREVIATION, PLAIN_COMPOUND, SEPARATOR, SPACED_UNIT, WHOLE_FORMS, WORD } from './specialForms';

/** Where the scanner reports what it finds, in order. */
export interface TokenSink {
  word(start: number, end: number, shape: Shape): void;
  other(start: number, end: number, symbol: number): void;
}

/** Longer runs of letters, and longer clusters, are data rather than words. */
const MAX_WORD_LENGTH = 40;
const MAX_CLUSTER_LENGTH = 200;

const OPAQUE_CODE = OPAQUE.charCodeAt(0);
const SILENT = -1;
const marks = (...groups: [characters: string, symbol: number][]): Map<string, number> =>
  new Map(
    groups.flatMap(([characters, symbol]) => [...characters].map((character): [string, number] => [character, symbol])),
  );
const OPENERS = marks(['([', Sym.OpenBracket], ['"“‘\'«„¿¡', Sym.OpenQuote], ['—–…', Sym.Dash], ['*', SILENT]);
const CLOSERS = marks(
  ['.', Sym.FullStop],
  ['?', Sym.Question],
  ['!', Sym.Exclamation],
  [',', Sym.Comma],
  [';', Sym.Semicolon],
  [':', Sym.Colon],
  [')]', Sym.CloseBracket],
  ['"”’\'»', Sym.CloseQuote],
  ['—–…', Sym.Dash],
  ['-', Sym.Hyphen],
  ['*®™', SILENT],
);
const INNER_MARKS = marks(
  ['-‐‑', Sym.Hyphen],
  ['–—….', Sym.Dash],
  ['/', Sym.Slash],
  [',', Sym.Comma],
  [';', Sym.Semicolon],
);

export function isWhiteSpace(code: number): boolean {
  return (
    code <= 32 || (code >= 0x85 && code !== OPAQUE_CODE && (code === 0x85 || /\s/.test(String.fromCharCode(code))))
  );
}

const isLower = (code: number): boolean => code >= 97 && code <= 122;
const isUpper = (code: number): boolean => code >= 65 && code <= 90;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Splits prose into words, marks and special forms. `span` must start and end at the edges of clusters. */
export function scan(prose: string, span: Span, sink: TokenSink): void {
  for (let start = span.start; start < span.end;) {
    const first = prose.charCodeAt(start);
    if (isWhiteSpace(first)) {
      start++;
      continue;
    }
    let lettersEnd = isUpper(first) ? start + 1 : start;
    while (lettersEnd < span.end && isLower(prose.charCodeAt(lettersEnd))) lettersEnd++;
    let end = lettersEnd;
    while (end < span.end && !isWhiteSpace(prose.charCodeAt(end))) end++;

    // Nearly every cluster is a plain word, or one with a single mark after it.
    if (
      lettersEnd > start &&
      lettersEnd - start <= MAX_WORD_LENGTH &&
      (end === lettersEnd || (end === lettersEnd + 1 && CLOSERS.has(prose[lettersEnd])))
    ) {
      sink.word(start, lettersEnd, isUpper(first) ? Shape.Capitalised : Shape.Lower);
      if (end > lettersEnd) scanClosers(prose, start, lettersEnd, end, sink);
    } else if (end - start > MAX_CLUSTER_LENGTH || (first === OPAQUE_CODE && end === start + 1))
      sink.other(start, end, Sym.Opaque);
    else {
      if (isDigit(prose.charCodeAt(end - 1))) end = withUnit(prose, start, end, span.end);
      scanCluster(prose, start, end, sink);
    }
    start = end;
  }
}

/** Where the cluster ends if a unit follows its number. */
function withUnit(prose: string, start: number, end: number, limit: number): number {
  SPACED_UNIT.lastIndex = end + 1;
  if (end >= limit || !/^[(~]?[\d.,:]+[ \u00A0]$/.test(prose.slice(start, end + 1)) || !SPACED_UNIT.test(prose))
    return end;
  let unitEnd = SPACED_UNIT.lastIndex;
  while (unitEnd < limit && CLOSERS.has(prose[unitEnd])) unitEnd++;
  return unitEnd === limit || isWhiteSpace(prose.charCodeAt(unitEnd)) ? unitEnd : end;
}

function scanCluster(prose: string, clusterStart: number, clusterEnd: number, sink: TokenSink): void {
  let start = clusterStart;
  let end = clusterEnd;
  // Every cluster gives a token, so that clusters can be counted to find the edges of a purview.
  if (CLOSERS.get(prose[start]) === SILENT && /^[*®™]+$/.test(prose.slice(start, end)))
    return sink.other(start, end, Sym.OtherMark);
  while (end > start && CLOSERS.has(prose[end - 1])) end--;
  for (; start < end && OPENERS.has(prose[start]); start++) {
    const symbol = OPENERS.get(prose[start]) ?? SILENT;
    if (symbol !== SILENT) sink.other(start, start + 1, symbol);
  }
  // The brackets of "run()" and "file(s)" belong to the word.
  if (prose[end] === ')' && prose.slice(start, end).includes('(')) end++;
  if (start < end) scanCore(prose.slice(start, end), start, sink);
  scanClosers(prose, start, end, clusterEnd, sink);
}

/** The marks that follow the core of a cluster, which runs from `start` to `end`. */
function scanClosers(prose: string, start: number, end: number, clusterEnd: number, sink: TokenSink): void {
  for (let i = end; i < clusterEnd; i++) {
    const markStart = i;
    let symbol = CLOSERS.get(prose[i]) ?? SILENT;
    while (i + 1 < clusterEnd && prose[i + 1] === prose[i]) i++;
    if (symbol === Sym.Hyphen && (i > markStart || start === end)) symbol = Sym.Dash;
    else if (symbol === Sym.FullStop && i > markStart) symbol = Sym.Dash;
    else if (symbol === Sym.FullStop && markStart === end && isAbbreviation(prose.slice(start, end), prose[i + 1]))
      symbol = Sym.AbbreviationStop;
    if (symbol !== SILENT) sink.other(markStart, i + 1, symbol);
  }
}

function isAbbreviation(core: string, next: string | undefined): boolean {
  return next === ',' || ABBREVIATION.test(core) || (core.includes('.') && /(?<!\p{L})\p{L}\.\p{L}$/u.test(core));
}

function scanCore(core: string, offset: number, sink: TokenSink): void {
  if (core === OPAQUE) return sink.other(offset, offset + 1, Sym.Opaque);
  if (PLAIN_COMPOUND.test(core)) return scanCompound(core, offset, sink);
  if (WORD.test(core)) return scanPiece(core, offset, sink);
  if (/^_[^_]+_$/.test(core)) return scanCore(core.slice(1, -1), offset + 1, sink);
  if (!/[\p{L}\p{N}\uFFFC]/u.test(core)) return sink.other(offset, offset + core.length, Sym.OtherMark);
  for (const form of WHOLE_FORMS) if (form[0].test(core)) return sink.other(offset, offset + core.length, form[1]);
  if (core.search(SEPARATOR) < 0) return scanPiece(core, offset, sink);

  let pieceStart = 0;
  for (const { 0: mark, index } of core.matchAll(SEPARATOR)) {
    if (index > pieceStart) scanPiece(core.slice(pieceStart, index), offset + pieceStart, sink);
    const symbol = mark.startsWith('--') ? Sym.Dash : INNER_MARKS.get(mark[0]);
    sink.other(
      offset + index,
      offset + index + mark.length,
      symbol ?? (/\p{L}/u.test(mark) ? Sym.Opaque : Sym.OtherMark),
    );
    pieceStart = index + mark.length;
  }
  if (pieceStart < core.length) scanPiece(core.slice(pieceStart), offset + pieceStart, sink);
}

function scanCompound(core: string, offset: number, sink: TokenSink): void {
  let start = 0;
  for (let hyphen; (hyphen = core.indexOf('-', start)) > 0; start = hyphen + 1) {
    scanWord(core.slice(start, hyphen), offset + start, sink);
    sink.other(offset + hyphen, offset + hyphen + 1, Sym.Hyphen);
  }
  scanWord(core.slice(start), offset + start, sink);
}

function scanPiece(piece: string, start: number, sink: TokenSink): void {
  const end = start + piece.length;
  if (piece.length > MAX_WORD_LENGTH || piece.includes(OPAQUE)) return sink.other(start, end, Sym.Opaque);
  if (!WORD.test(piece)) return sink.other(start, end, /^[\d.]+$/.test(piece) ? Sym.Number : Sym.Identifier);
  scanWord(piece, start, sink);
}

function scanWord(word: string, start: number, sink: TokenSink): void {
  const shape = shapeOf(word);
  if (shape === Shape.Mixed) sink.other(start, start + word.length, Sym.Identifier);
  else sink.word(start, start + word.length, shape);
}
