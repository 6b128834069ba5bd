import { commands, QuickPickItemKind, window, workspace, type QuickPickItem, type TextDocument } from 'vscode';
import { Commands } from '../../shared/messages';
import { canBeChecked } from './checkedDocuments';
import { plain } from './questions';
import { isOn, toggleAutoCorrect, toggleLanguage } from './settings';
import type { Statuses } from './statuses';

export const SHOW_MENU = 'stet.showMenu';

export const WHY_OFF = {
  language: 'The setting stet.enable is not on for this file.',
  file: 'You have turned Stet off for this file.',
  settings: "The project's settings leave this file out.",
};

interface Entry extends QuickPickItem {
  run?(): Thenable<unknown>;
}

const LINE: Entry = { label: '', kind: QuickPickItemKind.Separator };

function running(label: string, command: string, ...args: unknown[]): Entry {
  return { label, run: () => commands.executeCommand(command, ...args) };
}

function entriesFor(document: TextDocument, statuses: Statuses): Entry[] {
  const off = statuses.whyOff(document);
  const uri = document.uri.toString();
  const language = (state: string): Entry => ({
    label: `$(symbol-keyword) Turn ${state} for this language`,
    description: plain(document.languageId),
    run: () => toggleLanguage(document),
  });
  if (off === 'language') return [language('on')];
  if (off === 'file') return [running('$(file) Turn on for this file', Commands.turnOnInFile, uri)];
  if (off) return [];
  return [
    {
      label: `$(wand) Turn auto-correct ${isOn('autoCorrect', document) ? 'off' : 'on'}`,
      run: () => toggleAutoCorrect(document),
    },
    running('$(file) Turn off for this file', Commands.turnOffInFile, uri),
    language('off'),
  ];
}

export async function showMenu(statuses: Statuses): Promise<void> {
  const active = window.activeTextEditor?.document;
  const document = active && canBeChecked(active) ? active : undefined;
  // A click takes the focus to the status bar, where the menu would leave it, and the next space open the menu again.
  if (active) await commands.executeCommand('workbench.action.focusActiveEditorGroup');
  const entries = [
    ...(document ? entriesFor(document, statuses) : []),
    LINE,
    running('$(book) Open your dictionary', Commands.openDictionary),
    ...(workspace.workspaceFolders?.length
      ? [running("$(book) Open the workspace's dictionary", Commands.openWorkspaceDictionary)]
      : []),
    running('$(trash) Remove a word…', Commands.removeWord),
  ];
  const off = document && statuses.whyOff(document);
  await (await window.showQuickPick(entries, { title: 'Stet', placeHolder: off && WHY_OFF[off] }))?.run?.();
}
