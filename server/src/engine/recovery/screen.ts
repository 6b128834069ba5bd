import type { LinguisticDecoder } from '../decoder/linguisticDecoders';
import { Sym } from '../lexicon/symbols';
import type { Purview } from '../purview/purview';

/** How much dearer than the typed text a candidate may be and still go on: by bigrams, then by trigrams. */
const SLACK = { bigrams: 6, trigrams: 4 };
/** The least that a word and the next can cost. */
const LEAST_PAIR_COST = 2.5;

/** A quick look at the rivals of known words, which spares most words all further work. */
export class Screen {
  constructor(private readonly language: LinguisticDecoder) {}

  /** The cost by bigrams of the tokens from `from` up to `to`, and of the next. */
  typedCost(purview: Purview, from: number, to: number): number {
    let cost = 0;
    for (let i = from; i <= to && i < purview.end; i++) cost += this.language.bigramCost(purview.symbolAt(i - 1), purview.tokens[i].symbol);
    return cost;
  }

  /** Whether no word at all could make up for an error this dear. */
  isHopeless(errorCost: number, typedCost: number): boolean {
    return errorCost + LEAST_PAIR_COST > typedCost + SLACK.bigrams;
  }

  /** Whether one symbol, or two, may have been meant in place of the tokens from `from` up to `to`. */
  passes(purview: Purview, from: number, to: number, typedCost: number, errorCost: number, first: number, second: number = Sym.Nothing): boolean {
    const { language } = this;
    const limit = typedCost + SLACK.bigrams;
    let cost = errorCost + language.bigramCost(purview.symbolAt(from - 1), first);
    if (second !== Sym.Nothing) cost += language.bigramCost(first, second);
    if (cost > limit || (to < purview.end && cost + language.bigramCost(second === Sym.Nothing ? first : second, purview.tokens[to].symbol) > limit)) return false;
    const meant = errorCost + this.trigramCost(purview, from, to, first, second);
    return meant <= this.trigramCost(purview, from, from, Sym.Nothing, Sym.Nothing, to) + SLACK.trigrams;
  }

  /** The cost of up to two symbols in place of some tokens, and of the tokens from there to two past `last`. */
  private trigramCost(purview: Purview, from: number, to: number, first: number, second: number, last = to): number {
    let before = purview.symbolAt(from - 2);
    let previous = purview.symbolAt(from - 1);
    let cost = 0;
    for (let i = to - 2; i < last + 2 && i < purview.end; i++) {
      const symbol = i === to - 2 ? first : i === to - 1 ? second : purview.tokens[i].symbol;
      if (symbol === Sym.Nothing) continue;
      cost += this.language.cost(before, previous, symbol);
      before = previous;
      previous = symbol;
    }
    return cost;
  }
}
