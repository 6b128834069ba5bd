import { type Finding, type Fix, autoCorrectable } from '../../engine';
import { holds, emptyAt, type Span } from '../../text/span';
import type { TextEdit } from '../../text/textEdit';
import type { Corrections, PlacedCorrection } from './corrections';
import { correctionOf, follow, isSameCorrection, isSquiggle, widened, type Correction } from './fixes';
import type { OwnEdits } from './ownEdits';
import { hasLagPassed, isInOpenMarkup } from './readiness';
import type { TypedDocument } from './typedDocument';
import { type Cause, caretAfter, isSeparator } from './typing';

/** How far behind the caret a word may still be corrected, in characters: well past the longest lag. */
const REACH = 200;
/** An editor that refuses this often with no key in between is not merely busy. The next key starts the count again. */
const MAX_TRIES = 3;

/** Applies the sure fixes in text that the writer has just typed key by key, and in no other. */
export class AutoCorrect {
  /** Stretches of text typed without a break. The last is being typed, and any others wait for a refused fix. */
  private runs: { start: number; end: number }[] = [];
  /** A word has ended since the runs were last found to be clean. */
  private due = false;
  private triesLeft = 0;
  /** An offered fix stays sure while it comes first. Otherwise the text would depend on how fast it was typed. */
  private offered: readonly Correction[] = [];

  constructor(
    private readonly document: TypedDocument,
    private readonly edits: OwnEdits,
    private readonly corrections: Corrections,
  ) {}

  stop(): void {
    this.runs = [];
    this.offered = [];
    this.due = false;
  }

  afterEdit(change: TextEdit, cause: Cause): void {
    if (cause === 'undo' || cause === 'redo') return this.stop();
    const last = this.runs.at(-1);
    const goesOn = cause === 'key' && last !== undefined && holds(change, emptyAt(last.end));
    for (const run of goesOn ? this.runs.slice(0, -1) : this.runs) {
      const effect = follow(run, change, cause === 'stet');
      // A word that the writer went back into, or that anything else has touched, is no longer as it was first typed.
      if (effect !== 'clear' && cause !== 'stet') run.end = Math.max(run.start, change.start);
    }
    if (cause === 'stet') return;
    this.triesLeft = cause === 'key' ? MAX_TRIES : 0;
    if (cause !== 'key') return;
    if (goesOn) Object.assign(last, { start: Math.min(last.start, change.start), end: caretAfter(change) });
    else this.runs = [...(this.due ? this.runs : []), { start: change.start, end: caretAfter(change) }];
    this.due ||= isSeparator(change);
  }

  afterCheck(lag: number): void {
    if (!this.due || this.triesLeft === 0 || this.edits.busy || !this.document.isSettled) return;
    const fixes = this.runs.flatMap((run) => this.readyIn(run, lag)).sort((a, b) => a.start - b.start);
    this.offered = fixes.map((fix) => correctionOf(this.document.text, fix));
    if (fixes.length === 0) {
      this.due = false;
      this.runs = this.runs.slice(-1).map(({ start, end }) => ({ start: Math.max(start, end - REACH), end }));
      return;
    }
    this.triesLeft--;
    const onLanded = (landed: readonly PlacedCorrection[]): void => {
      this.triesLeft = MAX_TRIES;
      this.offered = [];
      for (const correction of landed) this.corrections.addAutomatic(correction);
    };
    void this.edits.apply(fixes, 'Auto-correct', onLanded).then(() => this.afterCheck(lag));
  }

  private readyIn(run: Span, lag: number): Fix[] {
    const { text, languageId } = this.document;
    const firstFix = (finding: Finding): Fix => widened(text, finding.fixes[0], finding);
    const isReady = ({ unknownWord }: Finding, { start, end }: Span): boolean =>
      run.start <= start &&
      end < run.end &&
      (unknownWord !== undefined || hasLagPassed(text.slice(end, run.end), lag)) &&
      !isInOpenMarkup(text.slice(start - text.positionAt(start).character, start), languageId);
    const wasOffered = (finding: Finding): boolean =>
      isSquiggle(finding) &&
      finding.fixes.length > 0 &&
      this.offered.some((offer) => isSameCorrection(offer, correctionOf(text, firstFix(finding))));
    const findings = this.document
      .findingsAt(run)
      .map((finding) => (wasOffered(finding) ? { ...finding, sure: true } : finding));
    return this.document.safeToCorrect(autoCorrectable(findings)).flatMap((finding) => {
      const fix = firstFix(finding);
      return isReady(finding, fix) && !this.corrections.protects(fix) ? [fix] : [];
    });
  }
}
