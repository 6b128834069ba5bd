import { type Finding, autoCorrectable } from '../../engine';
import type { TextChange } from '../../document/checkedDocument';
import { isSameCorrection } from '../../store/habits';
import type { OpenDocument } from '../openDocument';
import { type Cause, caretAfter, isSeparator } from '../typing';
import type { Corrections } from './corrections';
import { type Mark, type Replacement, follow, isSquiggle, replacementOf } from './mark';
import type { OwnEdits } from './ownEdits';
import { hasLagPassed, isInOpenMarkup } from './readiness';

/** How far behind the caret a word may still be corrected, in characters: well past the longest lag. */
const REACH = 200;
/** An editor that refuses this often with no key in between is not merely busy. The next key starts the count again. */
const MOST_TRIES = 3;

/** Applies the sure fixes in text that the writer has just typed key by key, and in no other. */
export class AutoCorrect {
  /** Stretches of text typed without a break, each ending at its last key. The last is being typed; others only wait for a refused fix. */
  private runs: Mark[] = [];
  /** A word has ended since the runs were last found to be clean. */
  private due = false;
  private triesLeft = 0;
  /** The fixes last offered. While one still comes first it stays sure, or the text would depend on how fast it was typed. */
  private offered: readonly Replacement[] = [];

  constructor(
    private readonly document: OpenDocument,
    private readonly edits: OwnEdits,
    private readonly corrections: Corrections,
  ) {}

  stop(): void {
    this.runs = [];
    this.offered = [];
    this.due = false;
  }

  afterEdit(change: TextChange, cause: Cause): void {
    if (cause === 'undo' || cause === 'redo') return this.stop();
    const last = this.runs.at(-1);
    const goesOn = cause === 'key' && last !== undefined && change.start <= last.end && last.end <= change.end;
    for (const run of goesOn ? this.runs.slice(0, -1) : this.runs) {
      const effect = follow(run, change, cause === 'stet');
      // A word that the writer went back into, or that anything else has touched, is no longer as it was first typed.
      if (effect !== 'clear' && cause !== 'stet') run.end = Math.max(run.start, change.start);
    }
    if (cause === 'stet') return;
    this.triesLeft = cause === 'key' ? MOST_TRIES : 0;
    if (cause !== 'key') return;
    if (goesOn) Object.assign(last, { start: Math.min(last.start, change.start), end: caretAfter(change) });
    else this.runs = [...(this.due ? this.runs : []), { start: change.start, end: caretAfter(change) }];
    this.due ||= isSeparator(change);
  }

  afterCheck(lag: number): void {
    if (!this.due || this.triesLeft === 0 || this.edits.busy || !this.document.isSettled) return;
    const replacements = this.runs.flatMap((run) => this.readyIn(run, lag)).sort((a, b) => a.start - b.start);
    this.offered = replacements;
    if (replacements.length === 0) {
      this.due = false;
      this.runs = this.runs.slice(-1).map(({ start, end }) => ({ start: Math.max(start, end - REACH), end }));
      return;
    }
    this.triesLeft--;
    const onLanded = (landed: readonly Replacement[]): void => {
      this.triesLeft = MOST_TRIES;
      this.offered = [];
      for (const replacement of landed) this.corrections.addAutomatic(replacement);
    };
    void this.edits.apply(replacements, 'Auto-correct', onLanded).then(() => this.afterCheck(lag));
  }

  private readyIn(run: Mark, lag: number): Replacement[] {
    const { lines, languageId } = this.document;
    const isReady = ({ unknownWord }: Finding, { start, end }: Replacement): boolean =>
      run.start <= start &&
      end < run.end &&
      (unknownWord !== undefined || hasLagPassed(lines.slice({ start: end, end: run.end }), lag)) &&
      !isInOpenMarkup(lines.slice({ start: start - lines.positionAt(start).character, end: start }), languageId);
    const wasOffered = (finding: Finding): boolean =>
      isSquiggle(finding) &&
      finding.fixes.length > 0 &&
      this.offered.some((offer) => isSameCorrection(offer, replacementOf(lines, finding, finding.fixes[0])));
    const findings = this.document
      .findingsAt(run)
      .map((finding) => (wasOffered(finding) ? { ...finding, sure: true } : finding));
    return this.document.safeToCorrect(autoCorrectable(findings)).flatMap((finding) => {
      const replacement = replacementOf(lines, finding, finding.fixes[0]);
      return isReady(finding, replacement) && !this.corrections.protects(replacement) ? [replacement] : [];
    });
  }
}
