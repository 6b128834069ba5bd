import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { test } from 'node:test';
import fc from 'fast-check';
import { StreamMessageReader } from 'vscode-languageserver/node';
import { ROOT } from '../../scripts/project';
import { PromptReader, PromptWriter } from '../../server/src/lsp/stdio';
import { sandbox } from '../support/sandbox';

const EXIT = { jsonrpc: '2.0', method: 'exit' };
const runs = { seed: 11, numRuns: 100 };
const text = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '"', '\r\n\r\n', 'Content-Length: 3') });
const messages = fc.array(
  text.map((said) => ({ jsonrpc: '2.0', method: 'say', params: { said } })),
  { minLength: 1, maxLength: 5 },
);

const framed = (body: string, header = 'Content-Length') => `${header}: ${Buffer.byteLength(body)}\r\n\r\n${body}`;

async function read(chunks: (Buffer | string)[]) {
  const input = new PassThrough();
  // The server reads into one buffer again and again, so nothing may be kept of a chunk but a copy.
  const reader = new PromptReader((take) => input.on('data', (chunk) => (take(chunk), chunk.fill(0))));
  const [received, errors] = [[], []];
  reader.onError((error) => errors.push(error));
  reader.listen((message) => received.push(message));
  for (const chunk of chunks) input.write(Buffer.from(chunk));
  await once(input.end(), 'end');
  return { received, errors };
}

test('messages arrive whole and in order, wherever the stream is cut', async () => {
  await fc.assert(
    fc.asyncProperty(messages, fc.array(fc.nat(), { maxLength: 30 }), async (sent, places) => {
      const bytes = Buffer.from(sent.map((message) => framed(JSON.stringify(message))).join(''));
      const cuts = [0, ...places.map((place) => place % bytes.length).sort((a, b) => a - b)];
      assert.deepEqual(await read(cuts.map((cut, i) => bytes.subarray(cut, cuts[i + 1]))), {
        received: [...sent, EXIT],
        errors: [],
      });
    }),
    runs,
  );
});

test('a header may be in any case, and come with others', async () => {
  const { received } = await read([
    framed('{"id":1}', 'Content-Type: application/vscode-jsonrpc; charset=utf-8\r\ncontent-length'),
  ]);
  assert.deepEqual(received, [{ id: 1 }, EXIT]);
});

test('a message that is not JSON is reported, and the next is read', async () => {
  const { received, errors } = await read([framed('{"id":') + framed('{"id":2}')]);
  assert.deepEqual([received, errors.length], [[{ id: 2 }, EXIT], 1]);
});

test('the server reads messages from a file as it does from a pipe', () => {
  const initialize = {
    jsonrpc: '2.0',
    id: 1,
    method: 'initialize',
    params: { processId: null, rootUri: null, capabilities: {} },
  };
  const folder = sandbox({ messages: framed(JSON.stringify(initialize)) });
  const { stdout } = spawnSync(process.execPath, [join(ROOT, 'dist', 'server.js'), '--stdio'], {
    env: { ...process.env, XDG_CONFIG_HOME: folder },
    stdio: [openSync(join(folder, 'messages'), 'r'), 'pipe', 'inherit'],
    encoding: 'utf8',
  });
  assert.match(stdout, /"id":1,"result":\{"capabilities"/);
});

test("what is written is read by the protocol's own library", async () => {
  await fc.assert(
    fc.asyncProperty(messages, async (sent) => {
      const stream = new PassThrough();
      const received = [];
      const all = new Promise<void>((done) =>
        new StreamMessageReader(stream).listen((message) => received.push(message) === sent.length && done()),
      );
      const writer = new PromptWriter(stream);
      for (const message of sent) await writer.write(message);
      await all;
      assert.deepEqual(received, sent);
    }),
    { ...runs, numRuns: 20 },
  );
});
