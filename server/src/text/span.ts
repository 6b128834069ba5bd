/** A stretch of text in UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Spans that only meet at an edge do not overlap. An empty span overlaps one that it lies strictly inside. */
export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

export function emptyAt(offset: number): Span {
  return { start: offset, end: offset };
}

export function shifted({ start, end }: Span, by: number): Span {
  return { start: start + by, end: end + by };
}

/** The shortest span that holds both. */
export function cover(a: Span, b: Span | undefined): Span;
export function cover(a: Span | undefined, b: Span | undefined): Span | undefined;
export function cover(a: Span | undefined, b: Span | undefined): Span | undefined {
  return a && b ? { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) } : (a ?? b);
}
