import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  DidChangeWorkspaceFoldersNotification,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
} from 'vscode-languageserver';
import {
  CARET_LEFT,
  Commands,
  NOT_TYPED,
  WORD_USES,
  type CaretLeftParams,
  type NotTypedParams,
  type WordUsesParams,
} from '../../../shared/messages';
import { CSPELL_SECTION, SETTINGS_SECTION } from '../../../shared/settings';
import type { ModelFiles } from '../store/modelFiles';
import { asksFor, CODE_ACTION_KINDS, codeActions } from './codeActions';
import { executeCommand } from './commands';
import { asWord } from './commands/arguments';
import { wordUses } from './commands/vocabulary';
import { Documents } from './documents';
import { Editor } from './editor';
import { EngineSource } from './engineSource';
import { hover } from './hover';
import { pathsOf } from './paths';
import { Stores } from './stores';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
  executeCommandProvider: { commands: Object.values(Commands) },
  hoverProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Wires the server together and starts to listen. The connection ends the process when the editor goes. */
export function serve(connection: Connection, modelFiles: Promise<ModelFiles>): void {
  const editor = new Editor(connection);
  const engines = new EngineSource(modelFiles, (message) => editor.showMessage(message));
  const stores = new Stores((message) => editor.showMessage(message));
  const documents = new Documents(editor, engines, stores);
  const services = { editor, engines, stores, documents };

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    stores.useFolders(pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])));
    editor.capabilities = capabilities ?? {};
    return { capabilities: CAPABILITIES, serverInfo: { name: 'Stet' } };
  });
  connection.onInitialized(async () => {
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
      stores.useFolders([...stores.folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)]);
    });
    if (!editor.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    await connection.client.register(DidChangeConfigurationNotification.type, {
      section: [SETTINGS_SECTION, CSPELL_SECTION],
    });
  });
  connection.onDidChangeConfiguration((params) => {
    editor.noteSettingsChanged(params?.settings);
    return documents.reconfigure();
  });
  connection.onShutdown(() => stores.saved());

  connection.onDidOpenTextDocument(({ textDocument }) => documents.open(textDocument));
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    documents.terms.noteActivity();
    documents.get(uri)?.document.change(contentChanges, version);
  });
  connection.onNotification(NOT_TYPED, (params: NotTypedParams) => {
    const typing = documents.get(params.uri)?.document.typing;
    if (typing) typing.notTyped = params;
  });
  connection.onNotification(CARET_LEFT, ({ uri, version }: CaretLeftParams) =>
    documents.get(uri)?.document.caretLeft(version),
  );
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    documents.close(uri);
    editor.publish({ uri }, []);
  });

  connection.onCodeAction(async (params) => {
    const document = documents.get(params.textDocument.uri)?.document;
    if (!document) return [];
    const { version } = document;
    await (asksFor(params.context.only, CodeActionKind.SourceFixAll)
      ? documents.termsLearnt(document)
      : document.settled());
    if (document.version !== version)
      return new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
    return codeActions(services, document, params);
  });
  connection.onHover(({ textDocument, position }) => {
    const opened = documents.get(textDocument.uri);
    return opened ? hover(opened.document, position) : null;
  });
  connection.onRequest(WORD_USES, ({ word }: WordUsesParams) => wordUses(services, asWord(word)));
  connection.onExecuteCommand((params) => executeCommand(services, params));
  connection.listen();
}
