import type { Span } from '../finding';
import { isWhiteSpace } from './scanner';

const WORD_CHARACTER = /[\p{L}\p{M}\p{N}'’_]/u;

const inCluster = (prose: string, index: number): boolean =>
  index >= 0 && index < prose.length && !isWhiteSpace(prose.charCodeAt(index));

/** The edge of the cluster that `offset` is in or beside, going left (-1) or right (1). */
function clusterEdge(prose: string, offset: number, direction: -1 | 1): number {
  let edge = offset;
  while (inCluster(prose, direction < 0 ? edge - 1 : edge)) edge += direction;
  return edge;
}

/** The span grown to whole clusters. */
export function wholeClusters(prose: string, { start, end }: Span): Span {
  return { start: clusterEdge(prose, start, -1), end: clusterEdge(prose, end, 1) };
}

/** An edge of a cluster that lies at least `tokens` tokens from the edge `offset`, or the edge of the prose. */
export function tokensAway(prose: string, offset: number, tokens: number, direction: -1 | 1): number {
  const limit = direction < 0 ? 0 : prose.length;
  let edge = offset;
  for (let passed = 0; passed < tokens && edge !== limit;) {
    while (edge !== limit && !inCluster(prose, direction < 0 ? edge - 1 : edge)) edge += direction;
    const near = edge;
    edge = clusterEdge(prose, edge, direction);
    // A number and its unit are two clusters but one token.
    const end = Math.max(near, edge);
    if (prose[end - 1] > '9' || !/^\d[ \u00A0]\p{L}/u.test(prose.slice(end - 1, end + 2))) passed++;
  }
  return edge;
}

/**
 * What the writer is in the middle of typing: the cluster at the caret, but not a word that a separator has just ended.
 */
export function unfinishedAt(prose: string, caret: number): Span {
  const { start, end } = wholeClusters(prose, { start: caret, end: caret });
  if (caret > 0 && WORD_CHARACTER.test(prose[caret - 1])) return { start, end };
  return { start: caret, end: caret < prose.length && WORD_CHARACTER.test(prose[caret]) ? end : caret };
}
