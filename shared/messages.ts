/** What the server does on `workspace/executeCommand`. docs/protocol.md gives each one's arguments. */
export const Commands = {
  addToDictionary: 'stet.addToDictionary',
  addToWorkspaceDictionary: 'stet.addToWorkspaceDictionary',
  teachWord: 'stet.teachWord',
  ignoreInFile: 'stet.ignoreInFile',
  stopIgnoring: 'stet.stopIgnoring',
  fixLastTypo: 'stet.fixLastTypo',
  fixAllSure: 'stet.fixAllSure',
  nextTypo: 'stet.nextTypo',
  previousTypo: 'stet.previousTypo',
  showHabits: 'stet.showHabits',
  forgetHabits: 'stet.forgetHabits',
  /** Follows the edit of a quick fix, which is how the server learns that it was picked. */
  notePick: 'stet.notePick',
  /** Stands for a quick fix in an editor that takes only commands as code actions. */
  applyFix: 'stet.applyFix',
  recheckFile: 'stet.recheckFile',
} as const;

/** The label of the edit that `stet.fixLastTypo` asks for, which the client brings into view. */
export const LAST_TYPO_LABEL = 'Fix last typo';

/** What a client may send with `initialize`. */
export interface InitializationOptions {
  /** It sends `CARET_LEFT` and shows diagnostics of any version, so the server need not act on pauses or saves. */
  readonly reportsTyping?: boolean;
}

/** What `stet.showHabits` gives a list of. */
export interface ShownHabit {
  readonly typed: string;
  readonly meant: string;
  readonly taken: number;
  readonly refused: number;
}

/**
 * A notification from the client: the writer is no longer typing where the last edit was, so the word there can be
 * judged. The server cannot tell this from `didChange`.
 */
export const CARET_LEFT = 'stet/caretLeft';

export interface CaretLeftParams {
  readonly uri: string;
  /** The document's version when the caret left. It places the notification among the edits. */
  readonly version: number;
}

/** A notification from the client, just before the `didChange` of an edit that only looks like a key. */
export const NOT_TYPED = 'stet/notTyped';

export interface NotTypedParams {
  readonly uri: string;
  /** The version that the edit gives. */
  readonly version: number;
  readonly cause: 'undo' | 'redo' | 'other';
}

/** A request from a client that asks in its own way how a word behaves. It gives a `WordUse` for each kind of word. */
export const WORD_USES = 'stet/wordUses';

export interface WordUsesParams {
  readonly word: string;
}

export interface WordUse {
  readonly kind: string;
  /** In plain words, as "A thing that can be counted". */
  readonly title: string;
  /** What would be accepted. */
  readonly forms: readonly string[];
  readonly isTaught: boolean;
}
