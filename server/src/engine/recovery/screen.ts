import type { LinguisticDecoder } from '../decoder/linguisticDecoders';
import type { Ngrams } from '../decoder/ngrams';
import { Sym } from '../lexicon/symbols';
import type { Purview } from '../purview/purview';
import { TypedCosts } from './typedCosts';

/** How much dearer than the typed text a candidate may be and still go on: by word classes, then by bigrams, then by trigrams. */
export interface Slack {
  readonly classes: number;
  readonly bigrams: number;
  readonly trigrams: number;
}

export const WORD_SLACK: Slack = { classes: 8, bigrams: 6, trigrams: 5 };
/** A rare word is likelier to be a slip than its cost suggests. */
export const RARE_WORD_SLACK: Slack = { classes: 12, bigrams: 8, trigrams: 5 };
/** A word may be missing from any gap, so those are looked at less closely. */
export const GAP_SLACK: Slack = { classes: 8, bigrams: 7, trigrams: 4.5 };

/** A quick look at the rivals of listed words, which spares most words all further work. Call `consider`, then `passes` for each rival. */
export class Screen {
  private readonly typed: TypedCosts;
  private purview!: Purview;
  private slack = WORD_SLACK;
  private from = 0;
  private to = 0;
  private previous = 0;
  private next = 0;
  /** What the typed tokens add to the cost of their neighbours by bigrams, and their cost by trigrams once that is needed. */
  private typedCost = 0;
  private typedTrigramCost = NaN;

  constructor(private readonly ngrams: Ngrams, private readonly language: LinguisticDecoder) {
    this.typed = new TypedCosts(ngrams);
  }

  /** Turns to the tokens from `from` up to `to`, which may be none. */
  consider(purview: Purview, from: number, to: number, slack: Slack): void {
    this.purview = purview;
    this.slack = slack;
    this.from = from;
    this.to = to;
    this.previous = purview.symbolAt(from - 1);
    this.next = purview.symbolAt(to);
    this.typedTrigramCost = NaN;
    const { typed } = this;
    typed.read(purview.tokens);
    let cost = 0;
    for (let i = from; i < to; i++) cost += typed.byBigram(i);
    if (to < purview.end) cost += typed.byBigram(to) - this.ngrams.unigramCost(this.next) + typed.surprise(to);
    if (to + 1 < purview.end) cost += typed.surprise(to + 1);
    this.typedCost = cost;
  }

  /** Whether a rival that costs this much by classes, its error included, is out of the running. */
  rulesOut(classCost: number): boolean {
    return classCost > this.typedCost + this.slack.classes;
  }

  /** Whether one symbol, or two, may have been meant there. */
  passes(errorCost: number, first: number, second: number = Sym.Nothing): boolean {
    const { ngrams, slack, previous, next } = this;
    const spare = this.typedCost - errorCost;
    if (second === Sym.Nothing && this.rulesOut(errorCost + ngrams.classCost(previous, first, next))) return false;
    const bigrams = second === Sym.Nothing ? this.fitBefore(first) : ngrams.bigramCost(first, second) + this.fitBefore(second);
    if (ngrams.bigramCost(previous, first) + bigrams > spare + slack.bigrams) return false;
    if (Number.isNaN(this.typedTrigramCost)) this.typedTrigramCost = this.trigramCost(Sym.Nothing, Sym.Nothing, this.from);
    return errorCost + this.trigramCost(first, second, this.to) <= this.typedTrigramCost + slack.trigrams;
  }

  /** What `symbol` adds to the cost of the next token. */
  private fitBefore(symbol: number): number {
    return this.next === Sym.Unseen ? 0 : this.ngrams.bigramCost(symbol, this.next) - this.ngrams.unigramCost(this.next);
  }

  /** The cost of up to two symbols, then of the tokens from `resume` to the second past those considered. */
  private trigramCost(first: number, second: number, resume: number): number {
    const { purview } = this;
    let before = purview.symbolAt(this.from - 2);
    let { previous } = this;
    let cost = 0;
    for (let i = resume - 2; i < this.to + 2 && i < purview.end; i++) {
      const symbol = i >= resume ? purview.tokens[i].symbol : i === resume - 2 ? first : second;
      if (symbol === Sym.Nothing) continue;
      cost += this.language.cost(before, previous, symbol);
      before = previous;
      previous = symbol;
    }
    return cost;
  }
}
