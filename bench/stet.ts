import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { StreamMessageReader, StreamMessageWriter, createMessageConnection } from 'vscode-languageserver/node';
import { ROOT } from '../scripts/project';
import type { Checker } from './checker';
import { MeasuredProcess } from './measuredProcess';

/** Drives the built server as an editor does, so its times include the protocol. */
export async function startStet(): Promise<Checker & { run(command: string, word: string): Promise<unknown> }> {
  const server = new MeasuredProcess(join(ROOT, 'dist', 'server.js'), ['--stdio']);
  const connection = createMessageConnection(
    new StreamMessageReader(server.child.stdout as Readable),
    new StreamMessageWriter(server.child.stdin as Writable),
  );
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  await connection.sendNotification('initialized', {});

  let opened = 0;
  let document = TextDocument.create('', 'markdown', 0, '');
  /** The server brings a document's findings up to date before it answers a request for code actions. */
  const settle = async (method: string, params: object, place = { line: 0, character: 0 }): Promise<number> => {
    const request = {
      textDocument: { uri: document.uri },
      range: { start: place, end: place },
      context: { diagnostics: [], only: ['quickfix'] },
    };
    const started = performance.now();
    await Promise.all([
      connection.sendNotification(method, params),
      connection.sendRequest('textDocument/codeAction', request),
    ]);
    return performance.now() - started;
  };
  return {
    process: server,
    open(text) {
      document = TextDocument.create(`untitled:${++opened}`, 'markdown', 1, text);
      return settle('textDocument/didOpen', {
        textDocument: { uri: document.uri, languageId: document.languageId, version: document.version, text },
      });
    },
    edit(start, end, text) {
      const contentChanges = [{ range: { start: document.positionAt(start), end: document.positionAt(end) }, text }];
      TextDocument.update(document, contentChanges, document.version + 1);
      return settle(
        'textDocument/didChange',
        {
          textDocument: { uri: document.uri, version: document.version },
          contentChanges,
        },
        document.positionAt(start),
      );
    },
    run: (command, word) => connection.sendRequest('workspace/executeCommand', { command, arguments: [word] }),
    async close() {
      await settle('textDocument/didClose', { textDocument: { uri: document.uri } });
    },
  };
}
