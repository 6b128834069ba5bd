import type { Span } from '../engine/finding';
import type { Block } from './block';
import type { CheckedBlock } from './checkedBlock';
import type { Format, Section } from './format';
import { Partition } from './partition';
import type { SourceText, TextChange } from './sourceText';

interface HeldSection {
  start: number;
  readonly lookahead: number;
  readonly blocks: readonly CheckedBlock[];
  /** Edited, or never read. Its blocks are what stood there before. */
  readonly stale: boolean;
}

/** Gives a CheckedBlock for each block just read, out of those that stood there before where it can. Offsets are the source's. */
export type Adopt = (before: readonly CheckedBlock[], blocks: readonly Block[]) => CheckedBlock[];

/** A document's sections and their blocks. An edit makes the sections that it touches stale, and only those are read again. */
export class Outline {
  private readonly sections = new Partition<HeldSection>([{ start: 0, lookahead: 0, blocks: [], stale: true }]);
  private staleCount = 1;
  /** No section before this index is stale. */
  private firstStale = 0;
  private longestLookahead = 0;

  constructor(private readonly source: SourceText, private readonly format: Format, private readonly adopt: Adopt) {}

  get isRead(): boolean {
    return this.staleCount === 0;
  }

  /** True if the edit took any finding away. */
  edit(change: TextChange): boolean {
    const { sections } = this;
    let from = sections.indexAt(change.start);
    for (let index = from - 1; index >= 0 && sections.startOf(index + 1) + this.longestLookahead >= change.start; index--) {
      if (sections.startOf(index + 1) + sections.at(index).lookahead >= change.start) from = index;
    }
    const to = sections.indexAt(change.end) + 1;
    const start = sections.startOf(from);
    const blocks = this.release(from, to);
    let lostAny = false;
    for (const block of blocks) lostAny = block.follow(change) || lostAny;
    this.firstStale = this.isRead ? from : Math.min(this.firstStale, from);
    sections.replace(from, to, [this.hold(start, 0, blocks, true)], change.text.length - (change.end - change.start));
    return lostAny;
  }

  /** Reads from the first stale section until the sections are in step with the old ones, or about `budget` characters are read. */
  read(budget: number): number {
    const { sections, source } = this;
    while (!sections.at(this.firstStale).stale) this.firstStale++;
    const from = this.firstStale;
    const start = sections.startOf(from);
    const read: Section[] = [];
    let to = from + 1;
    let end = start;
    let inStep = false;
    for (const section of this.format(source, start)) {
      read.push(section);
      end = section.end;
      while (to < sections.count && (sections.startOf(to) < end || end === source.length)) to++;
      inStep = end === (to < sections.count ? sections.startOf(to) : source.length);
      if (inStep || end - start >= budget) break;
    }

    const before = this.release(from, to);
    const unread = inStep ? [] : before.filter((block) => block.start >= end);
    const blocks = this.adopt(before.slice(0, before.length - unread.length), read.flatMap((section) => section.blocks));
    let taken = 0;
    const held = read.map(({ lookahead, blocks: { length } }, index) =>
      this.hold(index > 0 ? read[index - 1].end : start, lookahead, blocks.slice(taken, (taken += length)), false),
    );
    if (!inStep) held.push(this.hold(end, 0, unread, true));
    sections.replace(from, to, held, 0);
    return end - start;
  }

  /** Calls `visit` with each block that touches the span, in order, and with the block's start in the source. */
  forEachBlock({ start, end }: Span, visit: (block: CheckedBlock, start: number) => void): void {
    const { sections } = this;
    for (let index = sections.indexAt(start - 1); index < sections.count && sections.startOf(index) <= end; index++) {
      const base = sections.startOf(index);
      for (const block of sections.at(index).blocks) {
        if (base + block.start <= end && base + block.end >= start) visit(block, base + block.start);
      }
    }
  }

  /** The blocks of sections that are about to be replaced, now counted from the start of the source. */
  private release(from: number, to: number): CheckedBlock[] {
    const released: CheckedBlock[] = [];
    for (let index = from; index < to; index++) {
      const { blocks, stale } = this.sections.at(index);
      if (stale) this.staleCount--;
      for (const block of blocks) {
        block.move(this.sections.startOf(index));
        released.push(block);
      }
    }
    return released;
  }

  private hold(start: number, lookahead: number, blocks: readonly CheckedBlock[], stale: boolean): HeldSection {
    for (const block of blocks) block.move(-start);
    if (stale) this.staleCount++;
    this.longestLookahead = Math.max(this.longestLookahead, lookahead);
    return { start, lookahead, blocks, stale };
  }
}
