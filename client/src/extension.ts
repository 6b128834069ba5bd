import type { ExtensionContext } from 'vscode';
import { CancellationTokenSource, LanguageClient, TransportKind, type Middleware } from 'vscode-languageclient/node';
import {
  CARET_LEFT,
  NOT_TYPED,
  WORD_USES,
  type InitializationOptions,
  type NotTypedParams,
  type WordUse,
} from '../../shared/messages';
import { CaretWatch } from './caret';
import { CHECKED_DOCUMENTS } from './checkedDocuments';
import { runCommand } from './commands';
import { OwnEdits } from './ownEdits';
import { settingsByLanguage } from './settings';
import { showStatus } from './statusBar';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const caret = new CaretWatch((params) => notify(CARET_LEFT, params));
  const ownEdits = new OwnEdits();
  const wordUses = (word: string): Promise<WordUse[]> => started.sendRequest(WORD_USES, { word });
  const middleware: Middleware = {
    didChange(event, next) {
      if (ownEdits.claim(event)) caret.noteOwnEdit(event);
      else {
        const cause = caret.noteEdit(event);
        if (cause)
          notify(NOT_TYPED, {
            uri: event.document.uri.toString(),
            version: event.document.version,
            cause,
          } satisfies NotTypedParams);
      }
      return next(event);
    },
    executeCommand: (command, args, execute) => runCommand({ execute, wordUses }, command, args),
    workspace: {
      configuration: settingsByLanguage,
      handleApplyEdit: async (params, next) =>
        (await ownEdits.apply(params)) ?? next(params, new CancellationTokenSource().token),
    },
  };
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const started: LanguageClient = new LanguageClient('stet', 'Stet', server, {
    documentSelector: CHECKED_DOCUMENTS,
    initializationOptions: { reportsTyping: true } satisfies InitializationOptions,
    middleware,
  });
  client = started;
  context.subscriptions.push(caret.start(), showStatus());
  await started.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

/** A server that is not running follows no typing, so it has missed nothing. */
function notify(method: string, params: object): void {
  if (client?.isRunning()) client.sendNotification(method, params).catch(() => undefined);
}
