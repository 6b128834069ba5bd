import type { Span } from '../../engine';
import type { SourceText } from '../../text/sourceText';

export type DirectiveKind =
  'disable' | 'enable' | 'disable-line' | 'disable-next-line' | 'words' | 'ignore' | 'pattern';

export interface Directive {
  start: number;
  readonly kind: DirectiveKind;
  /** The text that it hides, counted from `start`: its own at least. */
  readonly from: number;
  readonly to: number;
  /** In lower case; or the one pattern, as written. */
  readonly values: readonly string[];
}

/** A directive's words, and the lines that it disables, reach at most this many characters from it. */
export const REACH = 10_000;
/** No match of `DIRECTIVE` is longer, with the characters that it looks at on either side. */
export const MAX_NAME_LENGTH = 64;

const KEYWORDS = 'disable(?:-line|-next(?:-line)?)?|enable|words?|ignore(?:-?words?|_?reg_?exp)?';
const DIRECTIVE = new RegExp(
  String.raw`\b(?:(?:c?spell(?:-?checker)?|stet)::?[ \t]{0,16}(${KEYWORDS})\b(?!-(?!->))|LocalWords:)`,
  'gi',
);
const REST_OF_LINE = /[^\r\n]*/y;
const NEXT_LINE = /[^\r\n]*(?:\r\n?|\n){0,2}[^\r\n]*/y;

/** The directives that start in the span. */
export function findDirectives(text: SourceText, span: Span): Directive[] {
  const from = Math.max(0, span.start - 1);
  const near = text.slice(from, span.end + MAX_NAME_LENGTH);
  if (near.search(DIRECTIVE) < 0) return [];
  const matches = [...near.matchAll(DIRECTIVE)].filter(
    ({ index }) => from + index >= span.start && from + index < span.end,
  );
  if (matches.length === 0) return [];
  const offset = Math.max(0, span.start - REACH);
  const around = text.slice(offset, span.end + REACH);
  return matches.map(({ 0: name, 1: keyword = 'words', index }) => {
    const at = from + index - offset;
    const kind = kindOf(keyword.toLowerCase());
    return { start: offset + at, kind, ...read(kind, around, at, name.length) };
  });
}

function kindOf(keyword: string): DirectiveKind {
  if (keyword.startsWith('disable-next')) return 'disable-next-line';
  if (keyword.startsWith('ignore')) return keyword.endsWith('exp') ? 'pattern' : 'ignore';
  return keyword.startsWith('word') ? 'words' : (keyword as DirectiveKind);
}

function read(kind: DirectiveKind, text: string, at: number, nameLength: number): Omit<Directive, 'start' | 'kind'> {
  if (kind === 'disable' || kind === 'enable') return { from: 0, to: nameLength, values: [] };
  const extent = kind === 'disable-next-line' ? NEXT_LINE : REST_OF_LINE;
  extent.lastIndex = nameLength;
  const line = extent.exec(text.slice(at, at + REACH))?.[0] ?? '';
  // The next directive ends this one's words, or a line full of directives would be stored once for each.
  const next = kind.startsWith('disable') ? -1 : line.search(DIRECTIVE);
  const rest = next < 0 ? line : line.slice(0, next);
  const before = kind === 'disable-line' ? text.slice(Math.max(0, at - REACH), at) : '';
  const from = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1 - before.length;
  return { from, to: nameLength + rest.length, values: valuesOf(kind, rest) };
}

function valuesOf(kind: DirectiveKind, rest: string): string[] {
  if (kind === 'pattern')
    return /^[ \t]+(\/.*\/[a-z]*(?!\S)|\S+)/.exec(rest.replace(/\*\/[ \t]*$/, ''))?.slice(1) ?? [];
  return kind === 'words' || kind === 'ignore' ? wordsIn(rest) : [];
}

/** In lower case, without possessives. Hyphens and digits part words, as they do in cSpell. */
export function wordsIn(text: string): string[] {
  const words =
    text
      .normalize()
      .toLowerCase()
      .replaceAll('’', "'")
      .match(/[\p{L}\p{M}]+(?:'[\p{L}\p{M}]+)?/gu) ?? [];
  return words.map((word) => word.replace(/'s$/, ''));
}
