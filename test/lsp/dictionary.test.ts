import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { clientFor } from '../support/lspClient';
import { DICTIONARY, sandbox } from '../support/sandbox';

const TEXT = 'We recieved the parcel, and it is definately the right one.';

test('an added word is accepted in every open file, and after a restart', async (t) => {
  const client = await clientFor(t);
  const documents = [client.open(TEXT), client.open(TEXT, 'markdown')];
  await documents[0].pick('recieved', 'Add “recieved” to dictionary');
  for (const document of documents) assert.deepEqual(await document.squiggles(), ['definately']);
  assert.equal(readFileSync(join(client.configHome, DICTIONARY), 'utf8'), 'recieved\n');

  const restarted = await clientFor(t, { configHome: client.configHome });
  assert.deepEqual(await restarted.open(TEXT).squiggles(), ['definately']);
});

test('rechecking reads the dictionary again', async (t) => {
  const client = await clientFor(t, { configHome: sandbox({ [DICTIONARY]: 'recieved\n' }) });
  const document = client.open(TEXT);
  assert.deepEqual(await document.squiggles(), ['definately']);
  writeFileSync(join(client.configHome, DICTIONARY), 'definately\n');
  await client.execute(Commands.recheckFile, document.uri);
  assert.deepEqual(await document.squiggles(), ['recieved']);
});

test('rechecking judges the word being typed, and publishes even if nothing changed', async (t) => {
  const client = await clientFor(t);
  const document = client.open('We recieve');
  document.type('d');
  await client.execute(Commands.recheckFile, document.uri);
  assert.deepEqual(await document.squiggles(), ['recieved']);
  const count = document.publishes.length;
  await client.execute(Commands.recheckFile, document.uri);
  assert.equal(document.publishes.length, count + 1);
});

test('only a single word can be added', async (t) => {
  const client = await clientFor(t);
  for (const word of ['', 'two\nlines', 7, null])
    await assert.rejects(client.execute(Commands.addToDictionary, word), /takes one word/);
});
