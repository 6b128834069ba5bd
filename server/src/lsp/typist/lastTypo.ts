import type { Finding } from '../../engine';
import type { OpenDocument } from '../openDocument';
import type { Corrections } from './corrections';
import { isSquiggle, replacementOf, type Replacement } from './mark';
import type { OwnEdits } from './ownEdits';

/** The writer may type on after the command, and each key can make the editor refuse one try. */
const MOST_TRIES = 20;

interface Cycle {
  /** Each fix, as an edit of the original text. */
  readonly fixes: readonly Replacement[];
  /** The original text under all of them. */
  readonly whole: Replacement;
  /** The fix that stands. One past the last means the original. */
  readonly index: number;
}

/** Fix Last Typo: the first fix for the nearest squiggle before the caret, then the others in turn, then the original. */
export class LastTypo {
  /** Holds while nothing else is edited. `carets` is where the caret was and is, as a quick second press may report either. */
  private last: { cycle: Cycle; version: number; carets: readonly number[] } | undefined;

  constructor(
    private readonly document: OpenDocument,
    private readonly edits: OwnEdits,
    private readonly corrections: Corrections,
  ) {}

  /** Gives what it put in, or undefined if there was nothing to fix. */
  async fix(caret: number): Promise<Replacement | undefined> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      await this.document.settled();
      await this.edits.answered();
      const from = this.continued(caret) ?? (await this.start(caret));
      if (!from) return undefined;
      const cycle = { ...from, index: (from.index + 1) % (from.fixes.length + 1) };
      const { start } = cycle.whole;
      const [typed, meant] = [this.textOf(from), this.textOf(cycle)];
      const step = { start, end: start + typed.length, typed, meant };
      const carets = [caret, caret < step.end ? caret : caret + meant.length - typed.length];
      if (await this.edits.apply([step], 'Fix last typo', () => this.land(cycle, carets))) return step;
    }
    return undefined;
  }

  private continued(caret: number): Cycle | undefined {
    if (this.last?.version !== this.document.version) return undefined;
    const { cycle, carets } = this.last;
    const isInWord = cycle.whole.start <= caret && caret <= cycle.whole.start + this.textOf(cycle).length;
    return isInWord || carets.includes(caret) ? cycle : undefined;
  }

  private async start(caret: number): Promise<Cycle | undefined> {
    const {
      document,
      document: { lines },
    } = this;
    const nearest = (): Finding | undefined =>
      document
        .findingsAt({ start: 0, end: caret })
        .findLast((finding) => isSquiggle(finding) && finding.start < caret && finding.fixes.length > 0);
    if (!nearest()) {
      // With no squiggle to be seen, the writer can only mean the word just typed.
      document.caretLeft(document.version);
      await document.settled();
    }
    const finding = nearest();
    if (!finding) return undefined;
    const fixes = finding.fixes.map((fix) => replacementOf(lines, finding, fix));
    const span = { start: Math.min(...fixes.map(({ start }) => start)), end: Math.max(...fixes.map(({ end }) => end)) };
    return { fixes, whole: { ...span, typed: lines.slice(span), meant: lines.slice(span) }, index: fixes.length };
  }

  private textOf({ fixes, whole: { start, typed }, index }: Cycle): string {
    const fix = fixes.at(index);
    return fix ? typed.slice(0, fix.start - start) + fix.meant + typed.slice(fix.end - start) : typed;
  }

  private land(cycle: Cycle, carets: readonly number[]): void {
    const [first] = cycle.fixes;
    const fix = cycle.fixes.at(cycle.index);
    if (this.last?.cycle.fixes === cycle.fixes) this.corrections.withdrawLast();
    this.last = { cycle, version: this.document.version, carets };
    if (fix) this.corrections.addChosen('picked', { ...fix, end: fix.start + fix.meant.length }, first);
    else this.corrections.addRefused(first, first);
  }
}
