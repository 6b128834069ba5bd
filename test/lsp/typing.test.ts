import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Commands } from '../../shared/messages';
import { clientFor } from '../support/lspClient';

async function halfway(t) {
  const document = (await clientFor(t)).open('');
  await document.diagnostics();
  document.type('Yesterday we recieved');
  return document;
}

test('a word is spared while it is typed, and flagged by the key that ends it', async (t) => {
  const document = await halfway(t);
  await document.diagnostics();
  assert.deepEqual(
    document.publishes.flatMap(({ diagnostics }) => diagnostics),
    [],
  );
  document.type(' ');
  assert.deepEqual(await document.squiggles(), ['recieved']);
  assert.equal(document.publishes.at(-1).version, document.version);
});

test('deleting back into a word spares it again', async (t) => {
  const document = await halfway(t);
  document.type(' ');
  document.replace(document.text.length - 1, document.text.length, '');
  assert.deepEqual(await document.squiggles(), []);
});

test('the word is judged when the caret leaves it', async (t) => {
  const document = await halfway(t);
  document.caretLeft();
  assert.deepEqual(await document.squiggles(), ['recieved']);
});

test('the word is judged when the writer types elsewhere', async (t) => {
  const document = await halfway(t);
  document.type(' ', 0);
  assert.deepEqual(await document.squiggles(), ['recieved']);
});

test('a report of the caret that a later key has overtaken is ignored', async (t) => {
  const document = await halfway(t);
  document.caretLeft(document.version - 1);
  assert.deepEqual(await document.squiggles(), []);
});

test('a report of the caret that overtakes its edit waits for it', async (t) => {
  const document = (await clientFor(t)).open('Yesterday we recieve');
  document.caretLeft(document.version + 1);
  document.type('d');
  assert.deepEqual(await document.squiggles(), ['recieved']);
});

test('a paste, a replacement and a whole new text are not typing', async (t) => {
  const document = (await clientFor(t)).open('Yesterday we ');
  document.replace(13, 13, 'recieved');
  assert.deepEqual(await document.squiggles(), ['recieved']);
  document.replace(20, 21, 's');
  assert.deepEqual(await document.squiggles(), ['recieves']);
  document.change({ text: 'It is late, definately' });
  assert.deepEqual(await document.squiggles(), ['definately']);
});

test('of several keys sent together, the last has the caret', async (t) => {
  const document = (await clientFor(t)).open('Yesterday we recie');
  const key = (character, text) => ({ range: { start: { line: 0, character }, end: { line: 0, character } }, text });
  document.change(key(18, 'v'), key(19, 'e'), key(20, 'd'));
  assert.deepEqual(await document.squiggles(), []);
});

test('with two carets both words are spared until they are left, and nothing is corrected or learnt', async (t) => {
  const client = await clientFor(t, { settings: { autoCorrect: true } });
  for (const [text, second] of [
    ['We had \nWe had ', 1],
    ['We had \n\nWe had ', 2],
  ] as const) {
    const document = client.open(text);
    await document.typeOnLines('something definately', 0, second);
    assert.deepEqual(
      document.publishes.flatMap(({ diagnostics }) => diagnostics),
      [],
    );
    document.caretLeft();
    assert.deepEqual(await document.squiggles(), ['definately', 'definately']);
    await document.typeOnLines(' recieved ', 0, second);
    assert.equal(document.text, text.replaceAll('had ', 'had something definately recieved '));
  }
  const mended = client.open('It is definitel\nIt is definitel');
  await mended.diagnostics();
  await mended.typeOnLines('y ', 0, 1);
  assert.deepEqual(await client.execute(Commands.showHabits), []);
});
