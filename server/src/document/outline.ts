import type { Span } from '../engine/finding';
import type { Block } from '../prose/block';
import type { CheckedBlock } from './checkedBlock';
import type { Format, Section } from '../prose/format';
import type { Names } from './names';
import { Partition } from '../text/partition';
import type { SourceText } from '../text/sourceText';
import { growthOf, type TextEdit } from '../text/textEdit';

interface HeldSection {
  start: number;
  /** The format's state at `start`. */
  readonly state: string | undefined;
  readonly lookahead: number;
  readonly blocks: readonly CheckedBlock[];
  readonly names: string;
  /** It was edited or never read, so its blocks and names are those that stood there before. */
  readonly stale: boolean;
}

/** Gives a CheckedBlock for each block just read, reusing those that stood there before. Offsets are the source's. */
export type Adopt = (before: readonly CheckedBlock[], blocks: readonly Block[]) => CheckedBlock[];

/** Neighbours that are no longer than this together are held as one, which saves more memory than it costs time. */
const SHORT_SECTION_LENGTH = 128;

function joined(first: Section, second: Section): Section {
  const lookahead = Math.max(second.lookahead, first.end + first.lookahead - second.end);
  const blocks = second.blocks.length === 0 ? first.blocks : first.blocks.concat(second.blocks);
  return { end: second.end, lookahead, blocks, state: second.state, names: (first.names ?? '') + (second.names ?? '') };
}

/** A document's sections and their blocks. Only the sections that an edit touches become stale and are read again. */
export class Outline {
  private readonly sections = new Partition<HeldSection>([
    { start: 0, state: undefined, lookahead: 0, blocks: [], names: '', stale: true },
  ]);
  private staleCount = 1;
  /** No section before this index is stale. */
  private firstStale = 0;
  private longestLookahead = 0;

  constructor(
    private readonly source: SourceText,
    private readonly format: Format,
    private readonly names: Names<CheckedBlock>,
    private readonly adopt: Adopt,
  ) {}

  get isRead(): boolean {
    return this.staleCount === 0;
  }

  /** True if the edit took any finding away. */
  edit(change: TextEdit): boolean {
    const { sections } = this;
    let from = sections.indexAt(change.start);
    for (
      let index = from - 1;
      index >= 0 && sections.startOf(index + 1) + this.longestLookahead >= change.start;
      index--
    ) {
      if (sections.startOf(index + 1) + sections.at(index).lookahead >= change.start) from = index;
    }
    const to = sections.indexAt(change.end) + 1;
    const start = sections.startOf(from);
    const { state } = sections.at(from);
    const { blocks, names } = this.release(from, to);
    let lostAny = false;
    for (const block of blocks) lostAny = block.follow(change) || lostAny;
    this.firstStale = this.isRead ? from : Math.min(this.firstStale, from);
    const stale = this.hold({ start, state, lookahead: 0, blocks, names, stale: true });
    sections.replace(from, to, [stale], growthOf(change));
    return lostAny;
  }

  /** Reads from the first stale section until it is back in step with the old ones, or for `budget` characters. */
  read(budget: number): number {
    const { sections, source } = this;
    while (!sections.at(this.firstStale).stale) this.firstStale++;
    const from = this.firstStale;
    const start = sections.startOf(from);
    const { state } = sections.at(from);
    const read: Section[] = [];
    let to = from + 1;
    let end = start;
    let inStep = false;
    for (const section of this.format(source, start, state)) {
      const isShort = read.length > 0 && section.end - (read.at(-2)?.end ?? start) <= SHORT_SECTION_LENGTH;
      if (isShort) read[read.length - 1] = joined(read[read.length - 1], section);
      else read.push(section);
      end = section.end;
      while (to < sections.count && (sections.startOf(to) < end || end === source.length)) to++;
      while (to < sections.count && sections.startOf(to) === end && sections.at(to).state !== section.state) to++;
      inStep = end === (to < sections.count ? sections.startOf(to) : source.length);
      if (inStep || end - start >= budget) break;
    }

    const { blocks: before, names: oldNames } = this.release(from, to);
    for (const { names = '' } of read) this.names.count(names, 1);
    if (inStep) this.names.count(oldNames, -1);
    const unread = inStep ? [] : before.filter((block) => block.start >= end);
    const found: Block[] = [];
    for (const section of read) for (const block of section.blocks) found.push(block);
    const blocks = this.adopt(before.slice(0, before.length - unread.length), found);
    let taken = 0;
    const held = read.map(({ lookahead, names = '', blocks: { length } }, index) => {
      const previous = index > 0 ? read[index - 1] : { end: start, state };
      const own = blocks.slice(taken, (taken += length));
      return this.hold({ start: previous.end, state: previous.state, lookahead, blocks: own, names, stale: false });
    });
    if (!inStep)
      held.push(
        this.hold({
          start: end,
          state: read.at(-1)?.state,
          lookahead: 0,
          blocks: unread,
          names: oldNames,
          stale: true,
        }),
      );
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
  private release(from: number, to: number): { blocks: CheckedBlock[]; names: string } {
    const released = { blocks: [] as CheckedBlock[], names: '' };
    for (let index = from; index < to; index++) {
      const { blocks, names, stale } = this.sections.at(index);
      released.names += names;
      if (stale) this.staleCount--;
      for (const block of blocks) {
        block.move(this.sections.startOf(index));
        released.blocks.push(block);
      }
    }
    return released;
  }

  private hold(section: HeldSection): HeldSection {
    const { start, lookahead, blocks, stale } = section;
    // A move by -0 is avoided. That is no small integer, so V8 would from then on box every offset as a double.
    if (start > 0) for (const block of blocks) block.move(-start);
    if (stale) this.staleCount++;
    this.longestLookahead = Math.max(this.longestLookahead, lookahead);
    return section;
  }
}
