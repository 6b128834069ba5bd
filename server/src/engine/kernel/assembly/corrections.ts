import { CORRECTION_ROW, CorrectionColumn } from '../../tables/layout';

const MAX_CORRECTIONS = 1024;

/** The corrections found for one key, each by its cheapest errors, in no order. */
export class Corrections {
  readonly rows: Float64Array = new Float64Array(MAX_CORRECTIONS * CORRECTION_ROW);
  count: i32 = 0;
  minTotal: f64 = Infinity;
  private readonly identities: StaticArray<i32> = new StaticArray<i32>(MAX_CORRECTIONS);

  clear(): void {
    this.count = 0;
    this.minTotal = Infinity;
  }

  /** Adds the correction in the first `wordCount` words, which are in reverse order if they were read `backwards`. */
  add(words: StaticArray<i32>, wordCount: i32, backwards: bool, total: f64, cost: f64, errors: i32): void {
    let identity = 0;
    for (let i = 0; i < wordCount; i++) identity = identity * 0x9e3779b1 + words[backwards ? wordCount - 1 - i : i] + 1;
    let index = 0;
    while (index < this.count && this.identities[index] !== identity) index++;
    if (index === MAX_CORRECTIONS) index = this.costliest();
    if (index === this.count) this.count++;
    else if (total >= this.totalOf(index)) return;

    this.identities[index] = identity;
    this.minTotal = Math.min(this.minTotal, total);
    const row = index * CORRECTION_ROW;
    this.rows[row + CorrectionColumn.Total] = total;
    this.rows[row + CorrectionColumn.Cost] = cost;
    this.rows[row + CorrectionColumn.Errors] = errors;
    this.rows[row + CorrectionColumn.WordCount] = wordCount;
    for (let i = 0; i < wordCount; i++)
      this.rows[row + CorrectionColumn.Words + i] = words[backwards ? wordCount - 1 - i : i];
  }

  dropAbove(limit: f64): void {
    let kept = 0;
    for (let index = 0; index < this.count; index++) {
      if (this.totalOf(index) <= limit)
        this.rows.copyWithin(kept++ * CORRECTION_ROW, index * CORRECTION_ROW, (index + 1) * CORRECTION_ROW);
    }
    this.count = kept;
  }

  private totalOf(index: i32): f64 {
    return this.rows[index * CORRECTION_ROW + CorrectionColumn.Total];
  }

  private costliest(): i32 {
    let costliest = 0;
    for (let index = 1; index < this.count; index++)
      if (this.totalOf(index) > this.totalOf(costliest)) costliest = index;
    return costliest;
  }
}
