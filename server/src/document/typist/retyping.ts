import { holds, overlaps, type Span } from '../../text/span';
import { difference, type TextEdit } from '../../text/textEdit';
import type { Corrections } from './corrections';
import { correctionOf, follow, isSquiggle, wholeWordFixes, type Correction } from './fixes';
import type { TypedDocument } from './typedDocument';
import { isSeparator, type Cause } from './typing';

/** A word that Stet had not offered counts as a correction, and not as a change of mind, only within these limits. */
const MAX_CHANGED_LETTERS = 3;
const MIN_KEPT_LETTERS = 3;

interface Watched extends Span {
  readonly typed: string;
  readonly offered: readonly Correction[];
  /** The writer has gone on to edit elsewhere. */
  left: boolean;
}

/** Sees the writer mend a squiggled word by hand. */
export class Retyping {
  private watched: Watched[] = [];

  constructor(
    private readonly document: TypedDocument,
    private readonly corrections: Corrections,
  ) {}

  /** The squiggle goes with the first key, so it has to be noted before. */
  beforeKey(change: TextEdit): void {
    const { document } = this;
    const { text } = document;
    const goesOnTyping = change.text !== '' && document.typing.carets.includes(change.start);
    if (goesOnTyping || this.watched.some((word) => holds(word, change))) return;
    const finding = document.findingsAt(change).find(isSquiggle);
    if (!finding) return;
    const offered = wholeWordFixes(text, finding).map((fix) => correctionOf(text, fix));
    this.watched.push({ start: finding.start, end: finding.end, typed: text.textOf(finding), offered, left: false });
  }

  afterEdit(change: TextEdit, cause: Cause): void {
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
    const { typing } = this.document;
    // With several carets, one key changes words that the writer is not looking at.
    if (typing.hasManyCarets) this.watched = [];
    this.watched = this.watched.filter((word) => {
      if (typing.isTypingIn(word)) return true;
      const meant = this.document.text.textOf(word);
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
  private leadsToFix(word: Watched, { start, text }: TextEdit): boolean {
    return (
      start === word.end && word.offered.some(({ meant }) => meant.startsWith(this.document.text.textOf(word) + text))
    );
  }

  private isMended(word: Watched, meant: string): boolean {
    const { typed, offered } = word;
    const marks = this.document.findingsAt(word).filter((each) => overlaps(each, word));
    if (meant === typed || marks.some(isSquiggle)) return false;
    if (offered.some((fix) => fix.meant === meant)) return true;
    // An unknown word is no correction, and nor is the rest of a word that was left half typed.
    if (marks.length > 0 || meant.startsWith(typed)) return false;
    const { start, end, text } = difference(typed, meant);
    const removed = end - start;
    return Math.max(removed, text.length) <= MAX_CHANGED_LETTERS && typed.length - removed >= MIN_KEPT_LETTERS;
  }
}
