import type { NotTypedParams } from '../../../shared/messages';
import type { TextChange } from '../prose/checkedDocument';

/** What made an edit. `stet` is one that the server asked for. */
export type Cause = 'key' | 'stet' | NotTypedParams['cause'];

/** One character with its accents, perhaps with the bracket or quote that the editor adds. */
const CHARACTER = /^(.\p{M}{0,3})[)\]}>"'`’”*_]?$/u;
/** Enter, with the indentation and the list or comment marker that the editor adds. */
const ENTER = /^\r?\n[ \t>*+#/\-\d.)[\]]{0,80}$/;
/** In UTF-16 units: enough for the key that deletes a whole word. */
const LONGEST_TYPED_DELETION = 24;

/** Whether one key could have made the change, perhaps over a selected word or a closing bracket. */
export function looksLikeKey({ start, end, text }: TextChange): boolean {
  return end - start <= LONGEST_TYPED_DELETION && (text === '' ? end > start : CHARACTER.test(text) || ENTER.test(text));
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
