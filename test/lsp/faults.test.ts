import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { clientFor, LspClient } from '../support/lspClient';
import { installationWithoutModel } from '../support/sandbox';

const TEXT = 'We recieved the parcel.';

const DAMAGE = {
  missing: () => undefined,
  'cut short'({ model, restoreModel }) {
    restoreModel();
    for (const file of readdirSync(model)) truncateSync(join(model, file), 100);
  },
};

for (const [state, damage] of Object.entries(DAMAGE)) {
  test(`a model that is ${state} gives one message, and a recheck picks up the repair`, async (t) => {
    const installation = installationWithoutModel();
    damage(installation);
    const client = await clientFor(t, { installation: installation.folder });
    const documents = [client.open(TEXT), client.open(TEXT)];
    for (const document of documents) {
      document.type(' ');
      assert.deepEqual(await document.diagnostics(), []);
    }
    assert.equal(client.messages.length, 1);
    assert.ok(client.messages[0].includes(installation.model), client.messages[0]);

    installation.restoreModel();
    await client.execute(Commands.recheckFile);
    assert.deepEqual(await documents[1].squiggles(), ['recieved']);
  });
}

test('odd text causes no fault, and the prose after it is checked', async (t) => {
  const client = await clientFor(t);
  const odd = [
    '\0\x01\x1b[31m\x7f',
    '\ud83d lone \udc00',
    '\uFFFC\uFFFC \uFFFD',
    '\u202Eשלום مرحبا\u202C 日本語',
    `e${'\u0301'.repeat(3000)}`,
    'q'.repeat(50_000),
    '['.repeat(5000),
    '> '.repeat(2000),
    "'".repeat(5000),
    'a-'.repeat(5000),
    '\r'.repeat(5000),
    '__proto__ constructor',
  ];
  for (const text of odd) {
    for (const languageId of ['plaintext', 'markdown', 'no-such-language']) {
      const document = client.open(`${text}\n\n${TEXT}`, languageId);
      document.type('x ', 1);
      assert.equal(
        (await document.squiggles()).at(-1),
        'recieved',
        `${languageId}: ${JSON.stringify(text.slice(0, 20))}`,
      );
    }
  }
  assert.deepEqual(client.messages, []);
});

test('messages that make no sense do not stop the server', async (t) => {
  const client = await clientFor(t);
  const document = client.open(TEXT);
  client.notify('textDocument/didChange', {
    textDocument: { uri: 'untitled:unknown', version: 2 },
    contentChanges: [{ text: 'a' }],
  });
  for (const method of ['textDocument/didOpen', 'textDocument/didChange', 'textDocument/didClose', 'stet/caretLeft'])
    client.notify(method, {});
  client.notify('textDocument/didOpen', { textDocument: { uri: 'untitled:no-text' } });
  document.change({
    range: { start: { line: 90, character: 0 }, end: { line: 0, character: 900 } },
    text: ' It is definately late.',
  });
  await assert.rejects(client.execute('stet.noSuchCommand'), /no command/);
  assert.deepEqual(await document.squiggles(), ['recieved', 'definately']);
});

test('the server exits with its editor', async () => {
  const polite = await LspClient.start();
  await polite.connection.sendRequest('shutdown');
  polite.notify('exit', {});
  assert.deepEqual(await once(polite.process, 'exit'), [0, null]);

  const abrupt = await LspClient.start();
  await abrupt.open(TEXT).diagnostics();
  abrupt.process.stdin.end();
  assert.deepEqual(await once(abrupt.process, 'exit'), [1, null]);
});
