import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection,
  DiagnosticSeverity,
  LSPErrorCodes,
  StreamMessageReader,
  StreamMessageWriter,
  type CodeAction,
  type PublishDiagnosticsParams,
  type TextDocumentEdit,
} from 'vscode-languageserver/node';
import { ROOT } from '../../scripts/project';
import { difference } from '../../server/src/text/textEdit';
import { CARET_LEFT, DID_CHANGE_WORD, NOT_TYPED, RENAME, STATUS } from '../../shared/messages';
import { VS_CODE, type EditorProfile } from './editors';
import { sandbox } from './sandbox';

export const workspaceFolder = (path: string) => ({ uri: pathToFileURL(path).href, name: path });

/** Drives the built server over standard input and output, as an editor does. */
export class LspClient {
  readonly publishes: PublishDiagnosticsParams[] = [];
  readonly messages: string[] = [];
  /** What the commands have said that they changed. */
  readonly changes: string[] = [];
  readonly statuses = [];
  readonly process;
  readonly connection;
  /** Gives the `stet` section for a document. */
  settings: (uri: string) => unknown = () => null;
  otherSections: Record<string, unknown> = {};
  /** Whether to take an edit that is for the right version. */
  takesEdit: () => boolean = () => true;
  /** Stands for the language's rename. */
  rename: (params) => object = () => ({ outcome: 'unavailable' });
  /** Whether to cut each edit down to the letters that differ, as VS Code does. */
  trimsEdits = false;
  editsOffered = 0;
  private readonly documents = new Map<string, EditedDocument>();
  private opened = 0;

  private constructor(
    installation: string,
    readonly configHome: string,
    launcher: string[],
    readonly editor: EditorProfile,
  ) {
    const env = { ...process.env, XDG_CONFIG_HOME: configHome };
    const [program, ...args] = [...launcher, process.execPath, join(installation, 'dist', 'server.js'), '--stdio'];
    this.process = spawn(program, args, {
      env,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout),
      new StreamMessageWriter(this.process.stdin),
    );
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      const isStale = params.version !== undefined && params.version !== this.documents.get(params.uri).version;
      if (!(isStale && editor.dropsStaleDiagnostics)) this.publishes.push(params);
    });
    this.connection.onNotification('window/showMessage', ({ message }) => void this.messages.push(message));
    this.connection.onNotification(DID_CHANGE_WORD, ({ message }) => void this.changes.push(message));
    this.connection.onNotification(STATUS, (status) => void this.statuses.push(status));
    this.connection.onRequest(RENAME, (params) => this.rename(params));
    this.connection.onRequest('workspace/configuration', ({ items }) =>
      items.map(({ section, scopeUri }) =>
        section === 'stet' ? this.settings(scopeUri) : (this.otherSections[section] ?? null),
      ),
    );
    this.connection.onRequest('workspace/applyEdit', ({ edit }) => {
      const [{ textDocument, edits }] = edit.documentChanges;
      const document = this.documents.get(textDocument.uri);
      const isCurrent = () => document.version === textDocument.version;
      this.editsOffered++;
      const applied = isCurrent() && this.takesEdit() && isCurrent();
      if (applied) document.apply(edits);
      return { applied: applied || editor.claimsSkippedEdits === true };
    });
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  static async start({
    installation = ROOT,
    configHome = sandbox(),
    editor = VS_CODE,
    capabilities = editor.initialize.capabilities,
    folders = [],
    launcher = [],
    settings = null,
  } = {}) {
    const client = new LspClient(installation, configHome, launcher, editor);
    client.settings = () => settings;
    const workspaceFolders = folders.map(workspaceFolder);
    await client.connection.sendRequest('initialize', {
      ...editor.initialize,
      processId: process.pid,
      rootUri: null,
      workspaceFolders,
      capabilities,
    });
    client.notify('initialized', {});
    return client;
  }

  notify(method: string, params: object) {
    void this.connection.sendNotification(method, params);
  }

  execute(command: string, ...args: unknown[]) {
    return this.connection.sendRequest('workspace/executeCommand', { command, arguments: args });
  }

  configure(settings: unknown) {
    this.settings = () => settings;
    this.notify('workspace/didChangeConfiguration', { settings: null });
  }

  open(
    text: string,
    languageId = 'plaintext',
    path?: string,
    uri = path ? pathToFileURL(path).href : `untitled:${++this.opened}`,
  ) {
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    this.documents.set(uri, new EditedDocument(this, TextDocument.create(uri, languageId, 1, text)));
    return this.documents.get(uri);
  }

  /** Ends as an editor does, so that the server finishes its writing. */
  async quit() {
    await this.connection.sendRequest('shutdown');
    this.notify('exit', {});
    await once(this.process, 'exit');
  }

  async stop() {
    if (this.process.exitCode !== null) return;
    for (const document of this.documents.values()) clearTimeout(document.debounce);
    // A process that is killed writes no coverage.
    if (process.env.NODE_V8_COVERAGE) this.process.stdin.end();
    else this.process.kill();
    await once(this.process, 'exit');
  }
}

export class EditedDocument {
  private readonly unsent = [];
  debounce: NodeJS.Timeout | undefined;

  constructor(
    private readonly client: LspClient,
    private readonly document: TextDocument,
  ) {}

  get uri() {
    return this.document.uri;
  }
  get version() {
    return this.document.version;
  }
  get text() {
    return this.document.getText();
  }
  get publishes() {
    return this.client.publishes.filter(({ uri }) => uri === this.uri);
  }

  replace(start: number, end: number, text: string) {
    this.change({ range: this.range(start, end), text });
  }

  change(...contentChanges) {
    TextDocument.update(this.document, contentChanges, this.version + 1);
    this.unsent.push(...contentChanges);
    const { debounceMs } = this.client.editor;
    if (debounceMs === undefined) this.flush();
    else this.debounce ??= setTimeout(() => this.flush(), debounceMs);
  }

  /** Sends the changes that an editor with a debounce has held back. */
  flush() {
    clearTimeout(this.debounce);
    this.debounce = undefined;
    if (this.unsent.length === 0) return;
    const textDocument = { uri: this.uri, version: this.version };
    this.client.notify('textDocument/didChange', { textDocument, contentChanges: this.unsent.splice(0) });
  }

  /**
   * Types at the end of each of the lines, as VS Code does with a caret on each: the last line's change comes first.
   */
  async typeOnLines(keys: string, ...lines: number[]) {
    for (const text of keys) {
      const ends = lines.toReversed().map((line) => ({ line, character: this.text.split('\n')[line].length }));
      this.change(...ends.map((end) => ({ range: { start: end, end }, text })));
      await this.quiet();
    }
  }

  save() {
    this.flush();
    this.client.notify('textDocument/didSave', { textDocument: { uri: this.uri } });
  }

  type(keys: string, at = this.text.length) {
    for (const key of keys) {
      this.replace(at, at, key);
      at += key.length;
    }
  }

  /** Types at the end, and lets the server act after each key. */
  async write(keys: string) {
    for (const key of keys) {
      this.type(key);
      await this.quiet();
    }
  }

  backspace(count: number, at = this.text.length) {
    for (let left = at; left > at - count; left--) this.replace(left - 1, left, '');
  }

  /** Replaces the first `text`, and tells the server that this was no key. */
  changeBy(cause: string, text: string, by: string) {
    this.client.notify(NOT_TYPED, { uri: this.uri, version: this.version + 1, cause });
    this.replace(this.text.indexOf(text), this.text.indexOf(text) + text.length, by);
  }

  apply(edits) {
    if (this.client.editor.debounceMs !== undefined && edits.length > 1) {
      // Neovim edits from the end, and sends its first change at once.
      this.apply(edits.slice(-1));
      this.flush();
      return this.apply(edits.slice(0, -1));
    }
    this.change(
      ...edits.toReversed().map(({ range, newText }) => {
        if (!this.client.trimsEdits) return { range, text: newText };
        const { start, end, text } = difference(this.document.getText(range), newText);
        const from = this.document.offsetAt(range.start);
        return { range: this.range(from + start, from + end), text };
      }),
    );
  }

  /** Gives the text once the server has no more edits to offer. */
  async quiet() {
    for (let offered = -1; offered !== this.client.editsOffered;) {
      offered = this.client.editsOffered;
      // Only this request waits for a check that takes several slices. An edit that lands meanwhile cancels it, and
      // brings another round.
      await this.actions('').catch((error) => {
        if (error.code !== LSPErrorCodes.ContentModified) throw error;
      });
      await this.hover(0);
      await this.hover(0);
    }
    return this.text;
  }

  hover(offset: number) {
    return this.client.connection.sendRequest('textDocument/hover', {
      textDocument: { uri: this.uri },
      position: this.document.positionAt(offset),
    });
  }

  /** Runs a command that takes a URI and a position. */
  execute(command: string, caret = this.text.length) {
    this.flush();
    return this.client.execute(command, this.uri, this.document.positionAt(caret));
  }

  /** Takes an entry of the quick-fix menu. */
  async pick(word: string, title: string) {
    const { edit, command } = (await this.actions(word)).find((action) => action.title === title);
    if (edit) this.apply((edit.documentChanges[0] as TextDocumentEdit).edits);
    return this.client.execute(command.command, ...command.arguments);
  }

  /** The titles of the quick-fix menu for the first `word` in the text. */
  async menu(word: string) {
    return (await this.actions(word)).map(({ title }) => title);
  }

  /** What the status bar would show. */
  async status() {
    await this.diagnostics();
    const { typos, isCapped, off } = this.client.statuses.findLast(({ uri }) => uri === this.uri);
    return off ? `off by ${off}` : `${typos}${isCapped ? '+' : ''}`;
  }

  /** The words offered for the first `word` in the text, best first. */
  async fixes(word: string) {
    return (await this.actions(word)).flatMap(
      ({ edit }) => (edit?.documentChanges[0] as TextDocumentEdit)?.edits[0].newText ?? [],
    );
  }

  caretLeft(version = this.version) {
    this.client.notify(CARET_LEFT, { uri: this.uri, version });
  }

  close() {
    this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  /** The code actions for the first `word` in the text. */
  actions(word: string, only?: string[]): Promise<CodeAction[]> {
    this.flush();
    const start = this.text.indexOf(word);
    const params = {
      textDocument: { uri: this.uri },
      range: this.range(start, start + word.length),
      context: { diagnostics: [], only },
    };
    return this.client.connection.sendRequest('textDocument/codeAction', params);
  }

  /** The text as the action would leave it. */
  after({ edit }: CodeAction) {
    return TextDocument.applyEdits(
      this.document,
      edit.changes?.[this.uri] ?? (edit.documentChanges[0] as TextDocumentEdit).edits,
    );
  }

  /** Needs no waiting: the server publishes before it answers the next request. */
  async diagnostics() {
    await this.actions('');
    return this.publishes.at(-1).diagnostics;
  }

  /** The text under each squiggle. */
  async squiggles() {
    await this.diagnostics();
    return this.shown();
  }

  /** The squiggles that the editor has now, without asking the server anything. */
  shown() {
    return (this.publishes.at(-1)?.diagnostics ?? [])
      .filter(({ severity }) => severity !== DiagnosticSeverity.Hint)
      .map(({ range }) => this.document.getText(range));
  }

  private range(start: number, end: number) {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }
}

/** A client that is stopped when the test ends. */
export async function clientFor(
  test: { after(hook: () => unknown): void },
  options?: Parameters<typeof LspClient.start>[0],
) {
  const client = await LspClient.start(options);
  test.after(() => client.stop());
  return client;
}
