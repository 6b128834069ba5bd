import { COST_STEP } from '../model/costs';
import { MOST_TAGS } from './tagLexicon';
import { LONGEST_WORDSTRING, type Wordstring } from './wordstring';

/**
 * The phrasal rules as one deterministic automaton over tags, which starts in state 0.
 * List `2 * state` holds the phrases that may end in the state, and the next list those that it may yet grow into.
 */
export interface PhrasalSections {
  /** By state and tag. A target of 0 means that no phrase goes on so. */
  phrasalTargets: Uint16Array;
  phrasalCosts: Uint8Array;
  phraseListStarts: Uint16Array;
  phraseListLabels: Uint8Array;
  phraseListCosts: Float32Array;
}

export const NONE = -1;
const MOST_PHRASES = 16;
const PHRASE_BEAM = 20;
const CAPACITY = (LONGEST_WORDSTRING + 1) * MOST_PHRASES;

/** The bottom-up pass. Column `n` holds the phrases, whole or begun, whose latest word is the `n`th. */
export class PhrasalPass {
  readonly states = new Uint16Array(CAPACITY);
  readonly starts = new Uint8Array(CAPACITY);
  readonly costs = new Float32Array(CAPACITY);
  /** The slot of the latest word's tag, and the same phrase one word earlier. */
  readonly slots = new Int16Array(CAPACITY);
  readonly backs = new Int16Array(CAPACITY);
  /** Column `n` runs from `columns[n]` to `columns[n + 1]`. */
  readonly columns = new Int32Array(LONGEST_WORDSTRING + 2);
  private readonly tagCount: number;

  constructor(private readonly sections: PhrasalSections, private readonly words: Wordstring) {
    this.tagCount = words.tagLexicon.names.length;
  }

  /** Takes in the word at `position`. `costsBefore` gives the best cover up to each place. Returns the best cost with a phrase added. */
  advance(position: number, costsBefore: Float32Array): number {
    const { states, starts, costs, columns, words } = this;
    const { phrasalTargets, phrasalCosts } = this.sections;
    const first = columns[position + 1];
    let end = first;
    let best = Infinity;
    // Each phrase of the last column is extended, and then one is begun.
    for (let phrase = columns[position]; phrase <= first; phrase++) {
      const isNew = phrase === first;
      const start = isNew ? position : starts[phrase];
      const row = isNew ? 0 : states[phrase] * this.tagCount;
      const sofar = isNew ? 0 : costs[phrase];
      for (let slot = position * MOST_TAGS, last = slot + words.tagCounts[position]; slot < last; slot++) {
        const state = phrasalTargets[row + words.tags[slot]];
        if (state === 0) continue;
        const cost = sofar + phrasalCosts[row + words.tags[slot]] * COST_STEP + words.costs[slot];
        if (costsBefore[start] + cost > best + PHRASE_BEAM) continue;
        best = Math.min(best, costsBefore[start] + cost);
        let place = first;
        while (place < end && (states[place] !== state || starts[place] !== start)) place++;
        if (place === first + MOST_PHRASES) place = this.worst(first, end, costsBefore);
        if (place === end) end++;
        else if (costsBefore[starts[place]] + costs[place] <= costsBefore[start] + cost) continue;
        states[place] = state;
        starts[place] = start;
        costs[place] = cost;
        this.slots[place] = slot;
        this.backs[place] = isNew ? NONE : phrase;
      }
    }
    columns[position + 2] = end;
    return best;
  }

  private worst(first: number, end: number, costsBefore: Float32Array): number {
    const { starts, costs } = this;
    let worst = first;
    for (let phrase = first + 1; phrase < end; phrase++) {
      if (costsBefore[starts[phrase]] + costs[phrase] > costsBefore[starts[worst]] + costs[worst]) worst = phrase;
    }
    return worst;
  }
}
