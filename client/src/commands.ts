import { window, workspace } from 'vscode';
import type { ExecuteCommandSignature } from 'vscode-languageclient';
import { Commands } from '../../shared/messages';
import { readSettings, SETTINGS_SECTION } from '../../shared/settings';
import { isChecked } from './checkedDocuments';

const STATUS_MS = 3000;

/** The language client registers the server's commands. The palette gives them no argument, so this supplies the active file. */
export async function recheckActiveFile(command: string, args: unknown[], next: ExecuteCommandSignature): Promise<unknown> {
  if (command !== Commands.recheckFile) return next(command, args);
  const document = window.activeTextEditor?.document;
  if (!document || !isChecked(document)) {
    void window.showInformationMessage('Stet checks plain text and Markdown. Open such a file first.');
  } else if (!readSettings(workspace.getConfiguration(SETTINGS_SECTION, document)).enable) {
    void window.showInformationMessage('Stet is turned off for this file by the setting stet.enable.');
  } else {
    await next(command, [document.uri.toString()]);
    window.setStatusBarMessage('Stet: file rechecked', STATUS_MS);
  }
  return undefined;
}
