import { NO_WORD } from '../../lexicon/letterGraph';
import { Sym, isRareClass } from '../../lexicon/symbols';
import { Relation } from '../../recovery/neighbours';
import { GATE_FEATURES, MOST_RIVALS, Place, ScorerRow, UNITS } from '../layout';
import { Network } from './network';
import { RivalSearch } from './rivalSearch';
import { readUnits } from './scorer';
import { addFloats, clear } from './vectors';

/** Foretells what the verdict will make of the rivals that a search has just found, at a small part of its cost. */
export class Gate {
  /** A row for each rival. */
  readonly features: Float32Array = new Float32Array(MOST_RIVALS * GATE_FEATURES);
  private readonly units: Float32Array = new Float32Array(UNITS);
  private cell: i32 = 0;
  /** With no weights, it stands open. */
  weights: Float32Array | null = null;
  bar: f64 = 0;

  constructor(
    private readonly search: RivalSearch,
    private readonly network: Network,
  ) {}

  /** Whether the token has rivals, and one of them clears the bar. */
  admits(index: i32): bool {
    const weights = this.weights;
    if (this.search.count === 0 || weights === null) return this.search.count > 0;
    this.describe(index);
    return this.bestLogOdds(weights) >= this.bar;
  }

  describe(index: i32): void {
    const search = this.search;
    const screen = search.screen;
    for (let rival = 0; rival < search.count; rival++) {
      const place = search.placeOf(rival);
      const from = place === Place.After ? index + 1 : index;
      const to = place === Place.Before ? index : index + 1;
      if (rival === 0 || place !== search.placeOf(rival - 1))
        this.network.read(screen.terms, screen.start, from, to, screen.end);
      this.cell = rival * GATE_FEATURES;
      this.describeRival(rival, from, to);
      this.describeContext(index, from, to);
    }
  }

  private bestLogOdds(weights: Float32Array): f64 {
    const units = this.units;
    let best: f64 = -Infinity;
    for (let rival = 0; rival < this.search.count; rival++) {
      clear(units);
      for (let row = 0; row <= GATE_FEATURES + ScorerRow.Biases; row++) {
        const value: f32 = row < GATE_FEATURES ? this.features[rival * GATE_FEATURES + row] : 1;
        if (value !== 0) addFloats(units, weights.dataStart + row * units.byteLength, value);
      }
      best = Math.max(best, readUnits(units, weights, GATE_FEATURES + ScorerRow.Output));
    }
    return best;
  }

  private describeRival(rival: i32, from: i32, to: i32): void {
    const search = this.search;
    const screen = search.screen;
    const ngrams = screen.ngrams;
    const entry = search.entryOf(rival);
    const word = search.neighbours.word(entry);
    const symbol = search.facts.symbol(word);
    const relation = search.neighbours.relation(entry);
    const typedCost = from < to ? this.network.cost(screen.terms.symbol(from)) : 0;
    const cost = this.network.cost(symbol);
    this.put(search.margins[rival]);
    this.put(search.neighbours.cost(entry));
    this.put(typedCost);
    this.put(cost - typedCost);
    this.put(this.costOf(word) - (from < to ? this.costOf(screen.terms.word(from)) : 0));
    this.put(this.costOf(word));
    this.put(isRareClass(symbol) ? this.costOf(word) - ngrams.unigramCost(symbol) : 0);
    this.put(ngrams.bigramCost(screen.symbolAt(from - 1), symbol) - ngrams.unigramCost(symbol));
    this.put(
      to < screen.end ? ngrams.bigramCost(symbol, screen.symbolAt(to)) - ngrams.unigramCost(screen.symbolAt(to)) : 0,
    );
    this.flag(from === to);
    for (let kind = Relation.Apostrophe; kind <= Relation.RunOn; kind++) this.flag(relation === kind);
  }

  private describeContext(index: i32, from: i32, to: i32): void {
    const screen = this.search.screen;
    const terms = screen.terms;
    this.flag(terms.shape(index) !== 0 && screen.symbolAt(index - 1) !== Sym.SentenceStart);
    this.put(
      isRareClass(terms.symbol(index))
        ? this.costOf(terms.word(index)) - screen.ngrams.unigramCost(terms.symbol(index))
        : 0,
    );
    this.put(min(from - screen.start, 7));
    this.put(min(screen.end - to, 4));
    for (let i = from; i <= from + 1; i++) {
      this.put(i < screen.end ? screen.typed.byBigram[i] - screen.ngrams.unigramCost(terms.symbol(i)) : 0);
      this.put(i < screen.end ? screen.typed.surprise[i] : 0);
    }
    this.describeNeighbour(from - 1);
    this.describeNeighbour(to);
  }

  private describeNeighbour(index: i32): void {
    const screen = this.search.screen;
    const symbol = screen.symbolAt(index);
    const word = symbol === Sym.Unseen ? NO_WORD : screen.terms.word(index);
    this.put(word === NO_WORD ? 0 : this.costOf(word));
    this.flag(word === NO_WORD && isRareClass(symbol));
    this.flag(symbol >= Sym.OtherMark && symbol <= Sym.Opaque);
    this.flag(symbol >= Sym.OpenBracket && symbol <= Sym.Slash);
  }

  private costOf(word: i32): f64 {
    return this.search.facts.cost(word);
  }

  private put(value: f64): void {
    this.features[this.cell++] = value as f32;
  }

  private flag(isSet: bool): void {
    this.put(isSet ? 1 : 0);
  }
}
