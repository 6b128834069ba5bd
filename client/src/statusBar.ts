import { commands, Disposable, StatusBarAlignment, window, workspace } from 'vscode';
import { SETTINGS_SECTION } from '../../shared/settings';
import { isChecked } from './checkedDocuments';
import { isOn, toggleAutoCorrect } from './settings';

const TOGGLE = 'stet.toggleAutoCorrect';
/** For the `when` clauses in package.json. */
const CHECKING = 'stet.checking';

/** Shows whether auto-correct is on for the active file, and switches it at a click. */
export function showStatus(): Disposable {
  const item = window.createStatusBarItem('stet.autoCorrect', StatusBarAlignment.Right);
  item.name = 'Stet Auto-Correct';
  item.command = TOGGLE;

  function update(): void {
    const document = window.activeTextEditor?.document;
    const checking = document !== undefined && isChecked(document) && isOn('enable', document);
    void commands.executeCommand('setContext', CHECKING, checking);
    if (!checking) return item.hide();
    const on = isOn('autoCorrect', document);
    item.text = on ? '$(wand) Stet: Auto-correct on' : '$(circle-slash) Stet: Auto-correct off';
    item.tooltip = on
      ? 'Stet fixes sure typos as you type. Click to stop.'
      : 'Stet only marks typos. Click to have the sure ones fixed as you type.';
    item.show();
  }

  update();
  return Disposable.from(
    item,
    commands.registerCommand(TOGGLE, async () => {
      // A click takes the focus to the status bar, where the next space would switch it back.
      if (window.activeTextEditor) await commands.executeCommand('workbench.action.focusActiveEditorGroup');
      await toggleAutoCorrect();
    }),
    window.onDidChangeActiveTextEditor(update),
    // A change of language opens the document anew.
    workspace.onDidOpenTextDocument(update),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SETTINGS_SECTION) && update()),
  );
}
