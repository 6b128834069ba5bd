import { Range, TextEditorRevealType, ThemeColor, window, workspace, type Disposable, type TextEditor } from 'vscode';
import type { DidChangeWordParams } from '../../shared/messages';
import { plain } from './questions';

const SHOWN_MS = 4000;

/** What the last message put on the screen, which the next one replaces. */
let shown: Disposable[] = [];
let timer: NodeJS.Timeout | undefined;

function clear(): void {
  clearTimeout(timer);
  for (const each of shown) each.dispose();
  shown = [];
}

export function say(message: string): void {
  clear();
  shown = [window.setStatusBarMessage(plain(`Stet: ${message}`))];
  timer = setTimeout(clear, SHOWN_MS);
}

/** The active editor is preferred, as a document may be shown in several. */
export function editorOf(uri: string): TextEditor | undefined {
  return [window.activeTextEditor, ...window.visibleTextEditors].find((each) => each?.document.uri.toString() === uri);
}

/** Brings a changed word into view, and says what was done at the end of its line, where the writer is looking. */
export function showChange({ uri, position, message }: DidChangeWordParams): void {
  say(message);
  const editor = editorOf(uri);
  if (!editor) return;
  const word = editor.document.validateRange(
    new Range(position.line, position.character, position.line, position.character),
  );
  // The next key scrolls back to the caret.
  editor.revealRange(word, TextEditorRevealType.InCenterIfOutsideViewport);
  const note = window.createTextEditorDecorationType({
    isWholeLine: true,
    after: { contentText: message, margin: '0 0 0 3ch', color: new ThemeColor('editorCodeLens.foreground') },
  });
  editor.setDecorations(note, [word]);
  // The note would stand in the way of the next words.
  const typing = workspace.onDidChangeTextDocument(
    ({ document, contentChanges }) => document === editor.document && contentChanges.length > 0 && note.dispose(),
  );
  shown.push(note, typing);
}
