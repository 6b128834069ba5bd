/**
 * Token passing, after Ingels. A token is a partial reading with its cost so far. At each vertex of the lattice the tokens go along
 * every edge that starts there; of those that arrive alike, only the cheapest goes on. Tokens are alike if they end in the same
 * two symbols and read the focus the same way, so each reading of the focus comes out in the context that suits it best.
 */
import type { Edge } from '../lattice/edge';
import type { Term } from '../lattice/tokens';
import { Sym } from '../lexicon/symbols';
import type { Purview } from '../purview/purview';
import type { LinguisticDecoder } from './linguisticDecoder';

export interface Reading {
  /** The edge that covers the focus. */
  readonly edge: Edge;
  /** What it makes of the tokens from `from` up to `to`, and where the edge's terms begin among those. */
  readonly from: number;
  readonly to: number;
  readonly terms: readonly Term[];
  readonly focusTerm: number;
  readonly cost: number;
  /** The part of `cost` that is not the linguistic decoder's. */
  readonly edgeCost: number;
}

interface PassedToken {
  readonly cost: number;
  readonly before: number;
  readonly previous: number;
  readonly edge?: Edge;
  readonly focusEdge?: Edge;
  readonly parent?: PassedToken;
}

/** A token is dropped that costs this much more than the best at its vertex, unless it reads the focus as typed, or is about to. */
const BEAM = 14;

/** The reading that leaves the focus as typed, then the `most` best that do not. */
export function decode(language: LinguisticDecoder, purview: Purview, edges: readonly Edge[], most: number): Reading[] {
  const first = edges.reduce((least, { from }) => Math.min(least, from), Infinity);
  const last = edges.reduce((greatest, { to }) => Math.max(greatest, to), 0);
  const vertices = Array.from({ length: last - first + 1 }, (): PassedToken[] => []);
  vertices[0].push({
    cost: 0,
    before: purview.symbolAt(first - 2),
    previous: purview.symbolAt(first - 1),
    edge: undefined,
    focusEdge: undefined,
    parent: undefined,
  });

  for (let vertex = first; vertex < last; vertex++) {
    const tokens = vertices[vertex - first];
    const limit = tokens.reduce((least, { cost }) => Math.min(least, cost), Infinity) + BEAM;
    for (const edge of edges) {
      if (edge.from !== vertex) continue;
      const coversFocus = vertex <= purview.focus && purview.focus < edge.to;
      for (const token of tokens) {
        if (token.cost <= limit || (token.focusEdge ?? token.edge)?.method === 'typed')
          arrive(vertices[edge.to - first], pass(language, token, edge, coversFocus));
      }
    }
  }

  const readings = new Map<Edge, Reading>();
  for (const token of vertices[last - first].sort((a, b) => a.cost - b.cost)) {
    if (token.focusEdge && !readings.has(token.focusEdge)) readings.set(token.focusEdge, trace(token, token.focusEdge));
  }
  const all = [...readings.values()];
  return [...all.filter(({ edge }) => edge.method === 'typed'), ...all.filter(({ edge }) => edge.method !== 'typed').slice(0, most)];
}

function pass(language: LinguisticDecoder, parent: PassedToken, edge: Edge, coversFocus: boolean): PassedToken {
  let { before, previous } = parent;
  let cost = parent.cost + edge.errorCost + edge.wordCost;
  for (const { symbol } of edge.terms) {
    if (symbol !== Sym.SentenceStart) cost += language.cost(before, previous, symbol);
    before = previous;
    previous = symbol;
  }
  return { cost, before, previous, edge, focusEdge: coversFocus ? edge : parent.focusEdge, parent };
}

function arrive(tokens: PassedToken[], token: PassedToken): void {
  const alike = tokens.findIndex(
    ({ before, previous, focusEdge }) => previous === token.previous && before === token.before && focusEdge === token.focusEdge,
  );
  if (alike < 0) tokens.push(token);
  else if (token.cost < tokens[alike].cost) tokens[alike] = token;
}

function trace(last: PassedToken, edge: Edge): Reading {
  const path: Edge[] = [];
  for (let token: PassedToken | undefined = last; token?.edge; token = token.parent) path.push(token.edge);
  const terms: Term[] = [];
  let focusTerm = 0;
  let edgeCost = 0;
  for (const step of path.reverse()) {
    if (step === edge) focusTerm = terms.length;
    terms.push(...step.terms);
    edgeCost += step.errorCost + step.wordCost;
  }
  return { edge, from: path[0].from, to: path[path.length - 1].to, terms, focusTerm, cost: last.cost, edgeCost };
}
