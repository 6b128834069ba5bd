import type { TextChange } from '../prose/checkedDocument';

/** One character with its accents, perhaps with the bracket or quote that the editor adds; or Enter, with the editor's indentation. */
const ONE_KEY = /^(?:.\p{M}{0,3}[)\]}>"'`’”*_]?|\r?\n[ \t]*)$/u;
/** In UTF-16 units: enough for the key that deletes a whole word. */
const LONGEST_TYPED_DELETION = 24;

/** Where the caret stands if the change looks like a key. A paste or a replacement gives finished words, so it has no caret. */
export function caretAfterKey({ start, end, text }: TextChange): number | undefined {
  if (text === '') return end > start && end - start <= LONGEST_TYPED_DELETION ? start : undefined;
  return start === end && ONE_KEY.test(text) ? start + text.length : undefined;
}
