import { COST_STEP } from './costs';

/** How a typed word differs from the word that was meant. */
export enum Relation {
  Letters = 0,
  Apostrophe = 1,
  DroppedS = 2,
  AddedS = 3,
  OtherEnding = 4,
  Confused = 5,
  RunOn = 6,
  /** No word was meant. The entry holds the typed one. */
  Extra = 7,
}

export class ConfusionSections {
  /** The first entry of each typed word. Two more follow: that of the words that writers leave out, and the end. */
  starts!: Int32Array;
  /**
   * An entry packs the meant word in its low bits, then the relation, the cost, and a bit for a well-known confusion.
   * The entry after a run-on holds its second word.
   */
  entries!: Int32Array;
}

const WORD_BITS = 20;
const RELATION_BITS = 3;
const COST_MASK = 255;
export const WELL_KNOWN = 1 << 31;

export function packEntry(word: i32, relation: Relation, byteCost: i32): i32 {
  return word | (relation << WORD_BITS) | (byteCost << (WORD_BITS + RELATION_BITS));
}

/**
 * The confusion set of each known word: the few words that it is a likely slip for, cheapest first. A cost is the
 * negative log probability of typing it when the other was meant.
 */
export class ConfusionSets {
  /** The number that stands for no typed word. Its confusion set is the words that writers leave out. */
  readonly gap: i32;

  constructor(readonly sections: ConfusionSections) {
    this.gap = sections.starts.length - 2;
  }

  first(typed: i32): i32 {
    return this.sections.starts[typed];
  }

  end(typed: i32): i32 {
    return this.sections.starts[typed + 1];
  }

  next(entry: i32): i32 {
    return entry + (this.relation(entry) === Relation.RunOn ? 2 : 1);
  }

  word(entry: i32): i32 {
    return this.sections.entries[entry] & ((1 << WORD_BITS) - 1);
  }

  words(entry: i32): i32[] {
    return this.relation(entry) === Relation.RunOn ? [this.word(entry), this.word(entry + 1)] : [this.word(entry)];
  }

  relation(entry: i32): Relation {
    return ((this.sections.entries[entry] >>> WORD_BITS) & ((1 << RELATION_BITS) - 1)) as Relation;
  }

  cost(entry: i32): number {
    return COST_STEP * ((this.sections.entries[entry] >>> (WORD_BITS + RELATION_BITS)) & COST_MASK);
  }

  /** Whether ordinary writers often take the one word for the other. */
  isWellKnown(entry: i32): boolean {
    return (this.sections.entries[entry] & WELL_KNOWN) !== 0;
  }
}
