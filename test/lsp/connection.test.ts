import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { openSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ErrorCodes } from 'vscode-languageserver';
import { ROOT } from '../../scripts/project';
import { sandbox } from '../support/sandbox';

const initialize = { method: 'initialize', params: { processId: null, rootUri: null, capabilities: {} } };

/** Runs the server on a file of messages, and gives its exit code and all that it sent. A string is sent as it is. */
function serveFile(...messages: (object | string)[]) {
  const bodies = messages.map((each) =>
    typeof each === 'string' ? each : JSON.stringify({ jsonrpc: '2.0', ...each }),
  );
  const folder = sandbox({
    messages: bodies.map((body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`).join(''),
  });
  const { status, stdout } = spawnSync(process.execPath, [join(ROOT, 'dist', 'server.js'), '--stdio'], {
    env: { ...process.env, XDG_CONFIG_HOME: folder },
    stdio: [openSync(join(folder, 'messages'), 'r'), 'pipe', 'inherit'],
    encoding: 'utf8',
  });
  const [, ...sent] = stdout.split(/Content-Length: \d+\r\n\r\n/);
  return { status, sent: sent.map((body) => JSON.parse(body)) };
}

test('the server answers what it has read before it ends with its input', () => {
  const { status, sent } = serveFile({ id: 1, ...initialize }, { id: 2, method: 'shutdown' });
  assert.deepEqual([status, sent[0].result.serverInfo.name, sent[1].id], [0, 'Stet', 2]);
});

test('a message that is not JSON is passed over, and the next is read', () => {
  assert.equal(serveFile('{"id":', { id: 1, ...initialize }).sent[0].result.serverInfo.name, 'Stet');
});

test('requests are refused and notifications dropped before initialize and after shutdown', () => {
  const textDocument = { uri: 'untitled:1', languageId: 'plaintext', version: 1, text: 'We recieved it.' };
  const open = { method: 'textDocument/didOpen', params: { textDocument } };
  const close = { method: 'textDocument/didClose', params: { textDocument } };
  const ask = { method: 'workspace/executeCommand', params: { command: 'stet.showHabits' } };
  const { status, sent } = serveFile(
    ...[open, close, { id: 1, ...ask }, { id: 2, method: 'shutdown' }],
    ...[
      { id: 3, ...initialize },
      { id: 4, ...initialize },
      { id: 5, ...ask },
      { id: 6, method: 'shutdown' },
    ],
    ...[open, close, { id: 7, ...ask }, { method: 'exit' }],
  );
  const { ServerNotInitialized: early, InvalidRequest: invalid } = ErrorCodes;
  assert.deepEqual(
    sent.toSorted((a, b) => a.id - b.id).map(({ error }) => error?.code),
    [early, early, undefined, invalid, undefined, undefined, invalid],
  );
  assert.equal(status, 0);
  assert.equal(serveFile({ id: 1, ...initialize }, { method: 'exit' }).status, 1);
});
