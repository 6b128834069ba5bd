import {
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
import { CODE_ACTION_KINDS, asksForFixAll, asksForQuickFixes, codeActions } from './codeActions';
import { executeCommand } from './commands';
import { asWord } from './commands/arguments';
import { wordUses } from './commands/teaching';
import { Documents } from './documents';
import { Editor } from './editor';
import { traitsOf, type EditorTraits } from './editorTraits';
import { EngineSource } from './engineSource';
import { hover } from './hover';
import { pathOf, pathsOf } from './paths';
import { Stores } from './stores';

function capabilitiesFor({ reportsTyping, takesActionLiterals }: EditorTraits): ServerCapabilities {
  return {
    // An editor that reports the typing may save by itself in the middle of a word.
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: !reportsTyping },
    codeActionProvider: takesActionLiterals ? { codeActionKinds: CODE_ACTION_KINDS } : true,
    executeCommandProvider: { commands: Object.values(Commands) },
    hoverProvider: true,
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: { didRename: { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] } },
    },
  };
}

/** Wires the server together and starts to listen. The connection ends the process when the editor goes. */
export function serve(connection: Connection, modelFiles: Promise<ModelFiles>): void {
  const editor = new Editor(connection);
  const engines = new EngineSource(modelFiles, (message) => editor.showMessage(message));
  const stores = new Stores((message) => editor.showMessage(message));
  const documents = new Documents(editor, engines, stores);
  const services = { editor, engines, stores, documents };

  connection.onInitialize((params) => {
    const { capabilities, workspaceFolders, rootUri } = params;
    editor.traits = traitsOf(params);
    stores.useFolders(pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])));
    editor.capabilities = capabilities ?? {};
    return { capabilities: capabilitiesFor(editor.traits), serverInfo: { name: 'Stet' } };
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
  connection.workspace.onDidRenameFiles(({ files }) =>
    stores.followRenames(
      files.flatMap(({ oldUri, newUri }) => {
        const [from, to] = [pathOf(oldUri), pathOf(newUri)];
        return from && to ? [{ from, to }] : [];
      }),
    ),
  );
  connection.onShutdown(() => {
    documents.closeAll();
    return stores.saved();
  });

  connection.onDidOpenTextDocument(({ textDocument }) => documents.open(textDocument));
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    documents.terms.noteActivity();
    const opened = documents.get(uri);
    opened?.document.change(contentChanges, version);
    opened?.pauses.afterChange();
  });
  connection.onDidSaveTextDocument(({ textDocument: { uri } }) => documents.get(uri)?.document.rest(true));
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
    // Editors ask for quick fixes wherever the caret goes, and that is all that the protocol tells of it.
    if (asksForQuickFixes(params)) document.lookAt(document.text.offsetAt(params.range.start));
    await (asksForFixAll(params) ? documents.termsLearnt(document) : document.settled());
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
