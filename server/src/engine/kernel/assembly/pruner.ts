import { LinguisticDecoder } from '../../tables/linguisticDecoder';
import { Ngrams } from '../../tables/ngrams';
import { Sym } from '../../tables/symbols';
import { BeamWidth } from '../../tables/layout';
import { Terms } from './terms';
import { TypedCosts } from './typedCosts';

/**
 * How much more than the typed text a candidate may cost and still pass each test: by word classes, by bigrams and by
 * trigrams.
 */
class Beam {
  classes!: f64;
  bigrams!: f64;
  trigrams!: f64;
}

/** By `BeamWidth`. A rare word is likelier to be a slip than its cost suggests, and a transposition is rare itself. */
const BEAMS: StaticArray<Beam> = [
  { classes: 11, bigrams: 9.5, trigrams: 8 },
  { classes: 12, bigrams: 8, trigrams: 5 },
  { classes: 9.5, bigrams: 8.5, trigrams: 6.6 },
  { classes: 8, bigrams: 4, trigrams: 3 },
];

/**
 * Prunes the candidates of listed words by their n-gram costs, which spares most words all further work. Call
 * `consider`, then `passes` for each candidate.
 */
export class NgramPruner {
  readonly terms: Terms = new Terms();
  count: i32 = 0;
  /** The purview is the terms from `start` up to `end`. */
  start: i32 = 0;
  end: i32 = 0;
  /** The classes of the terms on either side of those considered. */
  previousClass: i32 = 0;
  nextClass: i32 = 0;
  readonly typed: TypedCosts = new TypedCosts();
  private beam: Beam = BEAMS[BeamWidth.Word];
  private from: i32 = 0;
  private to: i32 = 0;
  private previous: i32 = 0;
  private next: i32 = 0;
  /** The cost of the typed tokens in their context by bigrams, and by trigrams once that is needed. */
  private typedCost: f64 = 0;
  private typedTrigramCost: f64 = NaN;

  constructor(
    readonly ngrams: Ngrams,
    private readonly language: LinguisticDecoder,
  ) {}

  /** Looks up the costs of the first `count` terms, which the caller has written. */
  read(count: i32, decoder: i32): void {
    this.count = count;
    this.language.kind = decoder;
    this.typed.read(this.ngrams, this.terms, count);
  }

  /** Selects the tokens that candidates would replace: those from `from` up to `to`, which may be none. */
  consider(from: i32, to: i32, width: BeamWidth): void {
    this.beam = BEAMS[width];
    this.from = from;
    this.to = to;
    this.previous = this.symbolAt(from - 1);
    this.next = this.symbolAt(to);
    this.previousClass = this.ngrams.classes.of(this.previous);
    this.nextClass = this.ngrams.classes.of(this.next);
    this.typedTrigramCost = NaN;
    const typed = this.typed;
    let cost: f64 = 0;
    for (let i = from; i < to; i++) cost += typed.byBigram[i];
    if (to < this.end) cost += typed.byBigram[to] - this.ngrams.unigramCost(this.next) + typed.surprise[to];
    if (to + 1 < this.end) cost += typed.surprise[to + 1];
    this.typedCost = cost;
  }

  /** Whether a candidate that costs this much by classes, its error included, is outside the beam. */
  rulesOut(classCost: f64): bool {
    return classCost > this.typedCost + this.beam.classes;
  }

  /** Whether so many symbols may have been meant there. `second`, or both, may be `Sym.Nothing`. */
  passes(errorCost: f64, first: i32, second: i32): bool {
    const ngrams = this.ngrams;
    if (
      first !== Sym.Nothing &&
      second === Sym.Nothing &&
      this.rulesOut(errorCost + ngrams.classCost(this.previousClass, first, this.nextClass))
    )
      return false;
    if (this.bigramCost(first, second) > this.typedCost - errorCost + this.beam.bigrams) return false;
    if (isNaN(this.typedTrigramCost)) this.typedTrigramCost = this.trigramCost(Sym.Nothing, Sym.Nothing, this.from);
    const cost = errorCost + this.trigramCost(first, second, this.to);
    return cost <= this.typedTrigramCost + this.beam.trigrams;
  }

  symbolAt(index: i32): i32 {
    return index >= this.start && index < this.end ? this.terms.symbol(index) : Sym.Unseen;
  }

  private bigramCost(first: i32, second: i32): f64 {
    const ngrams = this.ngrams;
    if (first === Sym.Nothing) return this.fitBefore(this.previous);
    const rest =
      second === Sym.Nothing ? this.fitBefore(first) : ngrams.bigramCost(first, second) + this.fitBefore(second);
    return ngrams.bigramCost(this.previous, first) + rest;
  }

  /** What `symbol` adds to the cost of the next token. */
  private fitBefore(symbol: i32): f64 {
    return this.next === Sym.Unseen
      ? 0
      : this.ngrams.bigramCost(symbol, this.next) - this.ngrams.unigramCost(this.next);
  }

  /** The cost of up to two symbols, then of the tokens from `resume` to the second past those considered. */
  private trigramCost(first: i32, second: i32, resume: i32): f64 {
    let before = this.symbolAt(this.from - 2);
    let previous = this.previous;
    let cost: f64 = 0;
    for (let i = resume - 2; i < this.to + 2 && i < this.end; i++) {
      const symbol = i >= resume ? this.terms.symbol(i) : i === resume - 2 ? first : second;
      if (symbol === Sym.Nothing) continue;
      cost += this.language.cost(before, previous, symbol);
      before = previous;
      previous = symbol;
    }
    return cost;
  }
}
