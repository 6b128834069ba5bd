import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Commands } from '../../shared/messages';
import { VS_CODE } from '../support/editors';
import { eventually } from '../support/eventually';
import { clientFor } from '../support/lspClient';
import { DICTIONARY, sandbox } from '../support/sandbox';

const TEXT = 'We recieved the parcel from Zbrowxilak, and it is definately ours.';
const uriOf = (...parts: string[]) => pathToFileURL(join(...parts)).href;

test('the status counts typos and not names, whatever their severity, and is sent only when it changes', async (t) => {
  const client = await clientFor(t, { settings: { severity: 'hint' } });
  const document = client.open(TEXT);
  assert.equal(await document.status(), '2');
  await document.write(' It is here. ');
  assert.equal(client.statuses.length, 1);
  await document.pick('recieved', 'Change to “received”');
  assert.equal(await document.status(), '1');
});

test('it says when the cap may hide more, and when the settings turn Stet off', async (t) => {
  const client = await clientFor(t, { settings: { maxDiagnostics: 1 } });
  const document = client.open(TEXT);
  assert.equal(await document.status(), '1+');
  client.configure({ enable: false });
  assert.equal(await document.status(), 'off by settings');
});

test('Stet is turned off in one file, stays off after a restart, and is turned on again', async (t) => {
  const folder = sandbox();
  const client = await clientFor(t);
  const [off, other] = ['a.txt', 'b.txt'].map((name) => client.open(TEXT, 'plaintext', join(folder, name)));
  const untitled = client.open(TEXT);
  for (const { uri } of [off, untitled]) assert.equal(await client.execute(Commands.turnOffInFile, uri), true);
  assert.deepEqual(await Promise.all([off, other, untitled].map((each) => each.status())), [
    'off by file',
    '2',
    'off by file',
  ]);
  const next = await clientFor(t, { configHome: client.configHome });
  const again = next.open(TEXT, 'plaintext', join(folder, 'a.txt'));
  assert.deepEqual(await again.diagnostics(), []);
  await next.execute(Commands.turnOnInFile, again.uri);
  assert.equal(await again.status(), '2');
});

test('ignored words and being turned off follow a renamed file, and a renamed folder', async (t) => {
  const root = sandbox();
  const client = await clientFor(t);
  const open = (name: string) => client.open(TEXT, 'plaintext', join(root, name));
  const rename = (from: string, to: string) =>
    client.notify('workspace/didRenameFiles', { files: [{ oldUri: uriOf(root, from), newUri: uriOf(root, to) }] });
  for (const name of ['doc/a.txt', 'docs/a.txt']) await open(name).pick('recieved', 'Ignore “recieved” in this file');
  await client.execute(Commands.turnOffInFile, open('doc/off.txt').uri);
  rename('doc/a.txt', 'doc/b.txt');
  rename('doc', 'guide');
  const documents = ['guide/b.txt', 'guide/off.txt', 'doc/a.txt', 'docs/a.txt'].map(open);
  await eventually(() => Promise.all(documents.map((each) => each.status())), ['1', 'off by file', '2', '1']);
});

test('renaming a file of which nothing is stored writes nothing', async (t) => {
  const client = await clientFor(t);
  client.notify('workspace/didRenameFiles', { files: [{ oldUri: uriOf('/a.txt'), newUri: uriOf('/b.txt') }] });
  await client.quit();
  assert.equal(existsSync(join(client.configHome, 'stet')), false);
});

test('a word is listed with its sources, and removed from them all with every other line kept', async (t) => {
  const configHome = sandbox({ [DICTIONARY]: '# recieved\r\nrecieved\r\nmahi mahi\r\nrecievedly\r\n  recieved' });
  const folder = sandbox({ '.stet/dictionary.txt': 'recieved\ndefinately\n' });
  const client = await clientFor(t, { configHome, folders: [folder] });
  const document = client.open(TEXT);
  await client.execute(Commands.teachWord, 'recieved', ['quality']);
  assert.deepEqual(await client.execute(Commands.listWords), [
    { word: 'definately', sources: ['workspace'] },
    { word: 'mahi mahi', sources: ['user'] },
    { word: 'recieved', sources: ['user', 'workspace', 'taught'] },
    { word: 'recievedly', sources: ['user'] },
  ]);
  for (const word of ['recieved', 'mahi mahi']) assert.equal(await client.execute(Commands.removeWord, word), true);
  assert.deepEqual(await document.squiggles(), ['recieved']);
  assert.equal(readFileSync(join(configHome, DICTIONARY), 'utf8'), '# recieved\r\nrecievedly\r\n');
  assert.equal(readFileSync(join(folder, '.stet', 'dictionary.txt'), 'utf8'), 'definately\n');
  await assert.rejects(client.execute(Commands.removeWord, ' '), /takes an entry of a dictionary/);
});

test('a dictionary is shown as it is, or made if it is missing', async (t) => {
  const folder = sandbox();
  const configHome = sandbox({ [DICTIONARY]: 'zorb\n' });
  const capabilities = { ...VS_CODE.initialize.capabilities, window: { showDocument: { support: true } } };
  const client = await clientFor(t, { configHome, capabilities, folders: [folder] });
  const shown = [];
  client.connection.onRequest('window/showDocument', ({ uri }) => ({ success: shown.push(uri) > 0 }));
  const given = [await client.execute(Commands.openDictionary), await client.execute(Commands.openWorkspaceDictionary)];
  assert.deepEqual(shown, [uriOf(configHome, DICTIONARY), uriOf(folder, '.stet', 'dictionary.txt')]);
  assert.deepEqual(given, shown);
  assert.deepEqual(
    shown.map((uri) => readFileSync(new URL(uri), 'utf8')),
    ['zorb\n', ''],
  );
});

test('no word is removed through a link that leads out of the workspace', async (t) => {
  const [folder, outside] = [sandbox(), sandbox({ 'words.txt': 'zorb\n' })];
  mkdirSync(join(folder, '.stet'));
  symlinkSync(join(outside, 'words.txt'), join(folder, '.stet', 'dictionary.txt'));
  const client = await clientFor(t, { folders: [folder] });
  assert.equal(await client.execute(Commands.removeWord, 'zorb'), false);
  assert.match(client.messages[0], /a link leads out of the workspace/);
  assert.equal(readFileSync(join(outside, 'words.txt'), 'utf8'), 'zorb\n');
});
