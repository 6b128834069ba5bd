import { firstPassing } from '../text/binarySearch';

/** A seeded generator (mulberry32), so that training and experiments repeat exactly. */
export class Random {
  constructor(private state: number) {}

  /** A uniform number from 0 up to 1. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  /** A uniform number between `-reach` and `reach`. */
  around(reach: number): number {
    return (2 * this.next() - 1) * reach;
  }

  shuffle<T>(items: T[]): T[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}

/** Draws items at random, each in proportion to its weight. */
export class WeightedSampler<T> {
  total = 0;
  private readonly items: T[] = [];
  private readonly bounds: number[] = [];

  add(item: T, weight: number): void {
    this.items.push(item);
    this.bounds.push((this.total += weight));
  }

  draw(random: Random): T {
    const point = random.next() * this.total;
    return this.items[firstPassing(this.items.length - 1, (i) => this.bounds[i] > point)];
  }
}
