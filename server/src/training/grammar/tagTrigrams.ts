import type { TaggerSections } from '../../engine/scoring';
import { toByteCost } from '../../engine/tables';
import { NO_TAG } from './tagset';

/** How much each distinct follower of a context adds to the weight of the shorter context. */
const BACKOFF_WEIGHT = 3;
/** A rarer pair of tags gets no row of its own. */
const MIN_CONTEXT_COUNT = 40;

/** Witten and Bell's smoothing. */
function smoothed(counts: Float64Array, shorter: Float64Array): Float64Array {
  const total = counts.reduce((sum, count) => sum + count);
  const weight = BACKOFF_WEIGHT * (1 + counts.filter((count) => count > 0).length);
  return counts.map((count, tag) => (count + weight * shorter[tag]) / (total + weight));
}

export class TagTrigrams {
  private readonly counts: Float64Array;
  private readonly seen: Uint8Array;

  constructor(
    private readonly size: number,
    private readonly startTag: number,
  ) {
    this.counts = new Float64Array(size ** 3);
    this.seen = new Uint8Array(Math.ceil(size ** 3 / 8));
  }

  /** Counts a sentence's tags. Only a treebank's, which are `attested`, enter the binary form. */
  add(tags: readonly number[], weight: number, attested: boolean): void {
    let earlier = this.startTag;
    let previous = this.startTag;
    for (const tag of tags) {
      if (earlier !== NO_TAG && previous !== NO_TAG && tag !== NO_TAG) {
        const trigram = (earlier * this.size + previous) * this.size + tag;
        this.counts[trigram] += weight;
        if (attested) this.seen[trigram >>> 3] |= 1 << (trigram & 7);
      }
      earlier = previous;
      previous = tag;
    }
  }

  sections(): TaggerSections {
    const { size, counts } = this;
    const row = (table: Float64Array, context: number): Float64Array =>
      table.subarray(context * size, (context + 1) * size);
    const bigrams = new Float64Array(size * size);
    const unigrams = new Float64Array(size);
    counts.forEach((count, trigram) => {
      bigrams[trigram % (size * size)] += count;
      unigrams[trigram % size] += count;
    });
    const alone = smoothed(unigrams, new Float64Array(size).fill(1 / size));
    const afterOne = Array.from({ length: size }, (_, previous) => smoothed(row(bigrams, previous), alone));
    const rows = [...afterOne];
    const trigramRows = Uint16Array.from({ length: size * size }, (_, context) =>
      bigrams[context] < MIN_CONTEXT_COUNT
        ? context % size
        : rows.push(smoothed(row(counts, context), afterOne[context % size])) - 1,
    );
    const trigramCosts = Uint8Array.from(
      rows.flatMap((shares) => [...shares]),
      (share) => toByteCost(-Math.log(share)),
    );
    return { trigramRows, trigramCosts, trigramsSeen: this.seen };
  }
}
