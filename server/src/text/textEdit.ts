import { overlaps, shifted, touches, type Span } from './span';

/** Replaces the span, which may be empty, with `text`. Offsets are those of the text before the edit. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** How much longer the edit makes the text. */
export function growthOf({ start, end, text }: TextEdit): number {
  return text.length - (end - start);
}

/** The smallest single edit that turns one text into the other. */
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
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

/**
 * Where a span stands after an edit. A span that the edit cuts into takes in all of the new text.
 * So does one that the edit only meets at an edge, unless `growsAtEdges` is false.
 */
export function moved(span: Span, edit: TextEdit, growsAtEdges = true): Span {
  const growth = growthOf(edit);
  if (growsAtEdges ? touches(span, edit) : overlaps(span, edit))
    return { start: Math.min(span.start, edit.start), end: Math.max(span.end, edit.end) + growth };
  return shifted(span, edit.end <= span.start ? growth : 0);
}

/** Where a caret stands after an edit. An edit at the caret leaves it after the new text. */
export function movedCaret(caret: number, edit: TextEdit): number {
  return moved({ start: caret, end: caret }, edit).end;
}
