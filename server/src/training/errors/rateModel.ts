/** Something that could happen `exposure` times and did happen `count` times. */
export interface Event {
  /** A name from each group of factors, or '' for none. Groups go from the general to the particular. */
  readonly factors: readonly string[];
  readonly exposure: number;
  count: number;
}

const ROUNDS = 6;

/**
 * A rate as a product of named factors, fitted to counts. Each factor is pulled towards one as if it had already been
 * seen `caution` times at that value, so a rare event gets its rate from the general factors that it shares.
 */
export class RateModel {
  private readonly ids = new Map<string, number>([['', 0]]);
  private readonly groups: Int32Array[];
  private values = new Float64Array();

  constructor(
    private readonly events: readonly Event[],
    private readonly smoothing: readonly number[],
  ) {
    this.groups = smoothing.map((_, group) => Int32Array.from(events, ({ factors }) => this.idOf(factors[group])));
  }

  fit(): void {
    const { events } = this;
    const values = (this.values = new Float64Array(this.ids.size).fill(1));
    const expected = Float64Array.from(events, ({ exposure }) => exposure);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [group, ids] of this.groups.entries()) {
        const seen = new Float64Array(values.length);
        const due = new Float64Array(values.length);
        ids.forEach((id, event) => {
          seen[id] += events[event].count;
          due[id] += expected[event] /= values[id];
        });
        ids.forEach((id, event) => {
          if (id !== 0) values[id] = (seen[id] + this.smoothing[group]) / (due[id] + this.smoothing[group]);
          expected[event] *= values[id];
        });
      }
    }
  }

  /** The negative logarithm of the product of the factors. */
  cost(factors: readonly string[]): number {
    return factors.reduce((sum, factor) => sum - Math.log(this.values[this.ids.get(factor) ?? 0]), 0);
  }

  private idOf(factor: string): number {
    const id = this.ids.get(factor) ?? this.ids.size;
    this.ids.set(factor, id);
    return id;
  }
}
