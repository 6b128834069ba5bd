import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { ROOT } from '../../scripts/project';
import { MAX_FILE_SIZE } from '../../server/src/store/textFile';
import { clientFor, LspClient } from '../support/lspClient';

const TEXT = 'We recieved the parcel.';
const SENTENCE = 'It was a fine day, and we went out for a long walk by the river. ';
const LONG = { 'many paragraphs': `${SENTENCE}\n\n`.repeat(80_000), 'one line': SENTENCE.repeat(80_000) };

for (const [shape, text] of Object.entries(LONG)) {
  test(`keys and requests are answered during a scan of ${shape}, which stops when its document closes`, async (t) => {
    const client = await clientFor(t);
    const long = client.open(text + TEXT, 'markdown');
    const waiting = long.actions('recieved');
    const short = client.open(TEXT);
    for (const key of ' It is definately late.') {
      short.type(key);
      await short.diagnostics();
    }
    assert.deepEqual([await short.squiggles(), long.publishes], [['recieved', 'definately'], []]);
    long.close();
    assert.deepEqual(await waiting, []);
    assert.deepEqual(
      long.publishes.map(({ diagnostics }) => diagnostics),
      [[]],
    );
  });
}

test('a document over the size limit is refused once, and checked when it has shrunk', async (t) => {
  const client = await clientFor(t);
  const document = client.open(`${TEXT}\n${'a\n'.padStart(1024).repeat(MAX_FILE_SIZE / 1024)}`);
  document.type(' ', 0);
  assert.deepEqual(await document.squiggles(), []);
  assert.deepEqual(client.messages, [`Stet does not check ${document.uri}: it is over the size limit of 16 MB.`]);
  document.change({ text: TEXT });
  assert.deepEqual(await document.squiggles(), ['recieved']);
});

test('the server exits in the middle of a scan when its editor hangs up', async () => {
  const client = await LspClient.start();
  const long = client.open(LONG['many paragraphs']);
  await client.open(TEXT).diagnostics();
  client.process.stdin.end();
  await once(client.process, 'exit');
  assert.deepEqual(long.publishes, []);
});

test('stet lsp exits when its editor dies, even if the pipe stays open', async (t) => {
  const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  const server = spawn(process.execPath, [join(ROOT, 'dist', 'cli.js'), 'lsp']);
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  t.after(() => [connection.dispose(), editor.kill(), server.kill()]);
  connection.listen();
  await connection.sendRequest('initialize', { processId: editor.pid, rootUri: null, capabilities: {} });
  editor.kill();
  assert.deepEqual(await once(server, 'exit'), [1, null]);
});
