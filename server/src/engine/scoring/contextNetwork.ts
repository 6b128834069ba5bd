import type { ContextSections, WordClasses } from '../tables';
import { type Address, type Kernel, writeTerm } from '../kernel';
import type { Lexicon } from '../lexicon';
import type { Context } from './context';

/**
 * A small network that tells how well a word fills a gap, from the terms on both sides. Unlike the n-grams it can weigh a subject
 * several words away, and words that it has never seen together. The arithmetic is the kernel's.
 */
export class ContextNetwork {
  private readonly address: Address<'network'>;
  private readonly rows: Int32Array;

  constructor(
    private readonly kernel: Kernel,
    sections: ContextSections,
    lexicon: Lexicon,
    classes: WordClasses,
  ) {
    const { embeddings, embeddingScales, weights, outputs, outputScales } = sections;
    const layers = kernel.arrays(embeddings, embeddingScales, weights, outputs, outputScales);
    this.address = kernel.calls.newNetwork(kernel.facts(lexicon), kernel.classes(classes), ...layers);
    this.rows = kernel.view(Int32Array, kernel.calls.contextRows());
  }

  /**
   * For each reading, what the context adds to the cost of its words, against leaving the gap empty.
   * A reading of several words is filled in from the left, so that readings of any length compare.
   */
  costs(context: Context): number[] {
    const {
      kernel: { calls },
      address,
    } = this;
    const { readings } = context;
    this.read(context, 0, 0);
    const costs = readings.map((reading) => (reading.length > 0 ? calls.networkCost(address, reading[0].symbol) : 0));
    for (let index = 0; index < readings.length; index++) {
      for (let filled = 1; filled < readings[index].length; filled++) {
        this.read(context, index, filled);
        costs[index] += calls.networkCost(address, readings[index][filled].symbol);
      }
    }
    return costs;
  }

  /** Reads the context of the gap that is left when so many terms of a reading are filled in. */
  private read({ before, readings, after }: Context, reading: number, filled: number): void {
    const { rows } = this;
    const gap = before.length + filled;
    for (let i = 0; i < gap; i++)
      writeTerm(rows, i, i < before.length ? before[i] : readings[reading][i - before.length]);
    for (let i = 0; i < after.length; i++) writeTerm(rows, gap + i, after[i]);
    this.kernel.calls.readContext(this.address, gap, gap + after.length);
  }
}
