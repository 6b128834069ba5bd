import { Ngrams } from '../../tables/ngrams';
import { Sym } from '../../tables/symbols';
import { MAX_TERMS } from '../../tables/layout';
import { Terms } from './terms';

function symbolAt(terms: Terms, index: i32): i32 {
  return index < 0 ? Sym.Unseen : terms.symbol(index);
}

/** The n-gram costs of a sentence's terms as typed. Each is asked for from several foci, and looked up once. */
export class TypedCosts {
  readonly byBigram: StaticArray<f32> = new StaticArray<f32>(MAX_TERMS);
  /**
   * How much more each term costs by trigrams than by bigrams, or else 0. Bigrams alone see nothing wrong in "will no
   * change".
   */
  readonly surprise: StaticArray<f32> = new StaticArray<f32>(MAX_TERMS);
  private readonly backoffs: StaticArray<f32> = new StaticArray<f32>(MAX_TERMS);

  /** Makes one pass for each table, so that no lookup waits on another and their cache misses overlap. */
  read(ngrams: Ngrams, terms: Terms, count: i32): void {
    for (let i = 0; i < count; i++)
      this.backoffs[i] = ngrams.backoff(symbolAt(terms, i - 2), symbolAt(terms, i - 1)) as f32;
    for (let i = 0; i < count; i++)
      this.byBigram[i] = ngrams.bigramCost(symbolAt(terms, i - 1), terms.symbol(i)) as f32;
    for (let i = 0; i < count; i++) {
      this.surprise[i] = ngrams.surprise(
        symbolAt(terms, i - 2),
        symbolAt(terms, i - 1),
        terms.symbol(i),
        this.backoffs[i],
        this.byBigram[i],
      ) as f32;
    }
  }
}
