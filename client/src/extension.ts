import { commands, window, type ExtensionContext } from 'vscode';
import { CancellationTokenSource, LanguageClient, TransportKind, type Middleware } from 'vscode-languageclient/node';
import {
  CARET_LEFT,
  DID_CHANGE_WORD,
  NOT_TYPED,
  RENAME,
  STATUS,
  WORD_USES,
  type InitializationOptions,
  type NotTypedParams,
  type RenameResult,
  type StatusParams,
  type WordUse,
} from '../../shared/messages';
import { CaretWatch } from './caret';
import { followUnlistedLanguages, LISTED_DOCUMENTS } from './checkedDocuments';
import { runCommand } from './commands';
import { showChange } from './feedback';
import { provideHover } from './hover';
import { OwnEdits } from './ownEdits';
import { rename } from './rename';
import { settingsByLanguage, toggleAutoCorrect } from './settings';
import { showStatus } from './statusBar';
import { Statuses } from './statuses';
import { SHOW_MENU, showMenu } from './statusMenu';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const caret = new CaretWatch((params) => notify(CARET_LEFT, params));
  const ownEdits = new OwnEdits();
  const statuses = new Statuses();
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
    executeCommand: (command, args, execute) => runCommand({ execute, statuses, wordUses }, command, args),
    provideHover: (document, position, token) => provideHover(started, document, position, token),
    workspace: {
      configuration: settingsByLanguage,
      handleApplyEdit: async (params, next) =>
        (await ownEdits.apply(params)) ?? next(params, new CancellationTokenSource().token),
    },
  };
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const started: LanguageClient = new LanguageClient('stet', 'Stet', server, {
    documentSelector: LISTED_DOCUMENTS,
    initializationOptions: { reportsTyping: true, showsStatus: true, renames: true } satisfies InitializationOptions,
    middleware,
  });
  client = started;
  context.subscriptions.push(
    caret.start(),
    showStatus(statuses),
    followUnlistedLanguages(started),
    started.onNotification(STATUS, (status: StatusParams) => statuses.note(status)),
    started.onNotification(DID_CHANGE_WORD, showChange),
    started.onRequest<RenameResult, never>(RENAME, rename),
    commands.registerCommand(SHOW_MENU, () => showMenu(statuses)),
    commands.registerCommand('stet.toggleAutoCorrect', () => toggleAutoCorrect(window.activeTextEditor?.document)),
    // The entries of a context menu have fixed titles, so this one opens the list of fixes.
    commands.registerCommand('stet.showFixes', () =>
      commands.executeCommand('editor.action.codeAction', { kind: 'quickfix', apply: 'never' }),
    ),
  );
  await started.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

/** A server that is not running follows no typing, so it has missed nothing. */
function notify(method: string, params: object): void {
  if (client?.isRunning()) client.sendNotification(method, params).catch(() => undefined);
}
