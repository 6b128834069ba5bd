import type { Finding, Fix, Habit } from '../../engine';
import type { Position, SourceText } from '../../text/sourceText';
import { cover, holds, overlaps, type Span } from '../../text/span';
import { moved, type TextEdit } from '../../text/textEdit';

/** What a fix does to the words, wherever they stand. Habits are made of these. */
export type Correction = Pick<Habit, 'typed' | 'meant'>;

/** What a command did to a word, for telling the writer. */
export interface Change extends Correction {
  readonly position: Position;
  readonly how:
    | { readonly kind: 'choice'; readonly rank: number; readonly count: number }
    | { readonly kind: 'back' | 'renamed' }
    | { readonly kind: 'uses'; readonly count: number }
    | { readonly kind: 'refused'; readonly reason: string };
}

export function isSameCorrection(a: Correction, b: Correction): boolean {
  return a.typed === b.typed && a.meant === b.meant;
}

/** The fix must not have been applied yet. */
export function correctionOf(text: SourceText, fix: Fix): Correction {
  return { typed: text.textOf(fix), meant: fix.text };
}

/** The same edit, made to cover `span` too. */
export function widened(text: SourceText, fix: Fix, span: Span): Fix {
  const { start, end } = cover(fix, span);
  return { start, end, text: text.slice(start, fix.start) + fix.text + text.slice(fix.end, end) };
}

/** Markup can narrow a fix to a few letters, but the writer thinks in words. */
export function wholeWordFixes(text: SourceText, finding: Finding): Fix[] {
  return finding.fixes.map((fix) => widened(text, fix, finding));
}

/** Puts fixes in order, and leaves out any that overlaps the one before it. */
export function withoutOverlaps(fixes: readonly Fix[]): Fix[] {
  const kept: Fix[] = [];
  for (const fix of fixes.toSorted((a, b) => a.start - b.start))
    if (fix.start >= (kept.at(-1)?.end ?? 0)) kept.push(fix);
  return kept;
}

export function isSquiggle({ verdict }: Finding): boolean {
  return verdict === 'suggest';
}

/** Moves a span in place, and tells whether the edit fell inside it, was clear of it, or cut through an edge. */
export function follow(span: Span, edit: TextEdit, growsAtEdges: boolean): 'inside' | 'clear' | 'cut' {
  const isInside = holds(span, edit) && (growsAtEdges || overlaps(span, edit));
  const effect = isInside ? 'inside' : overlaps(span, edit) ? 'cut' : 'clear';
  Object.assign(span, moved(span, edit, isInside));
  return effect;
}
