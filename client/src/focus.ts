import { CodeActionKind, commands, languages, window, workspace, type Range, type TextDocument } from 'vscode';
import { MESSAGE_BOX } from './checkedDocuments';

const PROBE = CodeActionKind.Empty.append('stet.focus');
/** An editor that is read-only never answers. */
const PROBE_MS = 3000;

export interface Place {
  readonly document: TextDocument;
  readonly selection: Range;
}

/**
 * Finds where the writer is. While the Source Control message box has the focus, `activeTextEditor` is still the file
 * behind it. But a request for code actions goes to the focused editor, and names its document and selection.
 */
export async function focusedPlace(): Promise<Place | undefined> {
  if (!workspace.textDocuments.some(({ languageId }) => languageId === MESSAGE_BOX)) return window.activeTextEditor;
  return new Promise((resolve) => {
    const provider = languages.registerCodeActionsProvider(
      '*',
      {
        provideCodeActions(document, selection, { only }) {
          if (only?.value !== PROBE.value) return [];
          resolve({ document, selection });
          // Without an action to apply, VS Code would say that there is none.
          return [{ title: 'Stet', kind: PROBE }];
        },
      },
      { providedCodeActionKinds: [PROBE] },
    );
    // Disposing of it sooner would cancel the request, which VS Code takes for no action.
    setTimeout(() => {
      provider.dispose();
      resolve(undefined);
    }, PROBE_MS);
    void commands.executeCommand('editor.action.codeAction', { kind: PROBE.value, apply: 'first' });
  });
}
