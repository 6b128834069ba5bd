import { KNOWLEDGE_SOURCES, type KnowledgeSource } from '../../engine/options';
import { OWN_FEATURES, SHARED_FEATURES, SOURCE_COLUMNS } from '../../engine/verdict/evidence';
import { type Features, HIDDEN_UNITS, Scorer, UNITS, WEIGHTS, together } from '../../engine/verdict/scorer';
import type { Random } from '../random';
import { AS_TYPED, type Example } from './examples';

const EPOCHS = 12;
const SET_ASIDE = 0.05;
const BATCH = 128;
const ONE = Float32Array.of(1);
const ADAM = { rate: 0.004, momentum: 0.9, fading: 0.995, floor: 1e-8, decay: 0.04 };
/** The scorer also learns with sources unheard: as in the verdict's early stages, and with any one switched off. */
const UNHEARD: readonly [share: number, sources: readonly KnowledgeSource[]][] = [
  [0.12, ['network', 'tags', 'parser', 'fit']],
  [0.1, ['tags', 'parser', 'fit']],
  [0.02, KNOWLEDGE_SOURCES],
  ...KNOWLEDGE_SOURCES.map((source): [number, KnowledgeSource[]] => [0.03, [source]]),
];

/** The mean and the spread of each column. */
function statistics(rows: readonly Float32Array[], columns: number): { means: Float32Array; spreads: Float32Array } {
  const means = Float32Array.from({ length: columns }, (_, i) => rows.reduce((sum, row) => sum + row[i], 0) / rows.length);
  const spreads = means.map((mean, i) => Math.max(0.3, Math.sqrt(rows.reduce((sum, row) => sum + (row[i] - mean) ** 2, 0) / rows.length)));
  return { means, spreads };
}

/** Fits a scorer by Adam, so that the right answer is likeliest. It learns on standardised features, and folds that into the weights. */
export class ScorerLearner {
  private readonly weights: Float32Array;
  private readonly scorer: Scorer;
  private readonly slopes = new Float32Array(WEIGHTS.length);
  private readonly velocities = new Float32Array(WEIGHTS.length);
  private readonly sizes = new Float32Array(WEIGHTS.length);
  private readonly shared: ReturnType<typeof statistics>;
  private readonly own: ReturnType<typeof statistics>;
  private readonly sharedRow = new Float32Array(SHARED_FEATURES);
  private readonly ownRows: Float32Array[] = [];
  private readonly unitRows: Float32Array[] = [];
  private readonly commonSlope = new Float32Array(UNITS);

  constructor(
    private readonly examples: Example[],
    private readonly random: Random,
  ) {
    this.weights = Float32Array.from({ length: WEIGHTS.length }, (_, i) =>
      i < WEIGHTS.output && i % UNITS === HIDDEN_UNITS ? 0 : random.around(0.15),
    );
    this.scorer = new Scorer(this.weights);
    const sample = random.shuffle(examples).slice(0, 20_000);
    this.shared = statistics(
      sample.map(({ shared }) => shared),
      SHARED_FEATURES,
    );
    this.own = statistics(
      sample.flatMap(({ own }) => own),
      OWN_FEATURES,
    );
    // A candidate's features are differences or flags, and an unfound fix has none, so they keep their zero.
    this.own.means.fill(0);
  }

  /** Reports the loss on examples that are set aside. */
  learn(report: (loss: number) => void): Float32Array {
    const setAside = this.examples.slice(0, this.examples.length * SET_ASIDE);
    const examples = this.examples.slice(setAside.length);
    const meanWeight = examples.reduce((sum, { weight }) => sum + weight, 0) / examples.length;
    for (let epoch = 0, seen = 0; epoch < EPOCHS; epoch++) {
      for (const example of this.random.shuffle(examples)) {
        this.accumulate(example, example.weight / meanWeight, this.unheard());
        if (++seen % BATCH === 0) this.step(seen / BATCH, 1 - seen / (EPOCHS * examples.length));
      }
    }
    report(setAside.reduce((loss, example) => loss + this.accumulate(example, example.weight / meanWeight, []), 0) / setAside.length);
    return this.folded();
  }

  private unheard(): readonly KnowledgeSource[] {
    let point = this.random.next();
    return UNHEARD.find(([share]) => (point -= share) < 0)?.[1] ?? [];
  }

  private features({ shared, own }: Example, unheard: readonly KnowledgeSource[]): Features {
    const { sharedRow, ownRows } = this;
    sharedRow.set(shared);
    for (const [i, row] of own.entries()) (ownRows[i] ??= new Float32Array(OWN_FEATURES)).set(row);
    for (const source of unheard) {
      const columns = SOURCE_COLUMNS[source];
      sharedRow.fill(0, columns.shared, columns.shared + 1 + columns.measures);
      for (const row of ownRows) row.fill(0, columns.own, columns.own + columns.measures);
    }
    for (let i = 0; i < SHARED_FEATURES; i++) sharedRow[i] = (sharedRow[i] - this.shared.means[i]) / this.shared.spreads[i];
    for (let row = 0; row < own.length; row++) for (let i = 0; i < OWN_FEATURES; i++) ownRows[row][i] /= this.own.spreads[i];
    return { shared: sharedRow, own: ownRows.slice(0, own.length) };
  }

  /** Adds the example's slope, and gives its loss. */
  private accumulate(example: Example, weight: number, unheard: readonly KnowledgeSource[]): number {
    const { slopes, weights, unitRows, commonSlope } = this;
    const features = this.features(example, unheard);
    let count = 0;
    const odds = this.scorer.logOdds(features, (units) => (unitRows[count++] ??= new Float32Array(UNITS)).set(units));
    const total = together([0, ...odds]);
    const answer =
      example.answer === AS_TYPED ? Math.log(1 + example.unmarked * (Math.exp(Math.min(total, 50)) - 1)) : odds[example.answer];
    commonSlope.fill(0);
    for (const [candidate, logOdds] of odds.entries()) {
      const due =
        example.answer === AS_TYPED ? example.unmarked * Math.exp(Math.min(logOdds, 50) - answer) : Number(candidate === example.answer);
      const force = weight * (due - Math.exp(logOdds - total));
      if (Math.abs(force) < 1e-4) continue;
      const units = unitRows[candidate];
      for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
        if (units[unit] > 0) slopes[WEIGHTS.output + unit] += force * units[unit];
        units[unit] = units[unit] > 0 ? force * weights[WEIGHTS.output + unit] : 0;
      }
      units[HIDDEN_UNITS] = force;
      for (let unit = 0; unit < UNITS; unit++) commonSlope[unit] += units[unit];
      if (candidate < features.own.length) this.addSlopes(WEIGHTS.own, this.ownRows[candidate], units);
      else this.addSlopes(WEIGHTS.unfound, ONE, units);
    }
    if (commonSlope[HIDDEN_UNITS] !== 0) {
      this.addSlopes(WEIGHTS.shared, this.sharedRow, commonSlope);
      this.addSlopes(WEIGHTS.biases, ONE, commonSlope);
    }
    return weight * (total - answer);
  }

  private addSlopes(from: number, features: Float32Array, units: Float32Array): void {
    const { slopes } = this;
    for (let feature = 0; feature < features.length; feature++) {
      const value = features[feature];
      if (value !== 0) for (let unit = 0, cell = from + feature * UNITS; unit < UNITS; unit++) slopes[cell + unit] += value * units[unit];
    }
  }

  private step(steps: number, pace: number): void {
    const { weights, slopes, velocities, sizes } = this;
    const rate = ADAM.rate * pace;
    const warmth = Math.sqrt(1 - ADAM.fading ** steps);
    for (let i = 0; i < weights.length; i++) {
      velocities[i] += (1 - ADAM.momentum) * (slopes[i] - velocities[i]);
      sizes[i] += (1 - ADAM.fading) * (slopes[i] * slopes[i] - sizes[i]);
      weights[i] += rate * ((warmth * velocities[i]) / (Math.sqrt(sizes[i]) + ADAM.floor) - ADAM.decay * weights[i]);
    }
    slopes.fill(0);
  }

  private folded(): Float32Array {
    const weights = this.weights.slice();
    for (const [from, { means, spreads }] of [
      [WEIGHTS.shared, this.shared],
      [WEIGHTS.own, this.own],
    ] as const) {
      for (let cell = 0; cell < means.length * UNITS; cell++) {
        const feature = Math.floor(cell / UNITS);
        weights[from + cell] /= spreads[feature];
        weights[WEIGHTS.biases + (cell % UNITS)] -= weights[from + cell] * means[feature];
      }
    }
    return weights;
  }
}
