import type { Address, Calls, Kernel } from '../kernel';
import { ScorerRow, UNITS } from '../tables';

/** Where each part of a scorer's weights begins, for so many shared features and so many of each candidate. */
export function weightLayout(
  shared: number,
  own: number,
): Record<'shared' | 'own' | 'biases' | 'unfound' | 'output' | 'length', number> {
  const at = (row: ScorerRow): number => (shared + own + row) * UNITS;
  return {
    shared: 0,
    own: shared * UNITS,
    biases: at(ScorerRow.Biases),
    unfound: at(ScorerRow.Unfound),
    output: at(ScorerRow.Output),
    length: at(ScorerRow.End),
  };
}

export type WeightLayout = ReturnType<typeof weightLayout>;

const ONE = [1];

export interface Features {
  readonly shared: ArrayLike<number>;
  readonly own: readonly ArrayLike<number>[];
}

/** A network with one hidden layer that gives the log odds of each candidate against the text as typed. */
export class Scorer {
  private readonly calls: Calls;
  private readonly common: Float32Array;
  private readonly units: Float32Array;
  private readonly features: Float32Array;
  private readonly at: Record<'units' | 'weights' | 'features', Address<'array'>>;

  constructor(
    kernel: Kernel,
    weights: Float32Array,
    private readonly layout: WeightLayout,
  ) {
    this.calls = kernel.calls;
    this.common = new Float32Array(UNITS);
    this.units = kernel.floats(UNITS);
    this.features = kernel.floats(layout.biases / UNITS);
    this.at = {
      units: kernel.array(this.units),
      weights: kernel.array(weights),
      features: kernel.array(this.features),
    };
  }

  /**
   * One for each candidate, and a last for an error whose fix was not found. `observe` sees the units that gave each.
   */
  logOdds({ shared, own }: Features, observe?: (units: Float32Array) => void): number[] {
    const { common, units, at, layout } = this;
    units.fill(0);
    this.add(shared, layout.shared);
    this.add(ONE, layout.biases);
    common.set(units);
    const odds: number[] = [];
    for (let candidate = 0; candidate <= own.length; candidate++) {
      units.set(common);
      if (candidate < own.length) this.add(own[candidate], layout.own);
      else this.add(ONE, layout.unfound);
      odds.push(this.calls.readUnits(at.units, at.weights, layout.output / UNITS));
      observe?.(units);
    }
    return odds;
  }

  private add(features: ArrayLike<number>, firstWeight: number): void {
    const { at } = this;
    this.features.set(features);
    this.calls.addRows(at.units, at.weights, firstWeight / UNITS, at.features, features.length);
  }
}

/** The logarithm of the sum of the odds. */
export function logSumExp(logOdds: readonly number[]): number {
  const greatest = Math.max(...logOdds);
  return greatest + Math.log(logOdds.reduce((sum, odds) => sum + Math.exp(odds - greatest), 0));
}
