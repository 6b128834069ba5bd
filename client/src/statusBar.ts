import { commands, Disposable, StatusBarAlignment, window, workspace } from 'vscode';
import type { Status } from '../../shared/messages';
import { SETTINGS_SECTION } from '../../shared/settings';
import { canBeChecked } from './checkedDocuments';
import { isOn } from './settings';
import type { Statuses } from './statuses';
import { SHOW_MENU, WHY_OFF } from './statusMenu';

/** For the `when` clauses in package.json. */
const CHECKING = 'stet.checking';

function countOf({ typos, isCapped }: Status): string {
  return `${typos || 'no'}${isCapped ? '+' : ''} ${typos === 1 && !isCapped ? 'typo' : 'typos'}`;
}

/** Shows the active file's count of typos, and opens the menu at a click. */
export function showStatus(statuses: Statuses): Disposable {
  const item = window.createStatusBarItem('stet.status', StatusBarAlignment.Right);
  item.name = 'Stet';
  item.command = SHOW_MENU;
  let wasChecking = false;

  function update(): void {
    const document = window.activeTextEditor?.document;
    const isShown = document !== undefined && canBeChecked(document);
    const off = document && statuses.whyOff(document);
    // No editor is active for a moment between two files, and a key pressed just then must not be lost.
    const isChecking = document ? isShown && !off : wasChecking;
    if (isChecking !== wasChecking) void commands.executeCommand('setContext', CHECKING, isChecking);
    wasChecking = isChecking;
    if (!isShown) return item.hide();
    const status = statuses.of(document);
    const corrects = isOn('autoCorrect', document);
    const count = status ? `: ${countOf(status)}` : '';
    item.text = off ? '$(circle-slash) Stet: off' : `$(${corrects ? 'wand' : 'edit'}) Stet${count}`;
    item.tooltip = `${off ? WHY_OFF[off] : `Auto-correct is ${corrects ? 'on' : 'off'}.`} Click for Stet's menu.`;
    item.show();
  }

  update();
  return Disposable.from(
    item,
    statuses.onDidChange(update),
    window.onDidChangeActiveTextEditor(update),
    // A change of language closes the document, and opens it anew.
    workspace.onDidOpenTextDocument(update),
    workspace.onDidCloseTextDocument((document) => statuses.forget(document)),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SETTINGS_SECTION) && update()),
  );
}
