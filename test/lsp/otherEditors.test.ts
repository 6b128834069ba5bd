import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { EGLOT, HELIX, NEOVIM } from '../support/editors';
import { eventually } from '../support/eventually';
import { clientFor } from '../support/lspClient';

const settings = { autoCorrect: true };

async function opened(client, text = '') {
  const document = client.open(text);
  await document.diagnostics();
  return document;
}

test('Helix gets the diagnostics again when fast typing has made it drop them, whether they came or went', async (t) => {
  const document = await opened(await clientFor(t, { editor: HELIX }));
  document.type('We recieved the parcel. ');
  await eventually(() => document.shown(), ['recieved']);
  document.replace(3, 11, 'received');
  document.type('It is here. ');
  await eventually(() => document.shown(), []);
});

test('the last word typed is judged on saving, and spared again when the typing goes on', async (t) => {
  const document = await opened(await clientFor(t, { editor: HELIX }));
  document.type('We recieve');
  document.save();
  assert.deepEqual(await document.squiggles(), ['recieve']);
  document.type('d');
  assert.deepEqual(await document.squiggles(), []);
});

test('a pause judges the last word typed and a word edited inside, but not where the editor reports the caret', async (t) => {
  const [helix, vsCode] = await Promise.all([clientFor(t, { editor: HELIX }), clientFor(t)]);
  const [spared, last, inside] = await Promise.all([opened(vsCode), opened(helix), opened(helix, 'We recived it.')]);
  spared.type('We recieved');
  assert.deepEqual(await spared.squiggles(), []);
  last.type('We recieved');
  inside.type('e', 7);
  await eventually(() => [last.shown(), inside.shown()], [['recieved'], ['recieved']]);
  assert.deepEqual(await spared.squiggles(), []);
});

test('a word that rests half typed is neither corrected nor learnt from', async (t) => {
  const client = await clientFor(t, { editor: HELIX, settings });
  const document = await opened(client);
  document.type('It is definitel');
  document.save();
  assert.deepEqual(await document.squiggles(), ['definitel']);
  await document.write('y late. ');
  assert.equal(document.text, 'It is definitely late. ');
  assert.deepEqual(await client.execute(Commands.showHabits), []);
});

test('Neovim is auto-corrected, though it skips stale edits and says that it applied them', async (t) => {
  const client = await clientFor(t, { editor: NEOVIM, settings });
  const document = await opened(client);
  client.trimsEdits = true;
  client.takesEdit = () => (client.editsOffered === 1 && document.type('it '), true);
  document.type('We recieved ');
  await eventually(() => document.text, 'We received it ');
  document.type('becuase it is definately ours. ');
  await eventually(() => document.text, 'We received it because it is definitely ours. ');
  await document.diagnostics();
  assert.equal((await document.hover(document.text.indexOf('because'))).contents.value, 'Stet: you typed “becuase”.');
  assert.deepEqual(client.messages, []);
});

test('in Neovim the commands see through an edit that was skipped, and take one that was made for done', async (t) => {
  const client = await clientFor(t, { editor: NEOVIM });
  const document = await opened(client, 'We recieved it, becuase it is definately ours');
  client.takesEdit = () => (client.editsOffered % 2 === 1 && document.type('.'), true);
  assert.equal(await document.execute(Commands.fixLastTypo), 'definitely');
  assert.equal(document.text, 'We recieved it, becuase it is definitely ours.');
  assert.deepEqual([await document.execute(Commands.fixAllSure), await document.execute(Commands.fixAllSure)], [0, 2]);
});

test("a burst of Eglot's keys is spared its last word, and the writer is told once that it is not auto-corrected", async (t) => {
  const client = await clientFor(t, { editor: EGLOT, settings });
  const document = await opened(client);
  document.replace(0, 0, 'We recieved it, defin');
  assert.deepEqual(await document.squiggles(), ['recieved']);
  document.replace(21, 21, 'ately');
  await eventually(() => document.shown(), ['recieved', 'definately']);
  await document.write(' becuase ');
  assert.equal(document.text, 'We recieved it, definately because ');
  assert.equal(client.messages.length, 1);
  assert.match(client.messages[0], /cannot auto-correct keys that this editor sends as one change/);
});

test('an editor that cannot refuse a stale edit, or takes none, is told once that it has no auto-correct', async (t) => {
  for (const workspace of [{ applyEdit: true }, { workspaceEdit: { documentChanges: true } }]) {
    const client = await clientFor(t, { settings, capabilities: { workspace: { configuration: true, ...workspace } } });
    for (const document of [await opened(client), await opened(client)]) {
      document.type('We recieved ');
      await document.quiet();
    }
    assert.deepEqual([client.editsOffered, client.messages.length], [0, 1]);
    assert.match(client.messages[0], /cannot auto-correct in this editor/);
  }
});

test('an editor that takes only commands as code actions gets its fixes through them', async (t) => {
  const capabilities = { workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } } };
  const client = await clientFor(t, { capabilities });
  const document = client.open('We recieved it, and it is definately ours.');
  const run = ({ command, arguments: args }) => client.execute(command, ...args);
  const [first] = await document.actions('recieved');
  assert.deepEqual(Object.keys(first), ['title', 'command', 'arguments']);
  assert.deepEqual([await run(first), await run(first)], [true, false]);
  assert.equal((await client.execute(Commands.showHabits))[0].meant, 'received');
  await run((await document.actions('', ['source.fixAll']))[0]);
  assert.equal(document.text, 'We received it, and it is definitely ours.');
});

test('an editor that takes no edits is offered none and asked for none', async (t) => {
  const client = await clientFor(t, { capabilities: {} });
  const document = client.open('We recieved it.');
  assert.equal((await document.actions('recieved'))[0].command, Commands.addToDictionary);
  await assert.rejects(document.execute(Commands.fixLastTypo), /does not let Stet edit/);
  assert.equal(client.editsOffered, 0);
});

test('Fix Last Typo says in a message what it changed, and names another line, which may be off screen', async (t) => {
  const client = await clientFor(t, { editor: HELIX });
  const document = client.open(`We recieved it.${'\n'.repeat(80)}It is definately here.`);
  await document.execute(Commands.fixLastTypo);
  document.type(' ');
  await document.execute(Commands.fixLastTypo);
  assert.equal(client.messages.length, 2);
  assert.match(client.messages[0], /^Stet: definately → definitely, 1 of \d$/);
  assert.match(client.messages[1], /^Stet: recieved → received, 1 of \d \(line 1\)$/);
  assert.deepEqual([client.changes, client.statuses], [[], []]);
});
