import type { ParserSections } from '../../engine/scoring';
import { type ClausalSections, toByteCost } from '../../engine/tables';
import type { Arc, LeftCornerTable } from './leftCornerTable';

/** An arc's initial weight is multiplied by this for each rule on its way that is marked unlikely. */
const UNLIKELY_FACTOR = 0.05;
/**
 * The prior from arcs of the same kind counts as this many visits to a state, and the initial weight as
 * `INITIAL_WEIGHT` visits within that prior.
 */
const KIND_WEIGHT = 100;
const INITIAL_WEIGHT = 30;
const USUAL_STATES = 12;
const MAX_ARCS = 255;

/** Learns how likely each arc of the left-corner table is in its state. */
export class ArcWeights {
  private readonly arcs: Arc[];
  private readonly counts: Float64Array;

  constructor(
    private readonly table: LeftCornerTable,
    private readonly labelCount: number,
  ) {
    const crowded = table.arcs.findIndex((arcs) => arcs.length > MAX_ARCS);
    if (crowded >= 0)
      throw new Error(`grammar.txt: there are over ${MAX_ARCS} ways to go on from ${table.stacks[crowded].join(' ')}`);
    this.arcs = table.arcs.flat();
    this.counts = new Float64Array(this.arcs.length);
  }

  count(arc: number): void {
    this.counts[arc]++;
  }

  /** Scales down what has been counted so far. */
  decay(share: number): void {
    this.counts.forEach((count, arc) => (this.counts[arc] = count * share));
  }

  sections(): ClausalSections & Pick<ParserSections, 'arcRoles'> {
    const { arcs, counts, table } = this;
    const visits = new Float64Array(table.stacks.length);
    arcs.forEach(({ source }, arc) => (visits[source] += counts[arc]));
    const taken = new Float64Array(table.kindCount);
    const offered = new Float64Array(table.kindCount);
    arcs.forEach(({ source, kind }, arc) => {
      taken[kind] += counts[arc];
      offered[kind] += visits[source];
    });
    const priors = arcs.map(
      ({ source, kind, doubts }) =>
        (taken[kind] + (INITIAL_WEIGHT * UNLIKELY_FACTOR ** doubts) / table.arcs[source].length) /
        (offered[kind] + INITIAL_WEIGHT),
    );
    const priorTotals = new Float64Array(table.stacks.length);
    arcs.forEach(({ source }, arc) => (priorTotals[source] += priors[arc]));

    let start = 0;
    const labelRow = (own: readonly Arc[]): number[] =>
      Array.from({ length: this.labelCount + 1 }, (_, label) => own.filter((arc) => arc.label < label).length);
    return {
      stateArcs: Uint32Array.from(table.arcs, (own) => (start += own.length) - own.length),
      labelArcs: Uint8Array.from(table.arcs.flatMap(labelRow)),
      arcTargets: Uint16Array.from(arcs, ({ target }) => target),
      arcRoles: Uint8Array.from(arcs, ({ role }) => role),
      arcCosts: Uint8Array.from(arcs, ({ source }, arc) =>
        toByteCost(
          Math.log((visits[source] + KIND_WEIGHT) / (counts[arc] + (KIND_WEIGHT * priors[arc]) / priorTotals[source])),
        ),
      ),
      completeStates: Uint8Array.from(table.complete, Number),
      usualStates: Uint16Array.from([...visits.keys()].sort((a, b) => visits[b] - visits[a]).slice(0, USUAL_STATES)),
    };
  }
}
