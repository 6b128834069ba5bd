import type { Span } from '../../engine';
import { Partition } from '../../text/partition';
import type { TextChange } from '../../text/sourceText';

export interface Text {
  readonly length: number;
  slice(start: number, end: number): string;
}

/** The span that the edits since the last check have touched, once this one is added. */
export function widened(span: Span | undefined, { start, end, text }: TextChange): Span {
  const newEnd = start + text.length;
  return span
    ? { start: Math.min(span.start, start), end: Math.max(span.end + newEnd - end, newEnd) }
    : { start, end: newEnd };
}

/** Things that stand at places in a text, in order. They move with edits at a cost that does not grow with their number. */
export class Marks<Mark extends { start: number }> {
  private readonly marks = new Partition<Mark>([]);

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

  private at(index: number): Mark {
    return { ...this.marks.at(index), start: this.marks.startOf(index) };
  }

  private countBefore(offset: number): number {
    return this.count === 0 || this.marks.startOf(0) >= offset ? 0 : this.marks.indexAt(offset - 1) + 1;
  }
}
