import { firstPassing } from './binarySearch';

/** The index of the last of `count` ascending values that is at most `value`, or 0 if there is none. */
export function lastAtMost(count: number, valueAt: (index: number) => number, value: number): number {
  return firstPassing(count - 1, (index) => valueAt(index + 1) > value);
}

/**
 * Parts that tile a text, in order. An edit moves all the parts after it, but that shift is only applied once an edit
 * falls elsewhere, so typing in one place costs the same in any size of text. A stored `start` may therefore be out of
 * date: read it with `startOf`.
 */
export class Partition<Part extends { start: number }> {
  private owedFrom = 0;
  private owed = 0;

  constructor(private parts: Part[]) {}

  get count(): number {
    return this.parts.length;
  }

  at(index: number): Part {
    return this.parts[index];
  }

  startOf(index: number): number {
    return this.parts[index].start + (index >= this.owedFrom ? this.owed : 0);
  }

  indexAt(offset: number): number {
    return lastAtMost(this.parts.length, (index) => this.startOf(index), offset);
  }

  /** Puts `parts` in place of those from index `from` up to `to`, and moves the later ones by `shift`. */
  replace(from: number, to: number, parts: readonly Part[], shift: number): void {
    if (this.owed !== 0) {
      for (let index = this.owedFrom; index < to; index++) this.parts[index].start += this.owed;
      for (let index = to; index < this.owedFrom; index++) this.parts[index].start -= this.owed;
    }
    if (parts.length === to - from) parts.forEach((part, index) => (this.parts[from + index] = part));
    else this.parts = this.parts.slice(0, from).concat(parts, this.parts.slice(to));
    this.owedFrom = from + parts.length;
    this.owed += shift;
  }
}
