import { ABSENT, GramTable, SYMBOL_COUNT, type WordClasses } from '../../tables';

export interface FitSections {
  /** A `GramTable` of logarithms of counts, keyed by `fitKey` of the left member, and the right member. */
  pairCounts: Uint16Array;
  /** The number of pairs counted for each relation. */
  pairTotals: Float32Array;
}

/** Stands for any member, so that the key gives the count of all pairs with the other member. */
export const ANY = SYMBOL_COUNT;
export const Level = { Words: 0, Classes: 1 } as const;
export const fitKey = (relation: number, level: number, left: number): number => ((relation * 2 + level) << 17) | left;

export const LOG_COUNT_STEP = 0.25;
/** Rarer pairs are not stored. */
export const MIN_PAIR_COUNT = 8;
/** At this expected count, the words' own count weighs as much as that of their classes. */
const CLASS_WEIGHT = 1;
const COUNTS = Float32Array.from({ length: 64 }, (_, value) => Math.exp(value * LOG_COUNT_STEP));

/** Carter's sortal restrictions as costs: the negative pointwise mutual information of two heads in a relation. */
export class SelectionalFit {
  private readonly table: GramTable;

  constructor(
    private readonly sections: FitSections,
    private readonly classes: WordClasses,
  ) {
    this.table = new GramTable(sections.pairCounts);
  }

  /** The cost is negative where the heads suit each other, and near zero where too little is known. */
  cost(relation: number, left: number, right: number): number {
    const classRatio = this.ratio(relation, Level.Classes, this.classes.of(left), this.classes.of(right), 1);
    return -Math.log(this.ratio(relation, Level.Words, left, right, classRatio));
  }

  private ratio(relation: number, level: number, left: number, right: number, prior: number): number {
    const key = fitKey(relation, level, left);
    const leftCount = this.count(key, ANY);
    const rightCount = this.count(fitKey(relation, level, ANY), right);
    if (leftCount === 0 || rightCount === 0) return prior;
    const expected = (leftCount * rightCount) / this.sections.pairTotals[relation];
    const seen =
      Math.min(this.count(key, right), leftCount, rightCount) || Math.min(expected * prior, MIN_PAIR_COUNT / 2) / 2;
    return (seen + CLASS_WEIGHT * prior) / (expected + CLASS_WEIGHT);
  }

  private count(key: number, right: number): number {
    const value = this.table.get(key, right);
    return value === ABSENT ? 0 : COUNTS[value];
  }
}
