import type { Span } from '../../engine';
import { difference } from '../../text/textEdit';
import type { TextChange } from '../../document/checkedDocument';
import type { OpenDocument } from '../openDocument';
import { isSeparator, type Cause } from '../typing';
import type { Corrections } from './corrections';
import { follow, holds, isSquiggle, replacementOf, type Mark, type Replacement } from './mark';

/** A word that Stet had not offered counts as a correction, and not as a change of mind, only within these limits. */
const MOST_CHANGED_LETTERS = 3;
const LEAST_KEPT_LETTERS = 3;

interface Watched extends Mark {
  readonly typed: string;
  readonly offered: readonly Replacement[];
  /** The writer has gone on to edit elsewhere. */
  left: boolean;
}

/** Sees the writer mend a squiggled word by hand. */
export class Retyping {
  private watched: Watched[] = [];

  constructor(
    private readonly document: OpenDocument,
    private readonly corrections: Corrections,
  ) {}

  /** The squiggle goes with the first key, so it has to be noted before. */
  beforeKey(change: TextChange): void {
    const {
      document,
      document: { lines },
    } = this;
    const goesOnTyping = change.text !== '' && change.start === document.typing.caret;
    if (goesOnTyping || this.watched.some((word) => holds(word, change))) return;
    const finding = document.findingsAt(change).find(isSquiggle);
    if (!finding) return;
    const offered = finding.fixes.map((fix) => replacementOf(lines, finding, fix));
    this.watched.push({ start: finding.start, end: finding.end, typed: lines.slice(finding), offered, left: false });
  }

  afterEdit(change: TextChange, cause: Cause): void {
    if (this.watched.length === 0) return;
    this.watched = this.watched.filter((word) => {
      const effect = follow(word, change, !isSeparator(change) || this.leadsToFix(word, change));
      // Deleting the space after the word is the way into it.
      word.left = effect === 'clear' && cause !== 'stet' && !(change.text === '' && change.start === word.end);
      return effect === 'clear' || (effect === 'inside' && cause === 'key');
    });
  }

  afterCheck(): void {
    if (this.watched.length === 0) return;
    const { caret } = this.document.typing;
    this.watched = this.watched.filter((word) => {
      if (caret !== undefined && word.start <= caret && caret <= word.end) return true;
      const meant = this.document.lines.slice(word);
      if (!this.isMended(word, meant)) return !word.left;
      this.corrections.addChosen(
        'retyped',
        { start: word.start, end: word.end, typed: word.typed, meant },
        word.offered.at(0),
      );
      return false;
    });
  }

  /** A space belongs to the word when the fix has one there, as "with a" has. */
  private leadsToFix(word: Watched, { start, text }: TextChange): boolean {
    return (
      start === word.end && word.offered.some(({ meant }) => meant.startsWith(this.document.lines.slice(word) + text))
    );
  }

  private isMended({ start, end, typed, offered }: Watched, meant: string): boolean {
    const overlaps = (span: Span): boolean => span.start < end && start < span.end;
    if (
      meant === typed ||
      this.document.findingsAt({ start, end }).some((finding) => isSquiggle(finding) && overlaps(finding))
    )
      return false;
    if (offered.some((fix) => fix.meant === meant)) return true;
    const edit = difference(typed, meant);
    const changed = edit.end - edit.start;
    return (
      Math.max(changed, changed + edit.growth) <= MOST_CHANGED_LETTERS && typed.length - changed >= LEAST_KEPT_LETTERS
    );
  }
}
