import { CLASS_COUNT, type WordClasses } from '../decoder/wordClasses';
import type { Term } from '../lattice/tokens';
import { NO_WORD } from '../lexicon/letterGraph';
import type { Lexicon } from '../lexicon/lexicon';
import { Shape } from '../lexicon/shape';
import { Sym } from '../lexicon/symbols';
import { RowSum } from '../model/rowSum';
import type { CategorisedTerm, Site } from '../site';
import { FIRST_WIDTH, LEFT_PLACES, OUTPUT_SYMBOLS, RIGHT_PLACES, SECOND_WIDTH, Window } from './window';

/** Byte matrices have a scale for each row. */
export interface ContextSections {
  embeddings: Int8Array;
  embeddingScales: Float32Array;
  /** A row for each unit of the first layer, then the biases of the second. */
  weights: Float32Array;
  outputs: Int8Array;
  outputScales: Float32Array;
}

const UNSEEN: CategorisedTerm = { word: NO_WORD, symbol: Sym.Unseen, shape: Shape.Lower, categories: 0 };

/**
 * A small network that tells how well a word fills a gap, from the terms on both sides. Unlike the n-grams it can weigh a subject
 * several words away, and words that it has never seen together.
 */
export class ContextNetwork {
  private readonly window: Window;
  private readonly embedded: RowSum;
  private readonly weighted: RowSum;
  private readonly first = new Float32Array(FIRST_WIDTH);
  private readonly second = new Float32Array(SECOND_WIDTH);

  constructor(private readonly sections: ContextSections, lexicon: Lexicon, private readonly classes: WordClasses) {
    this.window = new Window(lexicon, classes);
    this.embedded = new RowSum(sections.embeddings, FIRST_WIDTH);
    this.weighted = new RowSum(sections.weights, SECOND_WIDTH);
  }

  /**
   * For each reading, what the context adds to the cost of its words, against leaving the gap empty.
   * A reading of several words is filled in from the left, so that readings of any length compare.
   */
  costs({ before, readings, after }: Site): number[] {
    this.read(before, after);
    const costs = readings.map((reading) => (reading.length > 0 ? this.cost(reading[0].symbol) : 0));
    for (const [index, reading] of readings.entries()) {
      for (let i = 1; i < reading.length; i++) {
        this.read([...before, ...reading.slice(0, i)], after);
        costs[index] += this.cost(reading[i].symbol);
      }
    }
    return costs;
  }

  private read(before: readonly Term[], after: readonly Term[]): void {
    const { window, first, second } = this;
    const beyond = before[0]?.symbol === Sym.SentenceStart ? before[0] : UNSEEN;
    window.length = 0;
    for (let place = 0; place < LEFT_PLACES; place++) window.add(place, place < before.length ? before[before.length - 1 - place] : beyond);
    for (let place = 0; place < RIGHT_PLACES; place++) window.add(LEFT_PLACES + place, place < after.length ? after[place] : UNSEEN);

    for (let i = 0; i < window.length; i++) this.embedded.add(window.rows[i], this.sections.embeddingScales[window.rows[i]]);
    this.embedded.sumInto(first);
    for (let unit = 0; unit < FIRST_WIDTH; unit++) if (first[unit] > 0) this.weighted.add(unit, first[unit]);
    this.weighted.add(FIRST_WIDTH, 1);
    this.weighted.sumInto(second);
    for (let unit = 0; unit < SECOND_WIDTH; unit++) second[unit] = squash(second[unit]);
  }

  private cost(symbol: number): number {
    return this.score(Sym.Nothing) - this.score(symbol);
  }

  private score(symbol: number): number {
    return this.output(this.classes.of(symbol)) + (symbol < OUTPUT_SYMBOLS ? this.output(CLASS_COUNT + symbol) : 0);
  }

  private output(row: number): number {
    const { outputs, outputScales } = this.sections;
    let sum = 0;
    for (let unit = 0, cell = row * SECOND_WIDTH; unit < SECOND_WIDTH; unit++) sum += this.second[unit] * outputs[cell + unit];
    return sum * outputScales[row];
  }
}

/** The second layer's activation: an S-curve that needs no exponential. */
export const squash = (x: number): number => x / Math.sqrt(1 + x * x);
