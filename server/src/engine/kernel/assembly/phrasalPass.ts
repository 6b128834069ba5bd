import { PhrasalSections } from '../../tables/parserSections';
import { COST_STEP } from '../../tables/costs';
import { MAX_WORDSTRING_LENGTH, MAX_TAGS, NONE } from '../../tables/layout';

const MAX_PHRASES = 16;
const PHRASE_BEAM = 20;
const CAPACITY = (MAX_WORDSTRING_LENGTH + 1) * MAX_PHRASES;

/** The bottom-up pass. Column `n` holds the phrases, whole or begun, whose latest word is the `n`th. */
export class PhrasalPass {
  /** The caller fills these three with the wordstring's tags. */
  readonly tagCounts: Uint8Array = new Uint8Array(MAX_WORDSTRING_LENGTH);
  readonly tags: Uint8Array = new Uint8Array(MAX_WORDSTRING_LENGTH * MAX_TAGS);
  readonly tagCosts: Float32Array = new Float32Array(MAX_WORDSTRING_LENGTH * MAX_TAGS);

  readonly states: Uint16Array = new Uint16Array(CAPACITY);
  readonly starts: Uint8Array = new Uint8Array(CAPACITY);
  readonly costs: Float32Array = new Float32Array(CAPACITY);
  /** The slot of the latest word's tag, and the same phrase one word earlier. */
  readonly slots: Int16Array = new Int16Array(CAPACITY);
  readonly backs: Int16Array = new Int16Array(CAPACITY);
  /** Column `n` runs from `columns[n]` to `columns[n + 1]`. */
  readonly columns: Int32Array = new Int32Array(MAX_WORDSTRING_LENGTH + 2);

  constructor(
    readonly sections: PhrasalSections,
    private readonly tagCount: i32,
  ) {}

  /**
   * Extends the phrases by the word at `position`. `costsBefore` has the cost of the best cover up to each place. The
   * result is the lowest cost of such a cover with a phrase added.
   */
  advance(position: i32, costsBefore: Float32Array): f64 {
    const states = this.states;
    const starts = this.starts;
    const first = this.columns[position + 1];
    let end = first;
    let best: f64 = Infinity;
    // Each phrase of the last column is extended, and then one is begun.
    for (let phrase = this.columns[position]; phrase <= first; phrase++) {
      const isNew = phrase === first;
      const start = isNew ? position : (starts[phrase] as i32);
      const row = isNew ? 0 : (states[phrase] as i32) * this.tagCount;
      const sofar: f64 = isNew ? 0 : this.costs[phrase];
      for (let slot = position * MAX_TAGS, last = slot + this.tagCounts[position]; slot < last; slot++) {
        const state = this.sections.phrasalTargets[row + this.tags[slot]];
        if (state === 0) continue;
        const cost = sofar + COST_STEP * this.sections.phrasalCosts[row + this.tags[slot]] + this.tagCosts[slot];
        const total = cost + costsBefore[start];
        if (total > best + PHRASE_BEAM) continue;
        best = Math.min(best, total);
        let place = first;
        while (place < end && (states[place] !== state || (starts[place] as i32) !== start)) place++;
        if (place === first + MAX_PHRASES) place = this.worst(first, end, costsBefore);
        if (place === end) end++;
        else if (this.total(place, costsBefore) <= total) continue;
        states[place] = state;
        starts[place] = start;
        this.costs[place] = cost as f32;
        this.slots[place] = slot;
        this.backs[place] = isNew ? NONE : phrase;
      }
    }
    this.columns[position + 2] = end;
    return best;
  }

  private total(phrase: i32, costsBefore: Float32Array): f64 {
    return (costsBefore[this.starts[phrase]] as f64) + this.costs[phrase];
  }

  private worst(first: i32, end: i32, costsBefore: Float32Array): i32 {
    let worst = first;
    for (let phrase = first + 1; phrase < end; phrase++)
      if (this.total(phrase, costsBefore) > this.total(worst, costsBefore)) worst = phrase;
    return worst;
  }
}
