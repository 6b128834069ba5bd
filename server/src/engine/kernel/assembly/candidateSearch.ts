import { CLASS_COUNT } from '../../tables/wordClasses';
import { Sym, isMark, isRareClass } from '../../tables/symbols';
import { WordFacts } from '../../tables/wordFacts';
import { ConfusionSets, Relation } from '../../tables/confusionSets';
import {
  BeamWidth,
  CANDIDATE_ROW,
  Change,
  Gap,
  MAX_CANDIDATES,
  NONE,
  TRANSPOSING_COST,
  CONTENT_WORD_COST,
} from '../../tables/layout';
import { Shape } from '../../tables/shape';
import { NO_WORD } from '../../tables/letterGraph';
import { NgramPruner } from './pruner';

/** Finds the candidates of a listed word that pass the pruner: its confusion set, joins, swaps and omissions. */
export class CandidateSearch {
  readonly rows: Int32Array = new Int32Array(MAX_CANDIDATES * CANDIDATE_ROW);
  count: i32 = 0;
  /** The cache of `minOmissionCost`, by the classes on both sides of a gap. A cell is 0 until it is worked out. */
  private readonly minOmissionCosts: StaticArray<f32> = new StaticArray<f32>(CLASS_COUNT * CLASS_COUNT);

  constructor(
    readonly facts: WordFacts,
    readonly confusionSets: ConfusionSets,
    readonly pruner: NgramPruner,
  ) {}

  find(index: i32): void {
    const pruner = this.pruner;
    this.count = 0;
    if (index + 1 < pruner.end) this.addJoin(index);
    if (index + 1 < pruner.end) this.addTransposition(index);
    this.addConfusables(index);
    if (index + 1 < pruner.end) this.addOmissions(index + 1, Change.InsertAfter);
    // A gap that follows a word which is searched is checked with that word.
    if (index > pruner.start && !this.isSearched(index - 1)) this.addOmissions(index, Change.InsertBefore);
  }

  /** Whether the term is a listed word. One in capitals may be an acronym, and is let be. */
  isSearched(index: i32): bool {
    const word = this.pruner.terms.word(index);
    const shape = this.pruner.terms.shape(index);
    return word !== NO_WORD && shape !== Shape.Upper && this.facts.isListed(word, shape);
  }

  private add(change: Change, entry: i32): void {
    if (this.count === MAX_CANDIDATES) return;
    this.rows[this.count * CANDIDATE_ROW] = change;
    this.rows[this.count * CANDIDATE_ROW + 1] = entry;
    this.count++;
  }

  private symbolOf(entry: i32): i32 {
    return this.facts.symbol(this.confusionSets.word(entry));
  }

  /** Rare words share a symbol, so the n-grams leave out this part of a word's cost. */
  private costInClass(word: i32): f64 {
    const symbol = this.facts.symbol(word);
    return isRareClass(symbol) ? this.facts.cost(word) - this.pruner.ngrams.unigramCost(symbol) : 0;
  }

  /** Adds the reading in which the word and the next are one: a doubled word, or a split one. */
  private addJoin(index: i32): void {
    const facts = this.facts;
    const terms = this.pruner.terms;
    const word = terms.word(index);
    const next = terms.word(index + 1);
    if (next === NO_WORD || terms.gap(index + 1) !== Gap.Space) return;
    if (next === word) return this.add(Change.Undouble, NONE);
    if (facts.isFragment(word, terms.shape(index)) || facts.isFragment(next, terms.shape(index + 1)))
      this.add(Change.JoinFragment, NONE);
  }

  private addConfusables(index: i32): void {
    const confusionSets = this.confusionSets;
    const word = this.pruner.terms.word(index);
    const typedCost = this.costInClass(word);
    this.pruner.consider(index, index + 1, BeamWidth.Word);
    for (let entry = confusionSets.first(word), end = confusionSets.end(word); entry < end; entry++) {
      const cost = confusionSets.cost(entry);
      if (confusionSets.relation(entry) !== Relation.Extra) {
        const meantCost = this.costInClass(confusionSets.word(entry));
        if (this.pruner.passes(cost + meantCost - typedCost, this.symbolOf(entry), Sym.Nothing))
          this.add(Change.Replace, entry);
      } else if (this.mayBeExtra(index) && this.pruner.passes(cost, Sym.Nothing, Sym.Nothing))
        this.add(Change.Delete, entry);
    }
  }

  /** An extra word goes with the space after it. One of a doubled pair is left to `addJoin`. */
  private mayBeExtra(index: i32): bool {
    const terms = this.pruner.terms;
    if (index + 1 >= this.pruner.end || terms.gap(index + 1) !== Gap.Space) return false;
    const word = terms.word(index);
    const next = terms.word(index + 1);
    if (next === word || (index > this.pruner.start && terms.word(index - 1) === word)) return false;
    return !isMark(terms.symbol(index + 1));
  }

  /** Adds the reading in which the word and the next change places. One of them is nearly always a function word. */
  private addTransposition(index: i32): void {
    const facts = this.facts;
    const terms = this.pruner.terms;
    const word = terms.word(index);
    const next = terms.word(index + 1);
    if (next === NO_WORD || next === word || terms.gap(index + 1) !== Gap.Space || terms.gap(index) !== Gap.Space)
      return;
    if (terms.shape(index) !== Shape.Lower || terms.shape(index + 1) !== Shape.Lower || !facts.isOffered(next)) return;
    if (min(facts.cost(word), facts.cost(next)) > CONTENT_WORD_COST) return;
    const pruner = this.pruner;
    const ngrams = pruner.ngrams;
    const first = facts.symbol(next);
    const second = facts.symbol(word);
    pruner.consider(index, index + 2, BeamWidth.Transposition);
    const byClasses =
      ngrams.classCost(pruner.previousClass, first, ngrams.classes.of(second)) +
      ngrams.unigramCost(second) +
      ngrams.classes.between(ngrams.classes.of(second), pruner.nextClass);
    if (!pruner.rulesOut(TRANSPOSING_COST + byClasses) && pruner.passes(TRANSPOSING_COST, first, second))
      this.add(Change.Transpose, NONE);
  }

  /** Adds the function words that may be missing before the term at `gap`. */
  private addOmissions(gap: i32, change: Change): void {
    const confusionSets = this.confusionSets;
    const pruner = this.pruner;
    const previous = pruner.terms.symbol(gap - 1);
    const next = pruner.terms.symbol(gap);
    if (previous === Sym.SentenceStart || pruner.terms.gap(gap) === Gap.None) return;
    if (isMark(next) && next !== Sym.OpenQuote) return;
    pruner.consider(gap, gap, BeamWidth.Gap);
    if (pruner.rulesOut(this.minOmissionCost(pruner.previousClass, pruner.nextClass))) return;
    for (
      let entry = confusionSets.first(confusionSets.gap), end = confusionSets.end(confusionSets.gap);
      entry < end;
      entry++
    ) {
      if (pruner.passes(confusionSets.cost(entry), this.symbolOf(entry), Sym.Nothing)) this.add(change, entry);
    }
  }

  /** The cost of the likeliest omission between two classes, which rules out most gaps in one lookup. */
  private minOmissionCost(previous: i32, next: i32): f64 {
    const confusionSets = this.confusionSets;
    const ngrams = this.pruner.ngrams;
    const cell = previous * CLASS_COUNT + next;
    if (this.minOmissionCosts[cell] === 0) {
      let minCost: f64 = Infinity;
      for (let entry = confusionSets.first(confusionSets.gap); entry < confusionSets.end(confusionSets.gap); entry++) {
        minCost = Math.min(minCost, confusionSets.cost(entry) + ngrams.classCost(previous, this.symbolOf(entry), next));
      }
      this.minOmissionCosts[cell] = minCost as f32;
    }
    return this.minOmissionCosts[cell];
  }
}
