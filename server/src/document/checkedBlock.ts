import type { Finding, Fix, Paragraph, Span } from '../engine';
import { type Block, toProseOffset } from '../prose/block';
import type { Names } from './names';
import { toSourceFinding } from '../prose/sourceFixes';
import { overlaps, shifted } from '../text/span';
import { moved, type TextEdit } from '../text/textEdit';

const NO_FINDINGS: readonly Finding[] = [];

/** A block and the engine's paragraph for it. Both outlive edits, so only an edit's neighbourhood is judged again. */
export class CheckedBlock {
  /** Counted from the start of its section, or from that of the source while the block is edited or read again. */
  start = 0;
  end = 0;
  /** Their offsets are the source's, counted from `start`. */
  findings: readonly Finding[] = NO_FINDINGS;
  /** The furthest that a finding or a fix reaches, counted from `start`. */
  private findingsEnd = 0;
  /** What `findings` were mapped from, if they still stand as mapped. */
  private mapped: { findings: readonly Finding[]; block: Block } | undefined;
  private toldProse: string | undefined;
  private toldTypingAt: number | undefined;

  constructor(
    public block: Block,
    readonly paragraph: Paragraph,
  ) {}

  move(by: number): void {
    this.start += by;
    this.end += by;
  }

  /** Moves the findings along with an edit, until the block is read again. True if the edit took any away. */
  follow(change: TextEdit): boolean {
    const oldStart = this.start;
    const isEdited = overlaps(this, change);
    Object.assign(this, moved(this, change, false));
    // Typing mostly goes on past the block's findings.
    if (!isEdited || oldStart + this.findingsEnd < change.start) return false;

    const inSource = (span: Span): Span => shifted(span, oldStart);
    const isClear = (span: Span): boolean => !overlaps(inSource(span), change);
    const kept = this.findings.filter((finding) => isClear(finding) && finding.fixes.every(isClear));
    const move = (span: Span): Span => shifted(moved(inSource(span), change, false), 0 - this.start);
    return this.keep(kept.map((finding) => movedFinding(finding, move)));
  }

  /** Takes on a block that was just read. True if that took any finding away. */
  become(block: Block): boolean {
    const shift = this.start - block.start;
    this.block = block;
    this.start = block.start;
    this.end = block.end;
    const stays =
      shift === 0 ? this.findingsEnd <= block.end - block.start : this.findings.length === 0 && !this.mapped;
    if (stays) return false;
    const findings =
      shift === 0
        ? this.findings
        : this.findings.map((finding) => movedFinding(finding, (span) => shifted(span, shift)));
    return this.keep(findings.filter(({ start, end }) => start >= 0 && end <= block.end - block.start));
  }

  /** `caret` is counted from `start`. Gives the number of characters judged: 0 when none was pending. */
  judge(caret: number | undefined, budget: number): number {
    const typingAt = caret === undefined ? undefined : toProseOffset(this.block, caret);
    if (this.block.prose !== this.toldProse || typingAt !== this.toldTypingAt) {
      this.paragraph.setText(this.block.prose, typingAt);
      this.toldProse = this.block.prose;
      this.toldTypingAt = typingAt;
    }
    return this.paragraph.judge(budget);
  }

  /** Fetches the engine's findings. True if they differ from those held. */
  refresh(names: Names<CheckedBlock>): boolean {
    const held = this.findings;
    const { block } = this;
    const all = this.paragraph.findings();
    if (all.length === 0 && held.length === 0) return false;
    const wanted = block.guard?.checksNames ? all : names.filter(this, all);
    if (wanted === this.mapped?.findings && !block.guard && mapsAlike(this.mapped.block, block, this.findingsEnd))
      return false;
    const found = wanted.map((finding) => toSourceFinding(block, finding));
    this.keep(block.guard ? found.flatMap((finding) => block.guard?.(finding) ?? []) : found);
    this.mapped = wanted.length > 0 ? { findings: wanted, block } : undefined;
    return (
      held.length !== this.findings.length || !held.every((finding, index) => isSame(finding, this.findings[index]))
    );
  }

  private keep(findings: readonly Finding[]): boolean {
    const lostAny = findings.length < this.findings.length;
    this.findings = findings.length > 0 ? findings : NO_FINDINGS;
    this.findingsEnd = findings.reduce(
      (furthest, { end, fixes }) => fixes.reduce((far, fix) => Math.max(far, fix.end), Math.max(furthest, end)),
      0,
    );
    this.mapped = undefined;
    return lostAny;
  }
}

/** Whether two blocks map their prose to source alike, up to the source offset `end` and the character after it. */
function mapsAlike(a: Block, b: Block, end: number): boolean {
  for (const [index, piece] of a.pieces.entries()) {
    const twin = b.pieces.at(index);
    if (
      twin?.start !== piece.start ||
      twin.proseStart !== piece.proseStart ||
      twin.kind !== piece.kind ||
      twin.enclosed !== piece.enclosed
    )
      return false;
    if (piece.end > end + 1 && twin.end > end + 1) return true;
    if (twin.end !== piece.end || twin.proseEnd !== piece.proseEnd) return false;
  }
  return false;
}

export function movedFinding(finding: Finding, move: (span: Span) => Span): Finding {
  return { ...finding, ...move(finding), fixes: finding.fixes.map((fix) => ({ ...move(fix), text: fix.text })) };
}

/** Compares every field, so that one added to Finding is not missed. */
function isSame(a: Finding, b: Finding): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Finding)[];
  return (
    keys.every((key) => key === 'fixes' || a[key] === b[key]) &&
    a.fixes.length === b.fixes.length &&
    a.fixes.every((fix, index) => isSameFix(fix, b.fixes[index]))
  );
}

function isSameFix(a: Fix, b: Fix): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}
