import type { BlockContext, Line } from '@lezer/markdown';

/** Receives the blocks as they are parsed, so that no syntax tree has to be built and walked. */
export interface BlockListener {
  /** A block starts on this line. True makes the parser stop before it, and ask again when it goes on. */
  pausesAt(context: BlockContext, line: Line): boolean;
  /** The text of a paragraph, heading or cell. The markers of quotes on its later lines are spaces, so offsets hold. */
  inlineText(start: number, text: string): void;
}

/** Lezer gives its extensions no state of their own, so this is the listener of the parse that is being advanced. */
export let listener: BlockListener;

export function listenToBlocks(next: BlockListener): void {
  listener = next;
}

/** The line after its containers' markers and its indentation. */
export const rest = (line: Line): string => line.text.slice(line.pos);
