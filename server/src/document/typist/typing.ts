import { emptyAt, holds, touches, type Span } from '../../text/span';
import { movedCaret, type TextEdit } from '../../text/textEdit';

/** What made an edit. `stet` is one that the server asked for. */
export type Cause = 'key' | 'stet' | 'undo' | 'redo' | 'other';

/** One character with its accents, perhaps with the bracket or quote that the editor adds. */
const CHARACTER = /^(.\p{M}{0,3})[)\]}>"'`’”*_]?$/u;
/** Enter, with the indentation and the list or comment marker that the editor adds. */
const ENTER = /^\r?\n[ \t>*+#/\-\d.)[\]]{0,80}$/;
/** This many UTF-16 units are enough for the key that deletes a whole word. */
const MAX_TYPED_DELETION = 24;
/** Each change moves every caret, so only this many are followed. */
const MAX_CARETS = 200;

/** Whether one key could have made the change, perhaps over a selected word or a closing bracket. */
function looksLikeKey({ start, end, text }: TextEdit): boolean {
  return end - start <= MAX_TYPED_DELETION && (text === '' ? end > start : CHARACTER.test(text) || ENTER.test(text));
}

/** Where the caret stands after a key: before any bracket that the editor added. */
export function caretAfter({ start, text }: TextEdit): number {
  return start + (text.length > 1 ? (CHARACTER.exec(text)?.[1] ?? text) : text).length;
}

/** Whether the key ends a word. */
export function isSeparator({ text }: TextEdit): boolean {
  return /^[^\p{L}\p{M}\p{N}'’]/u.test(text);
}

/** Infers whether the writer is typing, and where, from a document's edits and whatever else the editor reports. */
export class Typing {
  /** Where the writer is typing. It is empty when the writer is not. */
  carets: readonly number[] = [];
  /** The words at the carets are judged for now, though the next key may go on with them. */
  isResting = false;
  leftAtVersion = -Infinity;
  /** The editor's report that the edit which gives this version is no key. */
  notTyped: { version: number; cause: Cause } | undefined;
  private last = { version: -Infinity, text: '' };

  /** With `mergesKeys`, any change may be a burst of keys. */
  constructor(private readonly mergesKeys = false) {}

  /** The caret whose word the engine is to leave unjudged. */
  get sparedCaret(): number | undefined {
    return this.isResting ? undefined : this.carets.at(-1);
  }

  get hasManyCarets(): boolean {
    return this.carets.length > 1;
  }

  isTypingIn(span: Span): boolean {
    return this.carets.some((caret) => holds(span, emptyAt(caret)));
  }

  /** `isOwn` means that the server has asked for such a change. One without a range replaces the whole text. */
  causeOf(change: TextEdit, version: number, isOwn: boolean, hasRange: boolean): Cause {
    const told = this.notTyped?.version === version ? this.notTyped.cause : undefined;
    if (told === 'undo' || told === 'redo') return told;
    if (isOwn) return 'stet';
    return told === undefined && hasRange && looksLikeKey(change) ? 'key' : 'other';
  }

  follow(change: TextEdit, cause: Cause, version: number): void {
    const move = (caret: number): number => movedCaret(caret, change);
    if (cause === 'stet') {
      this.carets = this.carets.map(move);
      return;
    }
    // Several carets make the same change in several places of one version. A batch of keys stays in one place.
    const isSameKey = version === this.last.version && change.text === this.last.text;
    const others = isSameKey ? this.carets.filter((caret) => !touches(change, emptyAt(caret))) : [];
    // A replacement, such as a fix that the editor has trimmed to one letter, gives a finished word.
    const isReplacement = change.text !== '' && change.end > change.start;
    const isTyping = cause === 'key' ? !isReplacement : this.mergesKeys;
    this.carets =
      isTyping && version > this.leftAtVersion ? [...others.slice(1 - MAX_CARETS).map(move), caretAfter(change)] : [];
    this.isResting = false;
    this.last = { version, text: change.text };
  }
}
