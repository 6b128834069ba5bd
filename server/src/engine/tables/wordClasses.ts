import { COST_STEP } from './costs';

export const CLASS_COUNT = 256;

export class ClassSections {
  /** The class of each symbol. */
  classes!: Uint8Array;
  /** What each class adds to the cost of a word of each next class. It is negative where they attract. */
  affinities!: Int8Array;
}

/** Classes of words that keep the same company: induced from the corpus, or by tag. */
export class WordClasses {
  constructor(readonly sections: ClassSections) {}

  of(symbol: i32): i32 {
    return this.sections.classes[symbol];
  }

  affinity(previous: i32, symbol: i32): number {
    return this.between(this.of(previous), this.of(symbol));
  }

  /** The affinity of two classes. */
  between(first: i32, second: i32): number {
    return COST_STEP * this.sections.affinities[first * CLASS_COUNT + second];
  }
}
