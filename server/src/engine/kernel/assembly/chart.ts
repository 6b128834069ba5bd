import { COLUMN_SIZE, MAX_ANALYSES, NONE, OPEN_COLUMN } from '../../tables/layout';

const CAPACITY = (OPEN_COLUMN + 1) * COLUMN_SIZE;

/**
 * The analyses of the words up to each place, cheapest first. An analysis is a state, which stands for all that it
 * still predicts, and its last step: the analysis that it extends, the phrase that it took, and by which arc.
 */
export class Chart {
  readonly sizes: Uint8Array = new Uint8Array(OPEN_COLUMN + 1);
  readonly states: Uint16Array = new Uint16Array(CAPACITY);
  readonly costs: Float32Array = new Float32Array(CAPACITY);
  readonly backs: Int16Array = new Int16Array(CAPACITY);
  /** The phrase is `NONE` for a word that is a segment by itself. */
  readonly phrases: Int16Array = new Int16Array(CAPACITY);
  readonly arcs: Int32Array = new Int32Array(CAPACITY);

  cost(analysis: i32): f64 {
    return this.costs[analysis];
  }

  /** The index just past the column's analyses. In a closed column, the last one starts a new segment there. */
  end(column: i32): i32 {
    return column * COLUMN_SIZE + this.sizes[column];
  }

  /** Adds an analysis in its place, unless the column has the same state for less, or is full of cheaper ones. */
  offer(column: i32, state: i32, cost: f64, back: i32, phrase: i32, arc: i32): void {
    const states = this.states;
    const first = column * COLUMN_SIZE;
    const end = this.end(column);
    let place = first;
    while (place < end && (states[place] as i32) !== state) place++;
    if (place === first + MAX_ANALYSES) place--;
    if (place === end) this.sizes[column]++;
    else if (this.cost(place) <= cost) return;
    for (; place > first && this.cost(place - 1) > cost; place--) this.copy(place - 1, place);
    states[place] = state;
    this.costs[place] = cost as f32;
    this.backs[place] = back;
    this.phrases[place] = phrase;
    this.arcs[place] = arc;
  }

  /** Finishes a column: drops what costs more than `limit`, and adds a copy of `source` that goes on in `state`. */
  close(column: i32, limit: f64, source: i32, state: i32, cost: f64): void {
    const first = column * COLUMN_SIZE;
    let end = this.end(column);
    while (end > first + 1 && this.cost(end - 1) > limit) end--;
    this.copy(source, end);
    this.states[end] = state;
    this.costs[end] = cost as f32;
    this.sizes[column] = end - first + 1;
  }

  begin(state: i32): void {
    this.offer(0, state, 0, NONE, NONE, NONE);
  }

  private copy(from: i32, to: i32): void {
    this.states[to] = this.states[from];
    this.costs[to] = this.costs[from];
    this.backs[to] = this.backs[from];
    this.phrases[to] = this.phrases[from];
    this.arcs[to] = this.arcs[from];
  }
}
