import {
  CLASS_COUNT,
  type ContextSections,
  FIRST_WIDTH,
  INPUT_ROWS,
  OUTPUT_ROWS,
  OUTPUT_SYMBOLS,
  SECOND_WIDTH,
  type Window,
  type WordClasses,
  squash,
} from '../../engine/tables';
import type { Random } from '../random';

/**
 * Embeddings learn by AdaGrad, with one accumulator of squared gradients for each row. The dense layer learns by plain
 * gradient descent.
 */
const LEARNING_RATES = { embeddings: 0.35, outputs: 0.5, weights: 0.0003 };
/** A row's accumulator decays by this factor at each use, so that common rows keep learning. */
const DECAY = 0.9999;
const INITIAL_ACCUMULATOR = 1;

function addScaled(
  target: Float32Array,
  at: number,
  source: Float32Array,
  from: number,
  length: number,
  scale: number,
): void {
  for (let i = 0; i < length; i += 4) {
    target[at + i] += scale * source[from + i];
    target[at + i + 1] += scale * source[from + i + 1];
    target[at + i + 2] += scale * source[from + i + 2];
    target[at + i + 3] += scale * source[from + i + 3];
  }
}

function dot(vector: Float32Array, matrix: Float32Array, from: number): number {
  let even = 0;
  let odd = 0;
  for (let i = 0; i < vector.length; i += 2) {
    even += vector[i] * matrix[from + i];
    odd += vector[i + 1] * matrix[from + i + 1];
  }
  return even + odd;
}

function quantise(matrix: Float32Array, width: number): [Int8Array, Float32Array] {
  const scales = Float32Array.from(
    { length: matrix.length / width },
    (_, row) => Math.max(1e-6, ...matrix.subarray(row * width, (row + 1) * width).map(Math.abs)) / 127,
  );
  return [Int8Array.from(matrix, (value, cell) => Math.round(value / scales[Math.floor(cell / width)])), scales];
}

/**
 * The context network in floating point. For each example: `forward`, any number of `score` and `updateOutput`, then
 * `backward`.
 */
export class ContextLearner {
  /** Scales every learning rate. */
  rateScale = 1;
  private readonly embeddings: Float32Array;
  private readonly weights: Float32Array;
  private readonly outputs: Float32Array;
  private readonly embeddingAccumulators = new Float32Array(INPUT_ROWS).fill(INITIAL_ACCUMULATOR);
  private readonly outputAccumulators = new Float32Array(OUTPUT_ROWS).fill(INITIAL_ACCUMULATOR);
  private readonly first = new Float32Array(FIRST_WIDTH);
  private readonly second = new Float32Array(SECOND_WIDTH);
  private readonly firstGradient = new Float32Array(FIRST_WIDTH);
  private readonly secondGradient = new Float32Array(SECOND_WIDTH);
  private secondSquaredNorm = 0;

  constructor(
    private readonly window: Window,
    private readonly classes: WordClasses,
    random: Random,
  ) {
    this.embeddings = Float32Array.from({ length: INPUT_ROWS * FIRST_WIDTH }, () => random.around(0.03));
    this.weights = Float32Array.from({ length: (FIRST_WIDTH + 1) * SECOND_WIDTH }, () => random.around(0.15));
    this.outputs = Float32Array.from({ length: OUTPUT_ROWS * SECOND_WIDTH }, () => random.around(0.03));
  }

  forward(): void {
    const { window, first, second, weights } = this;
    first.fill(0);
    for (let i = 0; i < window.length; i++)
      addScaled(first, 0, this.embeddings, window.rows[i] * FIRST_WIDTH, FIRST_WIDTH, 1);
    for (let unit = 0; unit < SECOND_WIDTH; unit++) second[unit] = weights[FIRST_WIDTH * SECOND_WIDTH + unit];
    for (let unit = 0; unit < FIRST_WIDTH; unit++)
      if (first[unit] > 0) addScaled(second, 0, weights, unit * SECOND_WIDTH, SECOND_WIDTH, first[unit]);
    for (let unit = 0; unit < SECOND_WIDTH; unit++) second[unit] = squash(second[unit]);
    this.secondSquaredNorm = dot(second, second, 0);
    this.secondGradient.fill(0);
  }

  score(symbol: number): number {
    const own = symbol < OUTPUT_SYMBOLS ? dot(this.second, this.outputs, (CLASS_COUNT + symbol) * SECOND_WIDTH) : 0;
    return own + dot(this.second, this.outputs, this.classes.of(symbol) * SECOND_WIDTH);
  }

  /** Raises the symbol's score in this context, or lowers it if `gradient` is negative. */
  updateOutput(symbol: number, gradient: number): void {
    this.updateRow(this.classes.of(symbol), gradient);
    if (symbol < OUTPUT_SYMBOLS) this.updateRow(CLASS_COUNT + symbol, gradient);
  }

  backward(): void {
    const { window, first, firstGradient, second, secondGradient, weights, embeddingAccumulators } = this;
    const rate = LEARNING_RATES.weights * this.rateScale;
    for (let unit = 0; unit < SECOND_WIDTH; unit++) {
      const room = 1 - second[unit] * second[unit];
      secondGradient[unit] *= room * Math.sqrt(room);
    }
    addScaled(weights, FIRST_WIDTH * SECOND_WIDTH, secondGradient, 0, SECOND_WIDTH, rate);
    for (let unit = 0; unit < FIRST_WIDTH; unit++) {
      firstGradient[unit] = first[unit] > 0 ? dot(secondGradient, weights, unit * SECOND_WIDTH) : 0;
      if (first[unit] > 0) addScaled(weights, unit * SECOND_WIDTH, secondGradient, 0, SECOND_WIDTH, rate * first[unit]);
    }
    const squaredNorm = dot(firstGradient, firstGradient, 0);
    for (let i = 0; i < window.length; i++) {
      const row = window.rows[i];
      embeddingAccumulators[row] = embeddingAccumulators[row] * DECAY + squaredNorm;
      addScaled(
        this.embeddings,
        row * FIRST_WIDTH,
        firstGradient,
        0,
        FIRST_WIDTH,
        (LEARNING_RATES.embeddings * this.rateScale) / Math.sqrt(embeddingAccumulators[row]),
      );
    }
  }

  sections(): ContextSections {
    const [embeddings, embeddingScales] = quantise(this.embeddings, FIRST_WIDTH);
    const [outputs, outputScales] = quantise(this.outputs, SECOND_WIDTH);
    return { embeddings, embeddingScales, weights: this.weights, outputs, outputScales };
  }

  private updateRow(row: number, gradient: number): void {
    const { outputs, outputAccumulators } = this;
    outputAccumulators[row] = outputAccumulators[row] * DECAY + gradient * gradient * this.secondSquaredNorm;
    addScaled(this.secondGradient, 0, outputs, row * SECOND_WIDTH, SECOND_WIDTH, gradient);
    addScaled(
      outputs,
      row * SECOND_WIDTH,
      this.second,
      0,
      SECOND_WIDTH,
      (gradient * LEARNING_RATES.outputs * this.rateScale) / Math.sqrt(outputAccumulators[row]),
    );
  }
}
