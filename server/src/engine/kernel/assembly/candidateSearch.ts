import { CLASS_COUNT } from '../../tables/wordClasses';
import { Sym, isMark, standsForWord } from '../../tables/symbols';
import { WordFacts } from '../../tables/wordFacts';
import { Neighbours, Relation } from '../../tables/confusionSets';
import { MOST_RIVALS, Place, RIVAL_ROW, Scrutiny } from '../../tables/layout';
import { Screen } from './pruner';

/** Finds the neighbours of a listed word, and the function words that may be missing beside it, that pass the screen. */
export class RivalSearch {
  readonly rows: Int32Array = new Int32Array(MOST_RIVALS * RIVAL_ROW);
  count: i32 = 0;
  /** By the classes on both sides of a gap; 0 until it is worked out. */
  private readonly leastOmissionCosts: StaticArray<f32> = new StaticArray<f32>(CLASS_COUNT * CLASS_COUNT);

  constructor(
    readonly facts: WordFacts,
    readonly neighbours: Neighbours,
    readonly screen: Screen,
  ) {}

  find(index: i32): void {
    const screen = this.screen;
    this.count = 0;
    this.addNeighbours(index);
    if (index + 1 < screen.end) this.addOmissions(index + 1, Place.After);
    // The gap after a word is that word's to answer for.
    if (index > screen.start && !standsForWord(screen.terms.symbol(index - 1))) this.addOmissions(index, Place.Before);
  }

  private add(place: Place, entry: i32): void {
    if (this.count === MOST_RIVALS) return;
    this.rows[this.count * RIVAL_ROW] = place;
    this.rows[this.count * RIVAL_ROW + 1] = entry;
    this.count++;
  }

  private symbolOf(entry: i32): i32 {
    return this.facts.symbol(this.neighbours.word(entry));
  }

  private addNeighbours(index: i32): void {
    const neighbours = this.neighbours;
    const word = this.screen.terms.word(index);
    this.screen.consider(index, index + 1, Scrutiny.Word);
    for (let entry = neighbours.first(word), end = neighbours.end(word); entry < end; entry = neighbours.next(entry)) {
      const second = neighbours.relation(entry) === Relation.RunOn ? this.symbolOf(entry + 1) : Sym.Nothing;
      if (this.screen.passes(neighbours.cost(entry), this.symbolOf(entry), second)) this.add(Place.Instead, entry);
    }
  }

  /** The function words that may be missing before the term at `gap`. */
  private addOmissions(gap: i32, place: Place): void {
    const neighbours = this.neighbours;
    const screen = this.screen;
    const previous = screen.terms.symbol(gap - 1);
    const next = screen.terms.symbol(gap);
    if (previous === Sym.SentenceStart || screen.terms.touchesPrevious(gap) || isMark(next)) return;
    screen.consider(gap, gap, Scrutiny.Gap);
    if (screen.rulesOut(this.leastOmissionCost(screen.previousClass, screen.nextClass))) return;
    for (let entry = neighbours.first(neighbours.gap), end = neighbours.end(neighbours.gap); entry < end; entry++) {
      if (screen.passes(neighbours.cost(entry), this.symbolOf(entry), Sym.Nothing)) this.add(place, entry);
    }
  }

  /** What the likeliest omission between two classes costs, which settles most gaps at one look. */
  private leastOmissionCost(previous: i32, next: i32): f64 {
    const neighbours = this.neighbours;
    const ngrams = this.screen.ngrams;
    const cell = previous * CLASS_COUNT + next;
    if (this.leastOmissionCosts[cell] === 0) {
      let least: f64 = Infinity;
      for (let entry = neighbours.first(neighbours.gap); entry < neighbours.end(neighbours.gap); entry++) {
        least = Math.min(least, neighbours.cost(entry) + ngrams.classCost(previous, this.symbolOf(entry), next));
      }
      this.leastOmissionCosts[cell] = least as f32;
    }
    return this.leastOmissionCosts[cell];
  }
}
