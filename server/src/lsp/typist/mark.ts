import type { Finding, Fix, Span } from '../../engine';
import type { TextChange } from '../../document/checkedDocument';
import type { Lines } from '../lines';
import { growthOf } from '../typing';

/** A span that moves with the edits. */
export interface Mark {
  start: number;
  end: number;
}

/** A fix, with the text that it replaces. */
export interface Replacement extends Span {
  readonly typed: string;
  readonly meant: string;
}

export function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Moves the mark along with a change. What is inserted at an edge joins it only if `grows`. A mark that is `cut` has no more meaning. */
export function follow(mark: Mark, change: TextChange, grows: boolean): 'inside' | 'clear' | 'cut' {
  const isBeside = change.end <= mark.start || change.start >= mark.end;
  if (holds(mark, change) && (grows || !isBeside)) {
    mark.end += growthOf(change);
    return 'inside';
  }
  if (!isBeside) return 'cut';
  if (change.start < mark.end) {
    mark.start += growthOf(change);
    mark.end += growthOf(change);
  }
  return 'clear';
}

/** Covers `whole` too, since markup can narrow a fix to a few letters, and the writer thinks in words. */
export function replacementOf(lines: Lines, whole: Span, fix: Fix): Replacement {
  const [start, end] = [Math.min(whole.start, fix.start), Math.max(whole.end, fix.end)];
  const typed = lines.slice({ start, end });
  return { start, end, typed, meant: typed.slice(0, fix.start - start) + fix.text + typed.slice(fix.end - start) };
}

export function isSquiggle({ verdict }: Finding): boolean {
  return verdict === 'suggest';
}
