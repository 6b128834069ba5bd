import type { Span } from './span';

/** The span of an old text that was replaced, and how much longer the new text is. */
export interface TextEdit extends Span {
  readonly growth: number;
}

export function difference(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let kept = 0;
  while (
    kept < shorter - start &&
    before.charCodeAt(before.length - 1 - kept) === after.charCodeAt(after.length - 1 - kept)
  )
    kept++;
  return { start, end: before.length - kept, growth: after.length - before.length };
}

/** A span of the new text that covers whatever `span` has become. */
export function moved({ start, end }: Span, edit: TextEdit): Span {
  return {
    start: start > edit.end ? start + edit.growth : Math.min(start, edit.start),
    end: end < edit.start ? end : Math.max(end, edit.end) + edit.growth,
  };
}

export function cover(a: Span | undefined, b: Span | undefined): Span | undefined {
  return a && b ? { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) } : (a ?? b);
}
