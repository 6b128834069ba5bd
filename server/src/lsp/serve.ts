import {
  DidChangeConfigurationNotification, LSPErrorCodes, ResponseError, TextDocumentSyncKind, type Connection, type ServerCapabilities,
} from 'vscode-languageserver';
import { CARET_LEFT, Commands, type CaretLeftParams } from '../../../shared/messages';
import { SETTINGS_SECTION } from '../../../shared/settings';
import { CODE_ACTION_KINDS, codeActions } from './codeActions';
import { executeCommand } from './commands';
import { Documents } from './documents';
import { Editor } from './editor';
import { EngineSource } from './engineSource';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
  executeCommandProvider: { commands: Object.values(Commands) },
};

/** Wires the server together and starts to listen. The connection ends the process when the editor goes. */
export function serve(connection: Connection): void {
  const editor = new Editor(connection);
  const engines = new EngineSource((message) => editor.showError(message));
  const documents = new Documents(editor, engines, (uri) => editor.settingsFor(uri));

  connection.onInitialize(({ capabilities }) => {
    editor.capabilities = capabilities ?? {};
    return { capabilities: CAPABILITIES, serverInfo: { name: 'Stet' } };
  });
  connection.onInitialized(async () => {
    if (!editor.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    await connection.client.register(DidChangeConfigurationNotification.type, { section: SETTINGS_SECTION });
  });
  connection.onDidChangeConfiguration(() => documents.refresh());

  connection.onDidOpenTextDocument(({ textDocument }) => documents.open(textDocument));
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => documents.get(uri)?.change(contentChanges, version));
  connection.onNotification(CARET_LEFT, ({ uri, version }: CaretLeftParams) => documents.get(uri)?.caretLeft(version));
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    documents.close(uri);
    editor.publish({ uri }, []);
  });

  connection.onCodeAction(async (params) => {
    const document = documents.get(params.textDocument.uri);
    if (!document) return [];
    const { version } = document;
    await document.settled();
    if (document.version !== version) return new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
    return codeActions(document, params, editor.capabilities.workspace?.workspaceEdit?.documentChanges ?? false);
  });
  connection.onExecuteCommand((params) => executeCommand(documents, params));
  connection.listen();
}
