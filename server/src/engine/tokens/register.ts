/** The manner of a paragraph, as a set of these flags. Running prose has none. */
export enum Register {
  Prose = 0,
  /** It is a comment in program code. */
  Comment = 1,
  /** It is short and no sentence ends in it, as in a heading, a list item or a cell. Such text drops articles. */
  Terse = 2,
  /** It starts with a small letter, so its writer does not bother with capitals. */
  LowerCase = 4,
}

const MAX_TERSE_LENGTH = 300;
const SENTENCE_END = /[.?!]["'”’)\]*]*(?:\s|$)|:\s*$/;

export function registerOf(prose: string, isComment: boolean): Register {
  return (
    (isComment ? Register.Comment : 0) |
    (prose.length <= MAX_TERSE_LENGTH && !SENTENCE_END.test(prose) ? Register.Terse : 0) |
    (/^\p{Ll}/u.test(prose) ? Register.LowerCase : 0)
  );
}
