/** What the server does on `workspace/executeCommand`. */
export const Commands = {
  /** Takes the word. */
  addToDictionary: 'stet.addToDictionary',
  /** Takes the document's URI, or nothing for every open document. */
  recheckFile: 'stet.recheckFile',
} as const;

/**
 * A notification from the client: the writer is no longer typing where the last edit was, so the word there can be judged.
 * The server cannot tell this from `didChange`. An editor that never sends it has the word judged when it ends, or at an edit elsewhere.
 */
export const CARET_LEFT = 'stet/caretLeft';

export interface CaretLeftParams {
  readonly uri: string;
  /** The document's version when the caret left. It orders the notification among the edits, whichever arrives first. */
  readonly version: number;
}
