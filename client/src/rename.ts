import { commands, Range, workspace, type TextDocument, type WorkspaceEdit } from 'vscode';
import type { RenameParams, RenameResult } from '../../shared/messages';

/** Mends a word of a name through the rename that `F2` runs, which reaches every file that uses the name. */
export async function rename({ uri, version, range: { start, end }, newText }: RenameParams): Promise<RenameResult> {
  const document = workspace.textDocuments.find((each) => each.uri.toString() === uri);
  if (document?.version !== version) return { outcome: 'stale' };
  try {
    const edit = await editsFor(document, new Range(start.line, start.character, end.line, end.character), newText);
    if (document.version !== version) return { outcome: 'stale' };
    if (!edit?.size) return { outcome: 'unavailable' };
    if (await workspace.applyEdit(edit, { isRefactoring: true })) return { outcome: 'renamed' };
    return { outcome: 'refused', reason: 'The editor could not change every file.' };
  } catch (error) {
    // A language's rename throws to refuse, as for a name that a library declares.
    return { outcome: 'refused', reason: error instanceof Error ? error.message : String(error) };
  }
}

async function editsFor(document: TextDocument, word: Range, newText: string): Promise<WorkspaceEdit | undefined> {
  // Only the language knows where a name ends: it may hold a hyphen or start with a sigil.
  const name = await commands.executeCommand<{ range: Range } | undefined>(
    'vscode.prepareRename',
    document.uri,
    word.start,
  );
  if (!name?.range.contains(word)) return undefined;
  const before = document.getText(new Range(name.range.start, word.start));
  const after = document.getText(new Range(word.end, name.range.end));
  return commands.executeCommand(
    'vscode.executeDocumentRenameProvider',
    document.uri,
    word.start,
    before + newText + after,
  );
}
