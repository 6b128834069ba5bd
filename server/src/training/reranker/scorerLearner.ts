import { type Address, Kernel } from '../../engine/kernel';
import { type Features, Scorer, type SourceColumns, type WeightLayout, weightLayout } from '../../engine/scoring';
import { HIDDEN_UNITS, UNITS } from '../../engine/tables';
import type { Random } from '../random';
import { type Example, lossOf } from './examples';

const ROOM = 1 << 20;
const BATCH = 128;
const ONE = Float32Array.of(1);
const ADAM = { rate: 0.004, momentum: 0.9, squareDecay: 0.995, floor: 1e-8 };

export interface FeaturePlan {
  /** How many features an example has in common, and how many for each candidate. */
  readonly shared: number;
  readonly own: number;
  /** The columns that are left out of so great a share of the examples. */
  readonly dropped: readonly (readonly [share: number, columns: readonly SourceColumns[]])[];
  readonly weightDecay: number;
  readonly epochs: number;
  /** The share of errors that pass for right in the example's text. */
  unmarked(example: Example): number;
}

/** The mean and the spread of each column. */
function statistics(rows: readonly Float32Array[], columns: number): { means: Float32Array; spreads: Float32Array } {
  const means = Float32Array.from(
    { length: columns },
    (_, i) => rows.reduce((sum, row) => sum + row[i], 0) / (rows.length || 1),
  );
  const spreads = means.map((mean, i) =>
    Math.max(0.3, Math.sqrt(rows.reduce((sum, row) => sum + (row[i] - mean) ** 2, 0) / (rows.length || 1))),
  );
  return { means, spreads };
}

/**
 * Fits a scorer by Adam, so that the right answer is likeliest. It learns on standardised features, and folds that into
 * the weights.
 */
export class ScorerLearner {
  private readonly layout: WeightLayout;
  private readonly weights: Float32Array;
  private readonly scorer: Scorer;
  private readonly gradients: Float32Array;
  private readonly velocities: Float32Array;
  private readonly sizes: Float32Array;
  private readonly kernel = new Kernel(ROOM);
  /** Where the kernel takes a gradient's units and features from, and where it adds them up. */
  private readonly operands: Record<'units' | 'features', Float32Array>;
  private readonly at: readonly [units: Address<'array'>, gradients: Address<'array'>, features: Address<'array'>];
  private readonly shared: ReturnType<typeof statistics>;
  private readonly own: ReturnType<typeof statistics>;
  private readonly sharedRow: Float32Array;
  private readonly ownRows: Float32Array[] = [];
  private readonly unitRows: Float32Array[] = [];
  private readonly sharedGradient = new Float32Array(UNITS);

  constructor(
    private readonly examples: Example[],
    private readonly plan: FeaturePlan,
    private readonly random: Random,
  ) {
    this.layout = weightLayout(plan.shared, plan.own);
    const { kernel } = this;
    [this.gradients, this.velocities, this.sizes] = [1, 2, 3].map(() => kernel.floats(this.layout.length));
    this.operands = { units: kernel.floats(UNITS), features: kernel.floats(Math.max(plan.shared, plan.own)) };
    this.at = kernel.arrays(this.operands.units, this.gradients, this.operands.features);
    this.sharedRow = new Float32Array(plan.shared);
    this.weights = kernel.floats(this.layout.length);
    for (let i = 0; i < this.layout.length; i++)
      this.weights[i] =
        i < this.layout.output && i % UNITS === HIDDEN_UNITS ? 0 : random.around(i < this.layout.output ? 0.15 : 0.05);
    this.scorer = new Scorer(kernel, this.weights, this.layout);
    const sample = random.shuffle(examples).slice(0, 20_000);
    this.shared = statistics(
      sample.map(({ shared }) => shared),
      this.plan.shared,
    );
    this.own = statistics(
      sample.flatMap(({ own }) => own),
      this.plan.own,
    );
    // A candidate's features are differences or flags, and an unfound fix has none, so they keep their zero.
    this.own.means.fill(0);
  }

  learn(): Float32Array {
    const { examples } = this;
    const { epochs } = this.plan;
    const meanWeight = examples.reduce((sum, { weight }) => sum + weight, 0) / examples.length;
    for (let epoch = 0, seen = 0; epoch < epochs; epoch++) {
      for (const example of this.random.shuffle(examples)) {
        this.accumulate(example, example.weight / meanWeight, this.dropped());
        if (++seen % BATCH === 0) this.step(seen / BATCH, 1 - seen / (epochs * examples.length));
      }
    }
    return this.folded();
  }

  private dropped(): readonly SourceColumns[] {
    let point = this.random.next();
    return this.plan.dropped.find(([share]) => (point -= share) < 0)?.[1] ?? [];
  }

  private features({ shared, own }: Example, dropped: readonly SourceColumns[]): Features {
    const { sharedRow, ownRows } = this;
    sharedRow.set(shared);
    for (const [i, row] of own.entries()) (ownRows[i] ??= new Float32Array(this.plan.own)).set(row);
    for (const columns of dropped) {
      sharedRow.fill(0, columns.shared, columns.shared + 1 + columns.measures);
      for (const row of ownRows) row.fill(0, columns.own, columns.own + columns.measures);
    }
    for (let i = 0; i < this.plan.shared; i++)
      sharedRow[i] = (sharedRow[i] - this.shared.means[i]) / this.shared.spreads[i];
    for (let row = 0; row < own.length; row++)
      for (let i = 0; i < this.plan.own; i++) ownRows[row][i] /= this.own.spreads[i];
    return { shared: sharedRow, own: ownRows.slice(0, own.length) };
  }

  /** Adds the example's gradient. */
  private accumulate(example: Example, weight: number, dropped: readonly SourceColumns[]): void {
    const { gradients, weights, unitRows, sharedGradient } = this;
    const features = this.features(example, dropped);
    let count = 0;
    const odds = this.scorer.logOdds(features, (units) => (unitRows[count++] ??= new Float32Array(UNITS)).set(units));
    for (let i = 0; i < odds.length; i++) odds[i] += example.offsets[i];
    const { gradients: byCandidate } = lossOf(example.answer, odds, this.plan.unmarked(example));
    sharedGradient.fill(0);
    for (let candidate = 0; candidate < odds.length; candidate++) {
      const gradient = weight * byCandidate[candidate];
      if (Math.abs(gradient) < 1e-4) continue;
      const units = unitRows[candidate];
      for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
        if (units[unit] > 0) gradients[this.layout.output + unit] += gradient * units[unit];
        units[unit] = units[unit] > 0 ? gradient * weights[this.layout.output + unit] : 0;
      }
      units[HIDDEN_UNITS] = gradient;
      for (let unit = 0; unit < UNITS; unit++) sharedGradient[unit] += units[unit];
      if (candidate < features.own.length) this.addGradients(this.layout.own, this.ownRows[candidate], units);
      else this.addGradients(this.layout.unfound, ONE, units);
    }
    if (sharedGradient[HIDDEN_UNITS] !== 0) {
      this.addGradients(this.layout.shared, this.sharedRow, sharedGradient);
      this.addGradients(this.layout.biases, ONE, sharedGradient);
    }
  }

  private addGradients(from: number, features: Float32Array, units: Float32Array): void {
    const { operands, at } = this;
    operands.units.set(units);
    operands.features.set(features);
    this.kernel.calls.addToRows(at[0], at[1], from / UNITS, at[2], features.length);
  }

  private step(steps: number, rateScale: number): void {
    const { weights, gradients, velocities, sizes } = this;
    const rate = ADAM.rate * rateScale;
    const biasCorrection = Math.sqrt(1 - ADAM.squareDecay ** steps);
    for (let i = 0; i < weights.length; i++) {
      velocities[i] += (1 - ADAM.momentum) * (gradients[i] - velocities[i]);
      sizes[i] += (1 - ADAM.squareDecay) * (gradients[i] * gradients[i] - sizes[i]);
      weights[i] +=
        rate *
        ((biasCorrection * velocities[i]) / (Math.sqrt(sizes[i]) + ADAM.floor) - this.plan.weightDecay * weights[i]);
    }
    gradients.fill(0);
  }

  private folded(): Float32Array {
    const weights = this.weights.slice();
    for (const [from, { means, spreads }] of [
      [this.layout.shared, this.shared],
      [this.layout.own, this.own],
    ] as const) {
      for (let cell = 0; cell < means.length * UNITS; cell++) {
        const feature = Math.floor(cell / UNITS);
        weights[from + cell] /= spreads[feature];
        weights[this.layout.biases + (cell % UNITS)] -= weights[from + cell] * means[feature];
      }
    }
    return weights;
  }
}
