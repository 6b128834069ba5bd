import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { eventually } from '../support/eventually';
import { clientFor } from '../support/lspClient';
import { sandbox } from '../support/sandbox';

/** In a project that does not depend on it, this package's name is a plain typo. */
const TEXT = 'We read the configuratin for the logs.\n';
const MANIFEST = '{ "dependencies": { "configuratin": "1" } }';

const isChanged = async (document) => (await document.actions('', ['source.fixAll'])).length > 0;

test('each workspace folder has its own terms, an untitled document has those of the first, and nothing is written', async (t) => {
  const [first, second] = [sandbox({ 'package.json': MANIFEST }), sandbox()];
  const client = await clientFor(t, { folders: [first, second] });
  const documents = [join(first, 'a.md'), join(second, 'a.md'), undefined].map((path) =>
    client.open(TEXT, 'markdown', path),
  );
  await eventually(() => Promise.all(documents.map(isChanged)), [false, true, false]);
  assert.deepEqual([readdirSync(first), readdirSync(second), client.messages], [['package.json'], [], []]);
});

test('Fix All waits for the terms of a project that has just been opened', async (t) => {
  const folder = sandbox({ 'package.json': MANIFEST });
  const client = await clientFor(t, { folders: [folder] });
  const document = client.open(`${TEXT}\nWe recieved the parcel.\n`, 'markdown', join(folder, 'a.md'));
  assert.equal(await client.execute('stet.fixAllSure', document.uri), 1);
  assert.equal(document.text, `${TEXT}\nWe received the parcel.\n`);
});

test('the terms follow the files and the setting', async (t) => {
  const folder = sandbox({ 'package.json': '{}' });
  const client = await clientFor(t, { folders: [folder] });
  const document = client.open(TEXT, 'markdown', join(folder, 'a.md'));
  assert.equal(await isChanged(document), true);
  writeFileSync(join(folder, 'package.json'), MANIFEST);
  await eventually(() => isChanged(document), false);
  client.configure({ learnProjectTerms: false });
  assert.equal(await isChanged(document), true);
});
