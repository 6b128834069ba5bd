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
}

export class ConfusionSections {
  /** By typed word, its first entry. After the last word's come the words that writers leave out, then the end. */
  starts!: Int32Array;
  /** The meant word in the low bits, then the relation, then the cost. The entry after a run-on holds its second word. */
  entries!: Int32Array;
}

const WORD_BITS = 20;
const RELATION_BITS = 3;

export function packEntry(word: i32, relation: Relation, byteCost: i32): i32 {
  return word | (relation << WORD_BITS) | (byteCost << (WORD_BITS + RELATION_BITS));
}

/** For each known word, the few words that it is a likely slip for, cheapest first. A cost is that of the slip among all uses of the meant word. */
export class ConfusionSets {
  /** Stands for the typed word where none was typed: its neighbours are the words that writers leave out. */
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
    return COST_STEP * (this.sections.entries[entry] >>> (WORD_BITS + RELATION_BITS));
  }
}
