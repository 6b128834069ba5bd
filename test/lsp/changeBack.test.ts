import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { NEOVIM } from '../support/editors';
import { eventually } from '../support/eventually';
import { clientFor } from '../support/lspClient';

const settings = { autoCorrect: true };
const TYPED = 'It was definately a good day, becuase we recieved it. ';
const CORRECTED = 'It was definitely a good day, because we received it. ';

async function corrected(t) {
  const client = await clientFor(t, { settings });
  const document = client.open('');
  await document.write(TYPED);
  assert.equal(document.text, CORRECTED);
  return { client, document, changeBack: () => client.execute(Commands.changeBack, document.uri) };
}

test('the menu on a corrected word changes it back, keeps the later words, and counts as a refusal', async (t) => {
  const { client, document } = await corrected(t);
  assert.deepEqual(await document.menu('definitely'), ['Change back to “definately”']);
  assert.deepEqual(await document.menu('good'), []);
  assert.equal(await document.pick('definitely', 'Change back to “definately”'), 'definately');
  await document.write('It was definately so. ');
  assert.equal(document.text, `${CORRECTED.replace('definitely', 'definately')}It was definately so. `);
  assert.deepEqual(await client.execute(Commands.showHabits), [
    { typed: 'definately', meant: 'definitely', taken: 0, refused: 1 },
  ]);
  assert.deepEqual(client.changes, ['definitely → definately, as typed']);
  assert.ok((await document.menu('definately')).every((title) => !title.includes('back')));
});

test('the hover has the same command, wherever the word has moved', async (t) => {
  const { client, document } = await corrected(t);
  document.replace(0, 0, 'Well.\n');
  const { command } = await document.hover(document.text.indexOf('because'));
  assert.equal(command.title, 'Change back to “becuase”');
  await client.execute(command.command, ...command.arguments);
  assert.equal(document.text, `Well.\n${CORRECTED.replace('because', 'becuase')}`);
});

test('without a position it takes the latest, and each further press the one before', async (t) => {
  const { client, document, changeBack } = await corrected(t);
  client.trimsEdits = true;
  assert.deepEqual(await Promise.all([1, 2, 3, 4].map(changeBack)), ['recieved', 'becuase', 'definately', null]);
  assert.equal(await document.quiet(), TYPED);
});

test('it survives a key that gets in first, and leaves a word that the writer has edited since', async (t) => {
  const { client, document, changeBack } = await corrected(t);
  document.type('X', CORRECTED.indexOf('ived'));
  const { editsOffered } = client;
  client.takesEdit = () => (client.editsOffered === editsOffered + 1 && document.type('"', 0), true);
  assert.equal(await changeBack(), 'becuase');
  assert.equal(document.text, '"It was definitely a good day, becuase we receXived it. ');
});

test('an undo of it takes back the refusal too', async (t) => {
  const { client, document, changeBack } = await corrected(t);
  await changeBack();
  document.changeBy('undo', 'recieved', 'received');
  assert.deepEqual(await document.menu('received'), ['Change back to “recieved”']);
  assert.deepEqual(await client.execute(Commands.showHabits), []);
});

test('it brings back a word that Fix Last Typo took out', async (t) => {
  const client = await clientFor(t);
  const document = client.open('We went to the the shop today.');
  await document.execute(Commands.fixLastTypo);
  assert.equal(document.text, 'We went to the shop today.');
  document.type(' It was shut.');
  await client.execute(Commands.changeBack, document.uri);
  assert.equal(document.text, 'We went to the the shop today. It was shut.');
});

test('it works in Neovim, which is told by a message', async (t) => {
  const client = await clientFor(t, { editor: NEOVIM, settings });
  const document = client.open('');
  await document.diagnostics();
  document.type('We recieved it ');
  await eventually(() => document.text, 'We received it ');
  await document.pick('received', 'Change back to “recieved”');
  assert.equal(await document.quiet(), 'We recieved it ');
  assert.deepEqual(client.messages, ['Stet: received → recieved, as typed (line 1)']);
});
