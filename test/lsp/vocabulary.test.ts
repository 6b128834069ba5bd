import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { eventually } from '../support/eventually';
import { clientFor, workspaceFolder } from '../support/lspClient';
import { DICTIONARY, sandbox, WORKSPACE_DICTIONARY } from '../support/sandbox';

const TEXT = 'We recieved the parcel, becuase it is definately ours.';
const marked = async (document) => (await document.diagnostics()).length;

test("the user's dictionary and those of all folders are united, as folders come and go", async (t) => {
  const [one, other] = [
    sandbox({ [WORKSPACE_DICTIONARY]: 'becuase\n' }),
    sandbox({ [WORKSPACE_DICTIONARY]: 'definately\n' }),
  ];
  const client = await clientFor(t, { configHome: sandbox({ [DICTIONARY]: 'recieved\n' }), folders: [one] });
  const document = client.open(TEXT, 'plaintext', join(one, 'a.txt'));
  assert.deepEqual(await document.squiggles(), ['definately']);
  client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [workspaceFolder(other)], removed: [] } });
  assert.deepEqual(await document.squiggles(), []);
  client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: [workspaceFolder(one)] } });
  assert.deepEqual(await document.squiggles(), ['becuase']);
});

test('a workspace word goes to the folder of its file', async (t) => {
  const folders = [sandbox(), sandbox()];
  const client = await clientFor(t, { folders });
  const documents = folders.map((folder) => client.open(TEXT, 'plaintext', join(folder, 'docs', 'a.txt')));
  await documents[1].pick('becuase', 'Add “becuase” to workspace dictionary');
  assert.equal(readFileSync(join(folders[1], WORKSPACE_DICTIONARY), 'utf8'), 'becuase\n');
  for (const document of documents) assert.deepEqual(await document.squiggles(), ['recieved', 'definately']);
});

test('dictionaries are watched, even those that do not exist yet', async (t) => {
  const folder = sandbox();
  const client = await clientFor(t, { folders: [folder] });
  const document = client.open(TEXT);
  await document.diagnostics();
  mkdirSync(join(folder, '.stet'));
  writeFileSync(join(folder, WORKSPACE_DICTIONARY), 'becuase\n');
  await (await clientFor(t, { configHome: client.configHome })).execute(Commands.addToDictionary, 'recieved');
  await eventually(() => document.squiggles(), ['definately']);
  rmSync(join(folder, '.stet'), { recursive: true });
  await eventually(() => document.squiggles(), ['becuase', 'definately']);
});

test('an added word is suggested, and its possessive accepted', async (t) => {
  const client = await clientFor(t, { configHome: sandbox({ [DICTIONARY]: 'Quillonby\n' }) });
  assert.equal(await marked(client.open("We saw Quillonby's house.")), 0);
  assert.equal((await client.open('We saw Quillonyb there.').fixes('Quillonyb'))[0], 'Quillonby');
});

test('what is ignored in a file stays so there alone, across a restart, until told otherwise', async (t) => {
  const [text, path] = ['We recieved the the parcel.', join(sandbox(), 'a.txt')];
  const client = await clientFor(t);
  const [file, untitled] = [client.open(text, 'plaintext', path), client.open(text)];
  const [, doubled] = await file.squiggles();
  await file.pick('the the', `Ignore “${doubled}” in this file`);
  await untitled.pick('recieved', 'Ignore “recieved” in this file');
  assert.deepEqual([await file.squiggles(), await untitled.squiggles()], [['recieved'], [doubled]]);

  const restarted = await clientFor(t, { configHome: client.configHome, settings: { learnHabits: false } });
  const again = restarted.open(text, 'plaintext', path);
  assert.deepEqual(await again.squiggles(), ['recieved']);
  await restarted.execute(Commands.stopIgnoring, again.uri);
  assert.deepEqual(await again.squiggles(), ['recieved', doubled]);
});

test('a taught word is accepted in the forms of its kinds, until it is forgotten', async (t) => {
  const client = await clientFor(t);
  const [things, actions] = [
    client.open('We have two zorbifies.'),
    client.open('She zorbified it, and he is zorbifying it.'),
  ];
  await client.execute(Commands.teachWord, 'zorbify', ['thing']);
  assert.deepEqual([await marked(things), await marked(actions)], [0, 2]);

  client.connection.onRequest('window/showMessageRequest', ({ actions: answers }) =>
    answers.find(({ title }) => /An action.*zorbified/.test(title)),
  );
  await client.execute(Commands.teachWord, 'zorbify');
  assert.equal(await marked(actions), 0);
  assert.equal(await marked((await clientFor(t, { configHome: client.configHome })).open(actions.text)), 0);
  await client.execute(Commands.teachWord, 'zorbify', []);
  assert.deepEqual([await marked(things), await marked(actions)], [1, 2]);
});

test('a phrase rule is offered as a fix, through a typo too, and never applied unasked', async (t) => {
  const client = await clientFor(t, { settings: { autoCorrect: true, phrases: { 'in order to': 'to' } } });
  for (const phrase of ['in order to', 'in ordre to']) {
    assert.equal((await client.open(`We left ${phrase} catch the train.`).fixes(phrase))[0], 'to');
  }
  const document = client.open('');
  await document.write('We left in order to catch the train. ');
  assert.equal(document.text, 'We left in order to catch the train. ');
});
