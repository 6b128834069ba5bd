import { COST_STEP, MAX_WORDSTRING_LENGTH, LeftEdge, MAX_TAGS } from '../../tables';
import type { Wordstring } from './wordstring';

export interface TaggerSections {
  /**
   * The row of `trigramCosts` for each pair of tags, which has the cost of each tag after them. Rare pairs share the
   * second tag's row.
   */
  trigramRows: Uint16Array;
  trigramCosts: Uint8Array;
  /** Bowden's occurrence matrix: a bit for each three tags, set if the treebanks have them in these positions. */
  trigramsSeen: Uint8Array;
}

export type TagForm = 'trigrams' | 'binary';

/** In the binary form, only a trigram that was never seen has a cost. */
const UNSEEN_TRIGRAM = 5;
const PAIRS = MAX_TAGS * MAX_TAGS;

/**
 * A trigram tagger, by the Viterbi algorithm. A cell of the trellis is a word's tag with the tag of the word before.
 */
export class Tagger {
  /** For each word, the slot of its tag on the path last traced. */
  readonly slots = new Int32Array(MAX_WORDSTRING_LENGTH);
  private readonly cells = new Float32Array(MAX_WORDSTRING_LENGTH * PAIRS);
  private readonly backs = new Uint8Array(MAX_WORDSTRING_LENGTH * PAIRS);
  private readonly bestCells = new Int32Array(MAX_WORDSTRING_LENGTH);
  private readonly tagCount: number;
  private readonly startTag: number;
  private readonly unseenTag: number;
  private first = 0;
  private binary = false;

  constructor(
    private readonly sections: TaggerSections,
    private readonly words: Wordstring,
  ) {
    const { names } = words.tagLexicon;
    this.tagCount = names.length;
    this.startTag = names.indexOf('start');
    this.unseenTag = names.indexOf('unseen');
  }

  /** Tags the words from `first` on. */
  tag(form: TagForm, first = 0): void {
    this.binary = form === 'binary';
    this.first = first;
    this.retag(first);
  }

  /** Tags again from `from` on, when the words before it have not changed. */
  retag(from: number): void {
    for (let position = from; position < this.words.length; position++) this.advance(position);
  }

  /** The cost of the best tags for the words before `end`. */
  cost(end: number): number {
    return end > this.first ? this.cells[this.bestCells[end - 1]] : 0;
  }

  trace(): void {
    const last = this.words.length - 1;
    for (let position = last, cell = this.bestCells[last]; position >= this.first; position--) {
      const pair = cell % PAIRS;
      this.slots[position] = position * MAX_TAGS + Math.floor(pair / MAX_TAGS);
      cell = (position - 1) * PAIRS + (pair % MAX_TAGS) * MAX_TAGS + this.backs[cell];
    }
  }

  private advance(position: number): void {
    const {
      cells,
      first,
      binary,
      words: { tags, tagCounts, costs, leftEdge },
    } = this;
    const edge = first === 0 && leftEdge === LeftEdge.Sentence ? this.startTag : this.unseenTag;
    const hasPrevious = position > first;
    const hasEarlier = position > first + 1;
    const previousCount = hasPrevious ? tagCounts[position - 1] : 1;
    const earlierCount = hasEarlier ? tagCounts[position - 2] : 1;
    let best = Infinity;
    for (let own = 0; own < tagCounts[position]; own++) {
      const slot = position * MAX_TAGS + own;
      for (let previous = 0; previous < previousCount; previous++) {
        const previousTag = hasPrevious ? tags[(position - 1) * MAX_TAGS + previous] : edge;
        const cell = position * PAIRS + own * MAX_TAGS + previous;
        let minCost = Infinity;
        for (let earlier = 0; earlier < earlierCount; earlier++) {
          const earlierTag = hasEarlier ? tags[(position - 2) * MAX_TAGS + earlier] : edge;
          const sofar = hasPrevious ? cells[(position - 1) * PAIRS + previous * MAX_TAGS + earlier] : 0;
          const cost = sofar + this.trigramCost(earlierTag, previousTag, tags[slot]);
          if (cost >= minCost) continue;
          minCost = cost;
          this.backs[cell] = earlier;
        }
        cells[cell] = binary ? minCost : minCost + costs[slot];
        if (cells[cell] >= best) continue;
        best = cells[cell];
        this.bestCells[position] = cell;
      }
    }
  }

  private trigramCost(earlier: number, previous: number, tag: number): number {
    const { sections, tagCount } = this;
    const context = earlier * tagCount + previous;
    if (!this.binary) return sections.trigramCosts[sections.trigramRows[context] * tagCount + tag] * COST_STEP;
    const trigram = context * tagCount + tag;
    return earlier === this.unseenTag || sections.trigramsSeen[trigram >>> 3] & (1 << (trigram & 7))
      ? 0
      : UNSEEN_TRIGRAM;
  }
}
