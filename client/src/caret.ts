import {
  Disposable,
  TextDocumentChangeReason,
  window,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextDocumentContentChangeEvent,
  type TextEditorSelectionChangeEvent,
} from 'vscode';
import type { CaretLeftParams, NotTypedParams } from '../../shared/messages';
import { MESSAGE_BOX } from './checkedDocuments';

/** Extensions cannot see the caret of the Source Control message box, so there a pause counts as leaving the word. */
const PAUSE_MS = 2000;

/** Sees what the server cannot: that an edit was no key, and that the writer has stopped typing at the last one. */
export class CaretWatch {
  /** Where the last key leaves the caret: a range of offsets, since the editor may add a closing bracket after it. */
  private typing: { document: TextDocument; from: number; to: number; carets: number } | undefined;
  private pause: NodeJS.Timeout | undefined;

  constructor(private readonly reportLeft: (params: CaretLeftParams) => void) {}

  start(): Disposable {
    return Disposable.from(
      window.onDidChangeTextEditorSelection((event) => this.onSelection(event)),
      window.onDidChangeActiveTextEditor(() => this.leave()),
      window.onDidChangeWindowState(({ focused }) => focused || this.leave()),
    );
  }

  /** Gives the edit's cause, unless it may have been a key. */
  noteEdit({ document, contentChanges, reason }: TextDocumentChangeEvent): NotTypedParams['cause'] | undefined {
    // With several carets, the last change is the first in the text, so the others do not shift it.
    const change = contentChanges.at(-1);
    const inMessageBox = document.languageId === MESSAGE_BOX;
    if (change && reason === undefined && (inMessageBox || isAtCaret(document, change))) {
      clearTimeout(this.pause);
      if (inMessageBox) this.pause = setTimeout(() => this.leave(), PAUSE_MS);
      this.typing = {
        document,
        from: change.rangeOffset + Math.min(1, change.text.length),
        to: change.rangeOffset + change.text.length,
        carets: contentChanges.length,
      };
      return undefined;
    }
    if (document === this.typing?.document) this.typing = undefined;
    return reason === undefined ? 'other' : reason === TextDocumentChangeReason.Undo ? 'undo' : 'redo';
  }

  /** Stet's own edit moves the caret along with the text, and the writer is still typing there. */
  noteOwnEdit({ document, contentChanges }: TextDocumentChangeEvent): void {
    const { typing } = this;
    if (typing?.document !== document) return;
    const growth = contentChanges
      .filter(({ rangeOffset, rangeLength }) => rangeOffset + rangeLength <= typing.from)
      .reduce((sum, { text, rangeLength }) => sum + text.length - rangeLength, 0);
    this.typing = { ...typing, from: typing.from + growth, to: typing.to + growth };
  }

  private leave(): void {
    const document = this.typing?.document;
    this.typing = undefined;
    if (document) this.reportLeft({ uri: document.uri.toString(), version: document.version });
  }

  private onSelection({ textEditor, selections }: TextEditorSelectionChangeEvent): void {
    if (textEditor !== window.activeTextEditor || textEditor.document !== this.typing?.document) return;
    const { document, from, to } = this.typing;
    const carets = selections.filter(({ isEmpty }) => isEmpty).map(({ active }) => document.offsetAt(active));
    if (carets.length < this.typing.carets || !carets.some((caret) => from <= caret && caret <= to)) this.leave();
  }
}

/**
 * VS Code trims a quick fix to the letters that differ, so it can look like a key. A key is made at the caret.
 * The caret may be as it was before the edit or as it is after, for the two are reported apart.
 */
function isAtCaret(document: TextDocument, { range, rangeOffset, text }: TextDocumentContentChangeEvent): boolean {
  const editor = window.activeTextEditor;
  if (editor?.document !== document) return false;
  const after = document.positionAt(rangeOffset + text.length);
  return editor.selections.some(({ active }) => range.contains(active) || active.isEqual(after));
}
