import type { NotTypedParams } from '../../../shared/messages';
import type { TextChange } from '../document/checkedDocument';

/** What made an edit. `stet` is one that the server asked for. */
export type Cause = 'key' | 'stet' | NotTypedParams['cause'];

/** One character with its accents, perhaps with the bracket or quote that the editor adds. */
const CHARACTER = /^(.\p{M}{0,3})[)\]}>"'`’”*_]?$/u;
/** Enter, with the indentation and the list or comment marker that the editor adds. */
const ENTER = /^\r?\n[ \t>*+#/\-\d.)[\]]{0,80}$/;
/** In UTF-16 units: enough for the key that deletes a whole word. */
const LONGEST_TYPED_DELETION = 24;

/** Whether one key could have made the change, perhaps over a selected word or a closing bracket. */
function looksLikeKey({ start, end, text }: TextChange): boolean {
  return (
    end - start <= LONGEST_TYPED_DELETION && (text === '' ? end > start : CHARACTER.test(text) || ENTER.test(text))
  );
}

/** Where the caret stands after a key: before any bracket that the editor added. */
export function caretAfter({ start, text }: TextChange): number {
  return start + (text.length > 1 ? (CHARACTER.exec(text)?.[1] ?? text) : text).length;
}

/** Whether the key ends a word. */
export function isSeparator({ text }: TextChange): boolean {
  return /^[^\p{L}\p{M}\p{N}'’]/u.test(text);
}

export function growthOf({ start, end, text }: TextChange): number {
  return text.length - (end - start);
}

/** Infers from one document's edits, and from whatever else the editor tells, whether the writer is typing and where. */
export class Typing {
  /** Undefined when the writer is not typing. */
  caret: number | undefined;
  leftAtVersion = -Infinity;
  notTyped: NotTypedParams | undefined;

  /** `isOwn` means that the server has asked for such a change. One without a range replaces the whole text. */
  causeOf(change: TextChange, version: number, isOwn: boolean, hasRange: boolean): Cause {
    const told = this.notTyped?.version === version ? this.notTyped.cause : undefined;
    if (told === 'undo' || told === 'redo') return told;
    if (isOwn) return 'stet';
    return told === undefined && hasRange && looksLikeKey(change) ? 'key' : 'other';
  }

  follow(change: TextChange, cause: Cause, version: number): void {
    // A replacement, such as a fix that the editor has trimmed to one letter, gives a finished word.
    const isReplacement = change.text !== '' && change.end > change.start;
    if (cause !== 'stet')
      this.caret = cause === 'key' && !isReplacement && version > this.leftAtVersion ? caretAfter(change) : undefined;
    else if (this.caret !== undefined && this.caret >= change.end) this.caret += growthOf(change);
  }
}
