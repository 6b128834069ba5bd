import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { HELIX } from '../support/editors';
import { clientFor } from '../support/lspClient';

const settings = { checkIdentifiers: true };
const CODE = 'def get_adress(adress_book):\n    pass\n\nget_adress(1)\n';
const RENAME = 'Rename “get_adress” to “get_address”';

async function opened(t, answer: object, text = CODE) {
  const client = await clientFor(t, { settings });
  const asked = [];
  client.rename = (params) => (asked.push(params), answer);
  return { client, asked, document: client.open(text, 'python') };
}

test("a fix in an identifier has no edit of its own, asks for the editor's rename, and is learnt", async (t) => {
  const { client, asked, document } = await opened(t, { outcome: 'renamed' });
  const actions = await document.actions('adress');
  assert.deepEqual([actions[0].title, actions[0].isPreferred], [RENAME, true]);
  assert.ok(actions.every(({ edit, title }) => !edit && !title.startsWith('Change')));
  assert.equal(await document.pick('adress', RENAME), true);
  const range = { start: { line: 0, character: 8 }, end: { line: 0, character: 14 } };
  assert.deepEqual(asked, [{ uri: document.uri, version: 1, range, newText: 'address' }]);
  assert.deepEqual([client.editsOffered, client.changes], [0, ['get_adress → get_address, renamed']]);
  assert.equal((await client.execute(Commands.showHabits))[0].meant, 'address');
});

test('where the language has no rename, every use of that name in the file is changed, and no other name', async (t) => {
  const { client, document } = await opened(t, { outcome: 'unavailable' });
  await document.pick('adress', RENAME);
  assert.equal(document.text, CODE.replaceAll('get_adress', 'get_address'));
  assert.deepEqual(client.changes, ['get_adress → get_address, 2 uses in this file only']);
});

test('a rename that the language refuses changes nothing, teaches nothing, and gives the reason', async (t) => {
  const { client, document } = await opened(t, { outcome: 'refused', reason: 'A library declares it.' });
  assert.equal(await document.pick('adress', RENAME), false);
  assert.equal(await document.execute(Commands.fixLastTypo), null);
  assert.deepEqual(client.messages, Array(2).fill('Stet did not rename “get_adress”: A library declares it.'));
  assert.deepEqual([document.text, await client.execute(Commands.showHabits)], [CODE, []]);
});

test('Fix Last Typo renames too, and asks again when a key gets in first', async (t) => {
  const { client, document } = await opened(t, {});
  const versions = [];
  client.rename = ({ version }) => {
    if (versions.push(version) === 1) document.type('#');
    return { outcome: version === document.version ? 'renamed' : 'stale' };
  };
  assert.equal(await document.execute(Commands.fixLastTypo), 'get_address');
  assert.deepEqual([versions, client.editsOffered], [[1, 2], 0]);
});

test('a comment is fixed as prose, and Change All there leaves the names alone', async (t) => {
  const text = '# We recieved it.\nisRecieved = 1\n# They recieved it too.\n';
  const { asked, document } = await opened(t, { outcome: 'renamed' }, text);
  assert.equal((await document.menu('recieved'))[0], 'Change to “received”');
  await document.pick('recieved', 'Change all 2 “recieved” to “received” in this file');
  assert.deepEqual([document.text, asked], [text.replaceAll('recieved', 'received'), []]);
});

test('an editor that cannot be asked to rename gets the edit for one use, and Change All', async (t) => {
  const document = (await clientFor(t, { editor: HELIX, settings })).open(CODE, 'python');
  assert.equal(document.after((await document.actions('adress'))[0]), CODE.replace('adress', 'address'));
  await document.pick('adress', 'Change all 3 “adress” to “address” in this file');
  assert.equal(document.text, CODE.replaceAll('adress', 'address'));
});
