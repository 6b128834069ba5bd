import type { Finding } from '../engine';
import type { Span } from '../text/span';
import { isSquiggle } from './typist/fixes';
import type { TypedDocument } from './typist/typedDocument';

/** The search for findings starts at least this many characters either side of the caret. */
const MIN_RADIUS = 1024;

export interface Nearest {
  /** They are in the order of the text. */
  readonly findings: readonly Finding[];
  /** How far the best finding that was left out is from the caret. It is infinite when none was. */
  readonly reach: number;
}

/**
 * Chooses at most `max` findings, squiggles before hints. With the last `reach`, it need not list the whole document.
 */
export function nearestFindings(
  document: Pick<TypedDocument, 'text' | 'findingsAt'>,
  caret: number,
  max: number,
  lastReach: number,
): Nearest {
  const { length } = document.text;
  let found: readonly Finding[];
  for (let radius = Math.max(MIN_RADIUS, 2 * lastReach); ; radius *= 2) {
    found = document.findingsAt({ start: Math.max(0, caret - radius), end: Math.min(length, caret + radius) });
    if (radius >= length || found.filter(isSquiggle).length > max) break;
  }
  if (found.length <= max) return { findings: found, reach: Infinity };
  const distance = ({ start, end }: Span): number => Math.max(0, start - caret, caret - end);
  const ranked = found.toSorted((a, b) => Number(isSquiggle(b)) - Number(isSquiggle(a)) || distance(a) - distance(b));
  return { findings: ranked.slice(0, max).sort((a, b) => a.start - b.start), reach: distance(ranked[max]) };
}
