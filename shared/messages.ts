import type { Command, Hover, Position, Range } from 'vscode-languageserver';

/** What the server does on `workspace/executeCommand`. docs/protocol.md gives each one's arguments. */
export const Commands = {
  addToDictionary: 'stet.addToDictionary',
  addToWorkspaceDictionary: 'stet.addToWorkspaceDictionary',
  openDictionary: 'stet.openDictionary',
  openWorkspaceDictionary: 'stet.openWorkspaceDictionary',
  teachWord: 'stet.teachWord',
  listWords: 'stet.listWords',
  removeWord: 'stet.removeWord',
  ignoreInFile: 'stet.ignoreInFile',
  stopIgnoring: 'stet.stopIgnoring',
  turnOffInFile: 'stet.turnOffInFile',
  turnOnInFile: 'stet.turnOnInFile',
  fixLastTypo: 'stet.fixLastTypo',
  fixTypoBefore: 'stet.fixTypoBefore',
  changeBack: 'stet.changeBack',
  changeAll: 'stet.changeAll',
  fixAllSure: 'stet.fixAllSure',
  nextTypo: 'stet.nextTypo',
  previousTypo: 'stet.previousTypo',
  showHabits: 'stet.showHabits',
  forgetHabits: 'stet.forgetHabits',
  /** Follows the edit of a quick fix, which is how the server learns that it was picked. */
  notePick: 'stet.notePick',
  /** Stands for a quick fix that renames, and for any in an editor that takes only commands as code actions. */
  applyFix: 'stet.applyFix',
  recheckFile: 'stet.recheckFile',
} as const;

/** What a client may send with `initialize`. */
export interface InitializationOptions {
  /** It sends `CARET_LEFT` and shows diagnostics of any version, so the server need not act on pauses or saves. */
  readonly reportsTyping?: boolean;
  /** It takes `STATUS` and `DID_CHANGE_WORD`. */
  readonly showsStatus?: boolean;
  /** It answers `RENAME`. */
  readonly renames?: boolean;
}

/** `stet.listWords` gives at most this many entries of each dictionary, as no menu could show half a million. */
export const MAX_LISTED_WORDS = 5000;

/** What `stet.listWords` gives a list of. */
export interface ListedWord {
  readonly word: string;
  readonly sources: readonly ('user' | 'workspace' | 'taught')[];
}

/** The hover on a corrected word also has the command that changes it back. */
export interface HoverWithCommand extends Hover {
  readonly command?: Command;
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

/** A notification from the server, after a document is first checked and whenever its status changes. */
export const STATUS = 'stet/status';

export interface Status {
  /** How many of the published findings are probably slips, whatever severity they are shown with. */
  readonly typos: number;
  /** The cap on diagnostics was reached, so there may be more. */
  readonly isCapped: boolean;
  /** Why the document is not checked: `stet.turnOffInFile`, or the settings of the editor or the project. */
  readonly off?: 'file' | 'settings';
}

export interface StatusParams extends Status {
  readonly uri: string;
}

/** A notification from the server: a command has changed a word, which may be off screen. */
export const DID_CHANGE_WORD = 'stet/didChangeWord';

export interface DidChangeWordParams {
  readonly uri: string;
  readonly position: Position;
  /** Plain text, as "form → from, 1 of 3". */
  readonly message: string;
}

/** A request from the server to mend a word of an identifier by renaming the symbol. It gives a `RenameResult`. */
export const RENAME = 'stet/rename';

export interface RenameParams {
  readonly uri: string;
  readonly version: number;
  /** The word, which may be only a part of the name. */
  readonly range: Range;
  readonly newText: string;
}

/** `stale` means that the document has changed, and `unavailable` that its language has no rename there. */
export type RenameResult =
  { readonly outcome: 'renamed' | 'stale' | 'unavailable' } | { readonly outcome: 'refused'; readonly reason: string };
