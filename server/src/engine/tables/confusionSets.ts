import { COST_STEP } from './costs';

/** How a typed word differs from the word that was meant. */
export enum Relation {
  Letters = 0,
  Apostrophe = 1,
  DroppedS = 2,
  AddedS = 3,
  OtherEnding = 4,
  Confused = 5,
  /** It has a regular ending that the word does not take, as "goed" and "luggages" have. */
  Regularised = 6,
  /** No word was meant. The entry holds the typed one. */
  Extra = 7,
  /** This relation and the rest hold only beside a certain word. That word governs another preposition or form. */
  Governed = 8,
  /** It sounds like the word that the set phrase has. */
  SoundAlike = 9,
  /** It says again what its neighbour has said, so no word was meant. */
  Redundant = 10,
  /** The next sound calls for the other of "a" and "an". */
  Article = 11,
}

export class ConfusionSections {
  /** The first entry of each typed word. Two more follow: that of the words that writers leave out, and the end. */
  starts!: Int32Array;
  /**
   * An entry packs the meant word in its low bits, then the relation, the cost, and a bit for a well-known confusion.
   */
  entries!: Int32Array;
}

const WORD_BITS = 19;
const RELATION_BITS = 4;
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

  word(entry: i32): i32 {
    return this.sections.entries[entry] & ((1 << WORD_BITS) - 1);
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

/** Whether the two are forms of one word. */
export function isOtherForm(relation: Relation): boolean {
  return (relation >= Relation.DroppedS && relation <= Relation.OtherEnding) || relation === Relation.Regularised;
}
