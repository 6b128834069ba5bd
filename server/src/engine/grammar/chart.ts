import { NONE } from './phrasalPass';
import { LONGEST_WORDSTRING } from './wordstring';

/** How many analyses are kept at each place, besides the one that breaks there. */
const MOST_ANALYSES = 20;
export const COLUMN_SIZE = MOST_ANALYSES + 1;
/** One column for each place between words, and one for reading the right edge as open. */
export const OPEN_COLUMN = LONGEST_WORDSTRING + 1;
const CAPACITY = (OPEN_COLUMN + 1) * COLUMN_SIZE;

/**
 * The analyses of the words up to each place, cheapest first. An analysis is a state, which stands for all that it still predicts,
 * and its last step: the analysis that it extends, the phrase that it took, and by which arc.
 */
export class Chart {
  readonly sizes = new Uint8Array(OPEN_COLUMN + 1);
  readonly states = new Uint16Array(CAPACITY);
  readonly costs = new Float32Array(CAPACITY);
  readonly backs = new Int16Array(CAPACITY);
  /** `NONE` for a word that is a segment by itself. */
  readonly phrases = new Int16Array(CAPACITY);
  readonly arcs = new Int32Array(CAPACITY);

  /** The analysis that ends a segment at a column and starts the next. It is always the column's last. */
  breakAt(column: number): number {
    return column * COLUMN_SIZE + this.sizes[column] - 1;
  }

  isBreak(analysis: number): boolean {
    const column = Math.floor(analysis / COLUMN_SIZE);
    return column !== OPEN_COLUMN && analysis === this.breakAt(column);
  }

  /** Adds an analysis in its place, unless the column has the same state for less, or is full of cheaper ones. */
  offer(column: number, state: number, cost: number, back: number, phrase: number, arc: number): void {
    const { states, costs } = this;
    const first = column * COLUMN_SIZE;
    const end = first + this.sizes[column];
    let place = first;
    while (place < end && states[place] !== state) place++;
    if (place === first + MOST_ANALYSES) place--;
    if (place === end) this.sizes[column]++;
    else if (costs[place] <= cost) return;
    for (; place > first && costs[place - 1] > cost; place--) this.copy(place - 1, place);
    states[place] = state;
    costs[place] = cost;
    this.backs[place] = back;
    this.phrases[place] = phrase;
    this.arcs[place] = arc;
  }

  /** Finishes a column: drops what costs more than `limit`, and adds a copy of `source` that goes on in `state`. */
  close(column: number, limit: number, source: number, state: number, cost: number): void {
    const first = column * COLUMN_SIZE;
    let end = first + this.sizes[column];
    while (end > first + 1 && this.costs[end - 1] > limit) end--;
    this.copy(source, end);
    this.states[end] = state;
    this.costs[end] = cost;
    this.sizes[column] = end - first + 1;
  }

  begin(state: number, cost: number): void {
    this.offer(0, state, cost, NONE, NONE, NONE);
  }

  private copy(from: number, to: number): void {
    this.states[to] = this.states[from];
    this.costs[to] = this.costs[from];
    this.backs[to] = this.backs[from];
    this.phrases[to] = this.phrases[from];
    this.arcs[to] = this.arcs[from];
  }
}
