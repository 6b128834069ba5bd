import { isMarkdown } from '../../prose/languages';
import { type FixContext, joined } from './fixContext';

/** A line of one repeated mark, after any comment marks. */
const UNDERLINE = /^\s*(?:(?:\/\/[/!]?|[#*>;%]|--) +)?([-=~^"'`#*+_.:])\1{2,}\s*$/;
/** Marks that point at part of the line above. */
const POINTER = /^[\s/*#;%|]*\s[\^~][-\s^~|]*(?:\s\S.*)?$/;
/** Two spaces may follow a sentence or a colon, and are then no gap between columns. */
const GAP = /\S\s*\t\s*\S|\S {3,}\S|[^\s.!?:)"'’”] {2}\S/;
const BORDER = /[|│┃║&]/g;

/** The column at which the line ends, if it is an underline. */
export function underlineOf(line: string): number | undefined {
  return UNDERLINE.test(line) && !/^\s*(?:"""|'''|```)\s*$/.test(line) ? line.trimEnd().length : undefined;
}

/**
 * Whether the fix would misread or disturb text that is laid out in columns. `growth` is how much longer it makes the
 * line, together with the fixes before it.
 */
export function breaksLayout(context: FixContext, growth: number): boolean {
  const { finding, line, above, below } = context;
  // Two cells side by side may hold the same word, or words that would join.
  if (/\S(?: {2,}|[ \t]*\t[ \t]*)\S/.test(finding.typed)) return true;
  const isAcrossWords = /\s/.test(finding.typed) || context.fix.text.trim() === '';
  if (isAcrossWords && GAP.test(joined(line).replace(/^\W+/, ''))) return true;
  if (growth === 0) return false;
  if (uncoversMark(context)) return true;

  const neighbours = [...above.slice(0, 1), ...below.slice(0, 1)];
  const hasBorder = [...line.after.matchAll(BORDER)].some(({ 0: border, index }) =>
    neighbours.some((other) => other[line.before.length + index] === border),
  );
  return hasBorder || GAP.test(line.after) || POINTER.test(below[0] ?? '') || leavesUnderline(context, growth);
}

/** If a line's first word goes, what follows it may start a list, a heading or a fence. */
function uncoversMark({ finding, fix, source }: FixContext): boolean {
  const at = source.before.length - finding.start;
  const text = joined(source);
  const line =
    text
      .slice(0, at + fix.start)
      .split(/[\r\n]/)
      .at(-1) + fix.text;
  return !/\p{L}/u.test(line) && !/^[ \t]*\p{L}/u.test(text.slice(at + fix.end));
}

/** In reStructuredText an underline must be as long as its title, and in AsciiDoc it may differ by one at most. */
function leavesUnderline({ language, line, below }: FixContext, growth: number): boolean {
  const underline = isMarkdown(language) ? undefined : underlineOf(below[0] ?? '');
  if (underline === undefined) return false;
  const room = underline - joined(line).trimEnd().length;
  return language === 'asciidoc' ? Math.abs(room - growth) > 1 : room >= 0 && growth > room;
}
