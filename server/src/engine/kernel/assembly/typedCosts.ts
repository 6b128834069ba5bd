import { Ngrams } from '../../decoder/ngrams';
import { Sym } from '../../lexicon/symbols';
import { MOST_TERMS } from '../layout';
import { Terms } from './terms';

/** The n-gram costs of a sentence's terms as typed. Each is asked for from several foci, and looked up once. */
export class TypedCosts {
  readonly byBigram: StaticArray<f32> = new StaticArray<f32>(MOST_TERMS);
  /** How much dearer a term is by trigrams than by bigrams, if it is. Bigrams alone see nothing wrong in "will no change". */
  readonly surprise: StaticArray<f32> = new StaticArray<f32>(MOST_TERMS);
  /** Only keeps the compiler from dropping the fetches. */
  fetched: i32 = 0;

  read(ngrams: Ngrams, terms: Terms, count: i32): void {
    for (let i = 2; i < count; i++) this.fetched ^= ngrams.fetch(terms.symbol(i - 2), terms.symbol(i - 1), terms.symbol(i));
    for (let i = 0, before: i32 = Sym.Unseen, previous: i32 = Sym.Unseen; i < count; i++) {
      const symbol = terms.symbol(i);
      this.byBigram[i] = ngrams.bigramCost(previous, symbol) as f32;
      this.surprise[i] = ngrams.surprise(before, previous, symbol, this.byBigram[i]) as f32;
      before = previous;
      previous = symbol;
    }
  }
}
