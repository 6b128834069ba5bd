import type { Ngrams } from '../decoder/ngrams';
import type { Token } from '../lattice/tokens';
import { Sym } from '../lexicon/symbols';

const UNKNOWN = -1000;

/** The n-gram costs of a sentence's tokens as typed. Each is asked for from several foci, and looked up once. */
export class TypedCosts {
  private tokens: readonly Token[] = [];
  /** A bigram cost and a surprise for each token. */
  private costs = new Float32Array(256);

  constructor(private readonly ngrams: Ngrams) {}

  read(tokens: readonly Token[]): void {
    if (tokens === this.tokens) return;
    this.tokens = tokens;
    if (this.costs.length < 2 * tokens.length) this.costs = new Float32Array(4 * tokens.length);
    this.costs.fill(UNKNOWN, 0, 2 * tokens.length);
  }

  byBigram(index: number): number {
    if (this.costs[2 * index] === UNKNOWN) this.lookUp(index);
    return this.costs[2 * index];
  }

  /** How much dearer a token is by trigrams than by bigrams, if it is. Bigrams alone see nothing wrong in "will no change". */
  surprise(index: number): number {
    if (this.costs[2 * index] === UNKNOWN) this.lookUp(index);
    return this.costs[2 * index + 1];
  }

  private lookUp(index: number): void {
    const { tokens, ngrams, costs } = this;
    const previous = index > 0 ? tokens[index - 1].symbol : Sym.Unseen;
    costs[2 * index] = ngrams.bigramCost(previous, tokens[index].symbol);
    costs[2 * index + 1] = ngrams.surprise(index > 1 ? tokens[index - 2].symbol : Sym.Unseen, previous, tokens[index].symbol, costs[2 * index]);
  }
}
