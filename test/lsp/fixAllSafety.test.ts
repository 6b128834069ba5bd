import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { clientFor } from '../support/lspClient';
import { sandbox } from '../support/sandbox';

const TYPO = 'We recieved the parcel.\n';

async function afterFixAll(document) {
  const [action] = await document.actions('', ['source.fixAll']);
  return action ? document.after(action) : document.text;
}

test('Fix All leaves a heading that a saved file or an unsaved document links to', async (t) => {
  const folder = sandbox({ 'docs/b.md': 'See [it](../a.md#what-we-recieved).' });
  const client = await clientFor(t, { folders: [folder] });
  client.open('See [it](a.md#what-they-recieved).', 'markdown', join(folder, 'c.md'));
  const text = '# What we recieved\n\n# What they recieved\n\n# What you recieved\n';
  const document = client.open(text, 'markdown', join(folder, 'a.md'));
  assert.equal(await afterFixAll(document), text.replace('you recieved', 'you received'));
});

test('Fix All leaves data and vendored files, which keep their quick fixes', async (t) => {
  const folder = sandbox();
  const client = await clientFor(t, { folders: [folder] });
  for (const [name, languageId] of [
    ['a.json', 'json'],
    ['a.csv', 'plaintext'],
    ['vendor/a.md', 'markdown'],
  ]) {
    const document = client.open(TYPO, languageId, join(folder, name));
    assert.equal(await afterFixAll(document), TYPO, name);
    assert.equal((await document.actions('recieved', ['quickfix']))[0].title, 'Change to “received”');
  }
});
