import { RowSum } from '../model/rowSum';
import { OWN_FEATURES, SHARED_FEATURES } from './evidence';

export const HIDDEN_UNITS = 47;
/** One more unit than that is not rectified, so that costs can add up as they are. */
export const UNITS = HIDDEN_UNITS + 1;

const BIASES = (SHARED_FEATURES + OWN_FEATURES) * UNITS;
/** Where each part of a scorer's weights begins. The first two have a row of `UNITS` for each feature. */
export const WEIGHTS = {
  shared: 0,
  own: SHARED_FEATURES * UNITS,
  biases: BIASES,
  /** Stand in for a candidate's own features where the fix is none of the candidates. */
  unfound: BIASES + UNITS,
  output: BIASES + 2 * UNITS,
  length: BIASES + 3 * UNITS,
};

export interface Features {
  readonly shared: ArrayLike<number>;
  readonly own: readonly ArrayLike<number>[];
}

/** A network with one hidden layer that gives the log odds of each candidate against the text as typed. */
export class Scorer {
  private readonly common = new Float32Array(UNITS);
  private readonly units = new Float32Array(UNITS);
  private readonly rows: RowSum;

  constructor(private readonly weights: Float32Array) {
    this.rows = new RowSum(weights, UNITS);
  }

  /** One for each candidate, and a last for an error whose fix was not found. `observe` sees the units that gave each. */
  logOdds({ shared, own }: Features, observe?: (units: Float32Array) => void): number[] {
    const { common, units, weights, rows } = this;
    this.add(shared, WEIGHTS.shared / UNITS);
    rows.add(WEIGHTS.biases / UNITS, 1);
    rows.sumInto(common);
    const odds: number[] = [];
    for (let candidate = 0; candidate <= own.length; candidate++) {
      if (candidate < own.length) this.add(own[candidate], WEIGHTS.own / UNITS);
      else rows.add(WEIGHTS.unfound / UNITS, 1);
      rows.sumInto(units);
      for (let unit = 0; unit < UNITS; unit++) units[unit] += common[unit];
      let sum = units[HIDDEN_UNITS];
      for (let unit = 0; unit < HIDDEN_UNITS; unit++) if (units[unit] > 0) sum += units[unit] * weights[WEIGHTS.output + unit];
      odds.push(sum);
      observe?.(units);
    }
    return odds;
  }

  private add(features: ArrayLike<number>, firstRow: number): void {
    for (let feature = 0; feature < features.length; feature++) if (features[feature] !== 0) this.rows.add(firstRow + feature, features[feature]);
  }
}

/** The logarithm of the sum of the odds. */
export function together(logOdds: readonly number[]): number {
  const greatest = Math.max(...logOdds);
  return greatest + Math.log(logOdds.reduce((sum, odds) => sum + Math.exp(odds - greatest), 0));
}
