import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { clientFor } from '../support/lspClient';
import { DICTIONARY, sandbox } from '../support/sandbox';

const TEXT = 'We recieved the parcel.';
const habit = (taken: number, refused: number, typed = 'recieved', meant = 'received') => ({
  typed,
  meant,
  taken,
  refused,
});
const habitsOf = (client) => client.execute(Commands.showHabits);

test('a picked fix comes first next time, and in the end is sure', async (t) => {
  const client = await clientFor(t);
  const [, second] = await client.open(TEXT).fixes('recieved');
  for (let picks = 0; picks < 4; picks++) await client.open(TEXT).pick('recieved', `Change to “${second}”`);
  const document = client.open(TEXT);
  assert.equal((await document.fixes('recieved'))[0], second);
  await document.execute(Commands.fixAllSure);
  assert.equal(document.text, `We ${second} the parcel.`);
});

test('a habit of letters changes the first fix for a word not seen before, and survives a restart', async (t) => {
  const client = await clientFor(t);
  // Each has a near fix besides the one that swaps "ie" back, and the model alone puts that other first for some.
  const unseen = Object.entries({
    viel: 'veil',
    wiegh: 'weigh',
    hiest: 'heist',
    wier: 'weir',
    siene: 'seine',
    fient: 'feint',
  });
  async function swappedFirst(editor) {
    const fixes = await Promise.all(unseen.map(([typed]) => editor.open(`The word is ${typed}.`).fixes(typed)));
    return unseen.filter(([, meant], index) => fixes[index][0] === meant).map(([typed]) => typed);
  }
  const before = await swappedFirst(client);
  for (const meant of [
    'received',
    'deceived',
    'perceive',
    'ceiling',
    'receipt',
    'conceive',
    'seized',
    'leisure',
    'foreign',
    'protein',
  ]) {
    const typed = meant.replace('ei', 'ie');
    await client.open(`The word is ${typed}.`).pick(typed, `Change to “${meant}”`);
  }
  const after = await swappedFirst(client);
  assert.ok(after.length > before.length, `${before} → ${after}`);
  await client.quit();
  assert.deepEqual(await swappedFirst(await clientFor(t, { configHome: client.configHome })), after);
});

test('a squiggled word that is mended by hand is learnt, however it is done', async (t) => {
  const ways = [
    (document) => [document.backspace(6), document.type('eived the ')],
    (document) => [document.backspace(9), document.type('received.')],
    (document) => [document.backspace(1, 7), document.type('i', 7), document.caretLeft()],
    (document) => [document.replace(3, 11, 'r'), document.type('eceived', 4), document.type('it')],
  ];
  const client = await clientFor(t);
  for (const [index, mend] of ways.entries()) {
    const document = client.open('We recieved ');
    await document.diagnostics();
    mend(document);
    await document.diagnostics();
    assert.deepEqual(await habitsOf(client), [habit(index + 1, 0)]);
  }
});

test('a change of mind, another slip, and edits that were not typed teach nothing', async (t) => {
  const client = await clientFor(t, { settings: { autoCorrect: true } });
  const ways = [
    (document) => [document.backspace(9), document.type('got it ')],
    (document) => [document.backspace(3), document.type('d it ')],
    (document) => document.replace(3, 11, 'received'),
    (document) => document.write('it, definately so '),
    (document) => document.execute(Commands.fixAllSure),
  ];
  for (const edit of ways) {
    const document = client.open('We recieved ');
    await document.diagnostics();
    await edit(document);
    await document.quiet();
  }
  assert.deepEqual(await habitsOf(client), []);
});

test('a word that is left half typed and finished later, or mended into an unknown word, teaches nothing', async (t) => {
  const client = await clientFor(t);
  for (const [text, at, keys] of [
    ['It is somet', 11, 'hing'],
    ['We recieved', 5, 'zx'],
  ] as const) {
    const document = client.open(text);
    assert.equal((await document.squiggles()).length, 1);
    document.type(keys, at);
    document.caretLeft();
    await document.diagnostics();
  }
  assert.deepEqual(await habitsOf(client), []);
});

test('a stored habit is offered only if it gives known words', async (t) => {
  const entries = ['someth', 'some things', 'Zorbly'].map((meant) => habit(3, 0, 'somet', meant));
  const files = { 'stet/habits.json': JSON.stringify({ version: 1, entries }), [DICTIONARY]: 'Zorbly\n' };
  const fixes = await (await clientFor(t, { configHome: sandbox(files) })).open('It is somet new.').fixes('somet');
  assert.deepEqual(
    entries.map(({ meant }) => fixes.some((fix) => fix.toLowerCase() === meant.toLowerCase())),
    [false, true, true],
  );
});

test('an undone fix is no longer sure, unless it is redone or the undoing goes on through the word', async (t) => {
  const client = await clientFor(t, { settings: { autoCorrect: true } });
  const document = client.open('');
  await document.write('We recieved ');
  document.changeBy('undo', 'received', 'recieved');
  assert.deepEqual(await habitsOf(client), [habit(0, 1)]);
  const other = client.open('');
  await other.write('We recieved ');
  assert.equal(other.text, 'We recieved ');

  document.changeBy('redo', 'recieved', 'received');
  assert.deepEqual(await habitsOf(client), []);
  document.changeBy('undo', 'received', 'recieved');
  document.changeBy('undo', ' recieved ', '');
  assert.deepEqual(await habitsOf(client), []);
});

test('undoing a pick takes it back, and ignoring a word refuses its first fix', async (t) => {
  const client = await clientFor(t);
  const document = client.open(TEXT);
  await document.pick('recieved', 'Change to “received”');
  document.changeBy('undo', 'received', 'recieved');
  assert.deepEqual(await habitsOf(client), [habit(0, 1)]);
  await client.open('It is definately so.').pick('definately', 'Ignore “definately” in this file');
  assert.deepEqual(await habitsOf(client), [habit(0, 1, 'definately', 'definitely'), habit(0, 1)]);
});

test('a quick fix that the editor trims to one letter counts once', async (t) => {
  const client = await clientFor(t);
  client.trimsEdits = true;
  await client.open('It is definately so.').pick('definately', 'Change to “definitely”');
  assert.deepEqual(await habitsOf(client), [habit(1, 0, 'definately', 'definitely')]);
});

test('habits can be forgotten one by one or all together', async (t) => {
  const client = await clientFor(t);
  const document = client.open('We recieved it, and it is definately ours.');
  await document.pick('recieved', 'Change to “received”');
  await document.pick('definately', 'Change to “definitely”');
  await client.execute(Commands.forgetHabits, [{ typed: 'definately', meant: 'definitely' }]);
  assert.deepEqual(await habitsOf(client), [habit(1, 0)]);
  await client.execute(Commands.forgetHabits);
  assert.deepEqual(await habitsOf(await clientFor(t, { configHome: client.configHome })), []);
});

test('with stet.learnHabits off, nothing is stored', async (t) => {
  const client = await clientFor(t, { settings: { learnHabits: false } });
  await client.open(TEXT).pick('recieved', 'Change to “received”');
  await client.quit();
  assert.equal(existsSync(join(client.configHome, 'stet')), false);
});
