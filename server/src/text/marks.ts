import { Partition } from './partition';
import type { Span } from './span';

/** Things that stand at offsets in a text, in order. Moving them with an edit costs the same however many there are. */
export class Marks<Mark extends { start: number }> {
  private readonly marks: Partition<Mark>;

  constructor(marks: Mark[] = []) {
    this.marks = new Partition(marks);
  }

  get count(): number {
    return this.marks.count;
  }

  /** The last that starts before the offset. */
  before(offset: number): Mark | undefined {
    const index = this.countBefore(offset) - 1;
    return index < 0 ? undefined : this.at(index);
  }

  /** Those that start in the span. */
  within({ start, end }: Span): Mark[] {
    const first = this.countBefore(start);
    return Array.from({ length: this.countBefore(end) - first }, (_, index) => this.at(first + index));
  }

  /** Puts `marks` in place of those that start in the span, and moves the later ones by `shift`. */
  replace({ start, end }: Span, marks: readonly Mark[], shift = 0): void {
    this.marks.replace(
      this.countBefore(start),
      this.countBefore(end),
      marks.map((mark) => ({ ...mark })),
      shift,
    );
  }

  at(index: number): Mark {
    return { ...this.marks.at(index), start: this.marks.startOf(index) };
  }

  countBefore(offset: number): number {
    return this.count === 0 || this.marks.startOf(0) >= offset ? 0 : this.marks.indexAt(offset - 1) + 1;
  }
}
