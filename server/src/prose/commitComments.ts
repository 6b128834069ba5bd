/** Git drops this line and all below it. The line starts as a comment does. */
export const SCISSORS = /^(\S+) +-+ >8 -+/m;
/** A line that holds only one of the characters that Git picks from. */
const EMPTY_COMMENT = /^[#;@!$%^&|:]$/gm;

/**
 * With `core.commentChar` set to `auto`, Git picks a character that starts no line of the message, and does not record
 * it. Its own comments show which: they come last, and have an empty one among them or end in the scissors.
 */
export function guessCommentPrefix(message: string): string | undefined {
  return SCISSORS.exec(message)?.[1] ?? message.match(EMPTY_COMMENT)?.at(-1);
}
