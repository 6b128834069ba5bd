import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection, DiagnosticSeverity, StreamMessageReader, StreamMessageWriter,
  type CodeAction, type PublishDiagnosticsParams, type TextDocumentEdit,
} from 'vscode-languageserver/node';
import { ROOT } from '../../scripts/project';
import { CARET_LEFT } from '../../shared/messages';
import { sandbox } from './sandbox';

const CAPABILITIES = { workspace: { configuration: true, workspaceEdit: { documentChanges: true } } };

/** Drives the built server over standard input and output, as an editor does. */
export class LspClient {
  readonly publishes: PublishDiagnosticsParams[] = [];
  readonly messages: string[] = [];
  readonly process;
  readonly connection;
  /** Gives the `stet` section for a document. */
  settings: (uri: string) => unknown = () => null;
  private opened = 0;

  private constructor(installation: string, readonly configHome: string) {
    const env = { ...process.env, XDG_CONFIG_HOME: configHome };
    this.process = spawn(process.execPath, [join(installation, 'dist', 'server.js'), '--stdio'], { env, stdio: ['pipe', 'pipe', 'inherit'] });
    this.connection = createMessageConnection(new StreamMessageReader(this.process.stdout), new StreamMessageWriter(this.process.stdin));
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => void this.publishes.push(params));
    this.connection.onNotification('window/showMessage', ({ message }) => void this.messages.push(message));
    this.connection.onRequest('workspace/configuration', ({ items }) => (
      items.map(({ section, scopeUri }) => (section === 'stet' ? this.settings(scopeUri) : null))
    ));
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  static async start({ installation = ROOT, configHome = sandbox(), capabilities = CAPABILITIES as object } = {}) {
    const client = new LspClient(installation, configHome);
    await client.connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities });
    client.notify('initialized', {});
    return client;
  }

  notify(method: string, params: object) {
    void this.connection.sendNotification(method, params);
  }

  execute(command: string, ...args: unknown[]) {
    return this.connection.sendRequest('workspace/executeCommand', { command, arguments: args });
  }

  open(text: string, languageId = 'plaintext') {
    const uri = `untitled:${++this.opened}`;
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return new EditedDocument(this, TextDocument.create(uri, languageId, 1, text));
  }

  async stop() {
    this.process.kill();
    await once(this.process, 'exit');
  }
}

export class EditedDocument {
  constructor(private readonly client: LspClient, private readonly document: TextDocument) {}

  get uri() { return this.document.uri; }
  get version() { return this.document.version; }
  get text() { return this.document.getText(); }
  get publishes() { return this.client.publishes.filter(({ uri }) => uri === this.uri); }

  replace(start: number, end: number, text: string) {
    this.change({ range: this.range(start, end), text });
  }

  change(...contentChanges) {
    TextDocument.update(this.document, contentChanges, this.version + 1);
    this.client.notify('textDocument/didChange', { textDocument: { uri: this.uri, version: this.version }, contentChanges });
  }

  type(keys: string, at = this.text.length) {
    for (const key of keys) {
      this.replace(at, at, key);
      at += key.length;
    }
  }

  caretLeft(version = this.version) {
    this.client.notify(CARET_LEFT, { uri: this.uri, version });
  }

  close() {
    this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  /** The code actions for the first `word` in the text. */
  actions(word: string, only?: string[]): Promise<CodeAction[]> {
    const start = this.text.indexOf(word);
    const params = { textDocument: { uri: this.uri }, range: this.range(start, start + word.length), context: { diagnostics: [], only } };
    return this.client.connection.sendRequest('textDocument/codeAction', params);
  }

  /** The text as the action would leave it. */
  after({ edit }: CodeAction) {
    return TextDocument.applyEdits(this.document, edit.changes?.[this.uri] ?? (edit.documentChanges[0] as TextDocumentEdit).edits);
  }

  /** Needs no waiting: the server publishes before it answers the next request. */
  async diagnostics() {
    await this.actions('');
    return this.publishes.at(-1).diagnostics;
  }

  /** The text under each squiggle. */
  async squiggles() {
    const diagnostics = await this.diagnostics();
    return diagnostics.filter(({ severity }) => severity !== DiagnosticSeverity.Hint).map(({ range }) => this.document.getText(range));
  }

  private range(start: number, end: number) {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }
}

/** A client that is stopped when the test ends. */
export async function clientFor(test: { after(hook: () => unknown): void }, options?: Parameters<typeof LspClient.start>[0]) {
  const client = await LspClient.start(options);
  test.after(() => client.stop());
  return client;
}
