import { SYMBOL_COUNT, Sym } from '../../engine/tables';

/** Calls `visit` once for each run of values that are equal above their lowest `shift` bits. */
export function forEachRun(sorted: Uint32Array, shift: number, visit: (run: Uint32Array) => void): void {
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] >>> shift === sorted[start] >>> shift) end++;
    visit(sorted.subarray(start, end));
  }
}

export interface Follower {
  readonly symbol: number;
  count: number;
  /** How many different symbols came before the pair. */
  contexts: number;
}

/** Every trigram of the corpus, grouped by its middle symbol: four bytes a token, with no table of n-grams. */
export class Surroundings {
  private readonly starts = new Int32Array(SYMBOL_COUNT + 1);
  private readonly pairs: Uint32Array;

  constructor(symbols: Uint16Array) {
    const { starts } = this;
    // Nothing predicts the start of a sentence, and nothing before it predicts what follows.
    const counted = (i: number): boolean => symbols[i + 1] !== Sym.SentenceStart;
    for (let i = 0; i < symbols.length - 1; i++) if (counted(i)) starts[symbols[i] + 1]++;
    for (let symbol = 0; symbol < SYMBOL_COUNT; symbol++) starts[symbol + 1] += starts[symbol];
    this.pairs = new Uint32Array(starts[SYMBOL_COUNT]);
    const next = starts.slice();
    for (let i = 0; i < symbols.length - 1; i++) {
      if (counted(i))
        this.pairs[next[symbols[i]]++] =
          ((symbols[i] === Sym.SentenceStart ? 0 : symbols[i - 1]) << 16) | symbols[i + 1];
    }
    for (let symbol = 0; symbol < SYMBOL_COUNT; symbol++) this.of(symbol).sort();
  }

  /** Each use of `middle`, sorted, with the symbol before it in the high half and the symbol after it in the low. */
  of(middle: number): Uint32Array {
    return this.pairs.subarray(this.starts[middle], this.starts[middle + 1]);
  }

  followers(middle: number): Follower[] {
    const followers = new Map<number, Follower>();
    const pairs = this.of(middle);
    for (let i = 0; i < pairs.length; i++) {
      const symbol = pairs[i] & 0xffff;
      let follower = followers.get(symbol);
      if (!follower) followers.set(symbol, (follower = { symbol, count: 0, contexts: 0 }));
      follower.count++;
      if (pairs[i] !== pairs[i - 1] || middle === Sym.SentenceStart) follower.contexts++;
    }
    return [...followers.values()];
  }
}
