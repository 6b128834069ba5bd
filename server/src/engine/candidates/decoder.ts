/**
 * Token passing (Ingels 1996), a Viterbi beam search over the lattice. A token is a partial reading with its cost so
 * far. At each vertex of the lattice the tokens go along every edge that starts there; of those that arrive alike, only
 * the cheapest goes on. Tokens are alike if they end in the same two symbols and read the focus the same way, so each
 * reading of the focus comes out in the context that suits it best.
 */
import { type LinguisticDecoder, Sym } from '../tables';
import { type Purview, type Term, symbolAt } from '../tokens';
import { type Edge, isCalledFor } from './edge';

export interface Reading {
  /** The edge that covers the focus. */
  readonly edge: Edge;
  /** The tokens from `from` up to `to` are read as `terms`, and the edge's own terms begin at `focusTerm`. */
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

/**
 * A token is dropped that costs this much more than the best at its vertex, unless it reads the focus as typed, or is
 * about to.
 */
const BEAM = 14;

/** The reading that leaves the focus as typed, then the `count` best that do not. */
export function decode(
  language: LinguisticDecoder,
  purview: Purview,
  edges: readonly Edge[],
  count: number,
): Reading[] {
  let first = edges[0].from;
  let last = first;
  for (let i = 0; i < edges.length; i++) {
    first = Math.min(first, edges[i].from);
    last = Math.max(last, edges[i].to);
  }
  const vertices: PassedToken[][] = [];
  for (let vertex = first; vertex <= last; vertex++) vertices.push([]);
  vertices[0].push({
    cost: 0,
    before: symbolAt(purview, first - 2),
    previous: symbolAt(purview, first - 1),
    edge: undefined,
    focusEdge: undefined,
    parent: undefined,
  });

  for (let vertex = first; vertex < last; vertex++) {
    const tokens = withinBeam(vertices[vertex - first]);
    for (let i = 0; i < edges.length; i++) {
      const edge = edges[i];
      if (edge.from !== vertex) continue;
      const coversFocus = vertex <= purview.focus && purview.focus < edge.to;
      for (let j = 0; j < tokens.length; j++)
        arrive(vertices[edge.to - first], pass(language, tokens[j], edge, coversFocus));
    }
  }
  return bestReadings(vertices[last - first], count);
}

function withinBeam(tokens: PassedToken[]): PassedToken[] {
  if (tokens.length < 2) return tokens;
  const limit = tokens.reduce((min, { cost }) => Math.min(min, cost), Infinity) + BEAM;
  return tokens.filter((token) => token.cost <= limit || (token.focusEdge ?? token.edge)?.method === 'typed');
}

function bestReadings(tokens: PassedToken[], count: number): Reading[] {
  const typed: Reading[] = [];
  const others: Reading[] = [];
  for (const token of tokens.sort((a, b) => a.cost - b.cost)) {
    const { focusEdge } = token;
    const readings = focusEdge?.method === 'typed' ? typed : others;
    if (
      focusEdge &&
      (readings.length < count || isCalledFor(focusEdge)) &&
      !readings.some(({ edge }) => edge === focusEdge)
    )
      readings.push(trace(token, focusEdge));
  }
  return [...typed, ...others];
}

function pass(language: LinguisticDecoder, parent: PassedToken, edge: Edge, coversFocus: boolean): PassedToken {
  let { before, previous } = parent;
  let cost = parent.cost + edge.errorCost + edge.wordCost;
  for (let i = 0; i < edge.terms.length; i++) {
    const { symbol } = edge.terms[i];
    if (symbol !== Sym.SentenceStart) cost += language.cost(before, previous, symbol);
    before = previous;
    previous = symbol;
  }
  return { cost, before, previous, edge, focusEdge: coversFocus ? edge : parent.focusEdge, parent };
}

function arrive(tokens: PassedToken[], token: PassedToken): void {
  for (let i = 0; i < tokens.length; i++) {
    const other = tokens[i];
    if (other.focusEdge !== token.focusEdge || other.previous !== token.previous || other.before !== token.before)
      continue;
    if (token.cost < other.cost) tokens[i] = token;
    return;
  }
  tokens.push(token);
}

function trace(last: PassedToken, edge: Edge): Reading {
  const path: Edge[] = [];
  for (let token: PassedToken | undefined = last; token?.edge; token = token.parent) path.push(token.edge);
  const terms: Term[] = [];
  let focusTerm = 0;
  let edgeCost = 0;
  for (let i = path.length - 1; i >= 0; i--) {
    const step = path[i];
    if (step === edge) focusTerm = terms.length;
    for (let j = 0; j < step.terms.length; j++) terms.push(step.terms[j]);
    edgeCost += step.errorCost + step.wordCost;
  }
  return { edge, from: path[path.length - 1].from, to: path[0].to, terms, focusTerm, cost: last.cost, edgeCost };
}
