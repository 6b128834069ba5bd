import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { CARET_LEFT } from '../../shared/messages';
import { watchCaret } from './caret';
import { CHECKED_DOCUMENTS } from './checkedDocuments';
import { recheckActiveFile } from './commands';
import { settingsByLanguage } from './settings';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const started = new LanguageClient('stet', 'Stet', server, {
    documentSelector: CHECKED_DOCUMENTS,
    middleware: { executeCommand: recheckActiveFile, workspace: { configuration: settingsByLanguage } },
  });
  client = started;
  context.subscriptions.push(watchCaret((params) => {
    // A server that is not running spares no word, so it has missed nothing.
    if (started.isRunning()) started.sendNotification(CARET_LEFT, params).catch(() => undefined);
  }));
  await started.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
