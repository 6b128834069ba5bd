import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { clientFor } from '../support/lspClient';

const TEXT = 'We recieved the parcel, and it is definately ours.';

test('Fix Last Typo takes the nearest squiggle before the caret', async (t) => {
  const document = (await clientFor(t)).open(TEXT);
  assert.equal(await document.execute(Commands.fixLastTypo, 2), null);
  await document.execute(Commands.fixLastTypo, TEXT.indexOf('and'));
  assert.equal(document.text, TEXT.replace('recieved', 'received'));
  await document.execute(Commands.fixLastTypo);
  assert.equal(document.text, 'We received the parcel, and it is definitely ours.');
});

test('it prefers the word at the caret, wherever in it the caret is and even if it has just been typed', async (t) => {
  const client = await clientFor(t);
  const far = `We recieved it.${'\n'.repeat(80)}It is `;
  for (const into of [0, 4, 10]) {
    const document = client.open(`${far}definately ours.`);
    await document.execute(Commands.fixLastTypo, far.length + into);
    assert.equal(document.text, `${far}definitely ours.`);
  }
  for (const [before, typed, meant] of [
    [far, 'definately', 'definitely'],
    [far, 'definitel', 'definitely'],
    ['We recieved it, ', 'definately', 'definitely'],
  ]) {
    const document = client.open(before);
    document.type(typed);
    await document.execute(Commands.fixLastTypo);
    assert.equal(document.text, before + meant);
  }
  const halfTyped = client.open('We recieved it, ');
  halfTyped.type('definitel');
  await halfTyped.execute(Commands.fixLastTypo);
  assert.deepEqual([halfTyped.text, await halfTyped.squiggles()], ['We received it, definitel', []]);
});

test('pressing again goes through the other fixes and back to the original, and only the last choice is learnt', async (t) => {
  const client = await clientFor(t);
  const document = client.open('We recieved the parcel');
  const fixes = await document.fixes('recieved');
  assert.ok(fixes.length > 1);
  for (const word of [...fixes, 'recieved']) {
    await document.execute(Commands.fixLastTypo);
    assert.equal(document.text, `We ${word} the parcel`);
  }
  assert.deepEqual(await client.execute(Commands.showHabits), [
    { typed: 'recieved', meant: 'received', taken: 0, refused: 1 },
  ]);
  await document.execute(Commands.fixLastTypo);
  assert.deepEqual(await client.execute(Commands.showHabits), [
    { typed: 'recieved', meant: 'received', taken: 1, refused: 0 },
  ]);
});

test('two quick presses are two steps, and a key in between starts on the typo before', async (t) => {
  const client = await clientFor(t);
  const quick = client.open('We recieved the parcel');
  const [, second] = await quick.fixes('recieved');
  await Promise.all([quick.execute(Commands.fixLastTypo), quick.execute(Commands.fixLastTypo)]);
  assert.equal(quick.text, `We ${second} the parcel`);

  const document = client.open('It is late becuase it is definately far.');
  await document.execute(Commands.fixLastTypo);
  document.type(' ');
  await document.execute(Commands.fixLastTypo);
  assert.equal(document.text, 'It is late because it is definitely far. ');
});

test('it passes over a half-typed word, survives a key that gets in first, and takes the word just typed if there is no other', async (t) => {
  const client = await clientFor(t);
  const document = client.open('');
  document.type('We recieved the par');
  client.takesEdit = () => (client.editsOffered === 1 && document.type('c'), true);
  await document.execute(Commands.fixLastTypo);
  assert.equal(document.text, 'We received the parc');
  document.type('el, definately');
  await document.execute(Commands.fixLastTypo);
  assert.equal(document.text, 'We received the parcel, definitely');
});

test('it keeps to the typo that it chose, though the keys that get in first finish another at the caret', async (t) => {
  const client = await clientFor(t);
  const document = client.open('');
  document.type('We recieved it, def');
  client.takesEdit = () => (client.editsOffered === 1 && document.type('inately '), true);
  await document.execute(Commands.fixLastTypo);
  assert.equal(document.text, 'We received it, definately ');
});

test('each press says what it did, and which choice that is', async (t) => {
  const client = await clientFor(t);
  const document = client.open('We recieved the parcel');
  const fixes = await document.fixes('recieved');
  for (let presses = 0; presses <= fixes.length; presses++) await document.execute(Commands.fixLastTypo);
  assert.deepEqual(client.changes, [
    ...fixes.map((fix, index) => `recieved → ${fix}, ${index + 1} of ${fixes.length}`),
    `${fixes.at(-1)} → recieved, as typed`,
  ]);
  assert.deepEqual(client.messages, []);
});

test('a second press that a key overtakes still goes to the second fix, and not to another typo', async (t) => {
  const client = await clientFor(t);
  const document = client.open('It is definately true that we recieved the parcel');
  const [, second] = await document.fixes('recieved');
  client.takesEdit = () => (client.editsOffered === 2 && document.type('s'), true);
  await document.execute(Commands.fixLastTypo);
  await document.execute(Commands.fixLastTypo);
  assert.equal(document.text, `It is definately true that we ${second} the parcels`);
});

test('Fix the Typo Before leaves the last as it stands, even as typed, and Fix Last Typo then cycles the earlier one', async (t) => {
  const document = (await clientFor(t)).open('We recieved it becuase it is definately ours.');
  const [, second] = await document.fixes('recieved');
  while ((await document.execute(Commands.fixLastTypo)) !== 'definately');
  assert.equal(await document.execute(Commands.fixTypoBefore), 'because');
  assert.equal(await document.execute(Commands.fixTypoBefore), 'received');
  assert.equal(await document.execute(Commands.fixTypoBefore), null);
  await document.execute(Commands.fixLastTypo);
  assert.equal(document.text, `We ${second} it because it is definately ours.`);
});

test('pressed first, Fix the Typo Before starts on the last typo', async (t) => {
  assert.equal(await (await clientFor(t)).open(TEXT).execute(Commands.fixTypoBefore), 'definitely');
});

test('Fix All Sure Typos makes one edit, and gives the count', async (t) => {
  const client = await clientFor(t);
  const document = client.open(TEXT);
  assert.deepEqual([await document.execute(Commands.fixAllSure), await document.execute(Commands.fixAllSure)], [2, 0]);
  assert.equal(document.text, 'We received the parcel, and it is definitely ours.');
  assert.equal(client.editsOffered, 1);
});

test('next and previous typo go round', async (t) => {
  const client = await clientFor(t);
  const document = client.open(TEXT);
  const from = async (command, caret) => (await document.execute(command, caret)).start.character;
  assert.deepEqual(
    [await from(Commands.nextTypo, 0), await from(Commands.nextTypo, 11), await from(Commands.nextTypo, 44)],
    [3, 34, 3],
  );
  assert.deepEqual([await from(Commands.previousTypo, 34), await from(Commands.previousTypo, 3)], [3, 34]);
  assert.equal(await client.open('All is well.').execute(Commands.nextTypo), null);
});

test('a command with wrong arguments says what it takes', async (t) => {
  const client = await clientFor(t);
  await assert.rejects(client.execute(Commands.fixLastTypo, 'untitled:none'), /takes the URI of an open document/);
  await assert.rejects(client.execute(Commands.nextTypo, client.open(TEXT).uri), /takes a position/);
  await assert.rejects(client.execute(Commands.teachWord, 'zorb', ['verb']), /takes a list drawn from name, thing/);
  await assert.rejects(client.execute(Commands.forgetHabits, 'all'), /takes a list of corrections/);
});
