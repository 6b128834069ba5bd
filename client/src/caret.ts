import {
  Disposable, window, workspace,
  type TextDocument, type TextDocumentChangeEvent, type TextDocumentContentChangeEvent, type TextEditorSelectionChangeEvent,
} from 'vscode';
import type { CaretLeftParams } from '../../shared/messages';
import { isChecked } from './checkedDocuments';

/** Reports when the writer stops typing at the last edit: the caret moves, the focus goes, or the edit was not a key at all. */
export function watchCaret(report: (params: CaretLeftParams) => void): Disposable {
  /** Where the last key leaves the caret: a range of offsets, since the editor may add a closing bracket after it. */
  let typing: { document: TextDocument; from: number; to: number } | undefined;

  function leave(document = typing?.document): void {
    if (document === typing?.document) typing = undefined;
    if (document) report({ uri: document.uri.toString(), version: document.version });
  }

  function onEdit({ document, contentChanges, reason }: TextDocumentChangeEvent): void {
    // The server, too, goes by the last change. It is the first in the text, so the others do not shift it.
    const change = contentChanges.at(-1);
    if (!change || !isChecked(document)) return;
    const isUndoOrRedo = reason !== undefined;
    if (isUndoOrRedo || !isAtCaret(document, change)) leave(document);
    else typing = { document, from: change.rangeOffset + Math.min(1, change.text.length), to: change.rangeOffset + change.text.length };
  }

  function onSelection({ textEditor, selections }: TextEditorSelectionChangeEvent): void {
    if (textEditor !== window.activeTextEditor || textEditor.document !== typing?.document) return;
    const { document, from, to } = typing;
    const carets = selections.filter(({ isEmpty }) => isEmpty).map(({ active }) => document.offsetAt(active));
    if (!carets.some((caret) => from <= caret && caret <= to)) leave();
  }

  return Disposable.from(
    workspace.onDidChangeTextDocument(onEdit),
    window.onDidChangeTextEditorSelection(onSelection),
    window.onDidChangeActiveTextEditor(() => leave()),
    window.onDidChangeWindowState(({ focused }) => focused || leave()),
  );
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
