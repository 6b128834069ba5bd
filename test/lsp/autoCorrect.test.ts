import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Commands } from '../../shared/messages';
import { hasLagPassed } from '../../server/src/document/typist/readiness';
import { clientFor } from '../support/lspClient';
import { sandbox } from '../support/sandbox';

const ON = { settings: { autoCorrect: true } };

async function typed(client, keys: string, languageId?: string) {
  const document = client.open('', languageId);
  await document.write(keys);
  return document;
}

test('it is off by default, and comes on without a restart', async (t) => {
  const client = await clientFor(t);
  const document = await typed(client, 'We recieved it, ');
  client.configure({ autoCorrect: true });
  await document.write('and it is definately good.');
  assert.equal(document.text, 'We recieved it, and it is definitely good.');
});

test('a sure fix is applied by any separator, and not before', async (t) => {
  const client = await clientFor(t, ON);
  for (const separator of [' ', '.', ',', '!', '?', ';', ':', ')', '"', '\n', '\t']) {
    const document = await typed(client, 'We recieved');
    assert.equal(document.text, 'We recieved');
    await document.write(separator);
    assert.equal(document.text, `We received${separator}`);
  }
});

test('a bracket that the editor adds does not end the word, and typing over it does', async (t) => {
  const document = await typed(await clientFor(t, ON), 'It is late ');
  document.replace(11, 11, '()');
  document.type('we recieved', 12);
  document.caretLeft();
  assert.equal(await document.quiet(), 'It is late (we recieved)');
  document.replace(23, 24, ')');
  assert.equal(await document.quiet(), 'It is late (we received)');
});

test('a real word waits for the lag or the end of its sentence', async (t) => {
  const habits = JSON.stringify({ version: 1, entries: [{ typed: 'the the', meant: 'the', taken: 10, refused: 0 }] });
  const document = await typed(
    await clientFor(t, { ...ON, configHome: sandbox({ 'stet/habits.json': habits }) }),
    'She opened the the door ',
  );
  assert.equal(document.text, 'She opened the the door ');
  await document.write('of the old house at the end ');
  assert.equal(document.text, 'She opened the door of the old house at the end ');
  assert.deepEqual(
    [' one two ', ' one two three', ' one.', ' 3.5', '\n', '\n\n'].map((after) => hasLagPassed(after, 3)),
    [false, false, true, false, false, true],
  );
});

test('however keys and refusals fall among the edits, the text comes out right', async (t) => {
  const client = await clientFor(t, ON);
  await fc.assert(
    fc.asyncProperty(fc.infiniteStream(fc.nat(3)), fc.boolean(), async (dice, trimsEdits) => {
      const keys = [...'We recieved the parcel, becuase it is definately ours. '];
      const document = client.open('');
      client.trimsEdits = trimsEdits;
      client.takesEdit = () => {
        if (keys.length > 0 && dice.next().value > 0) document.type(keys.shift());
        return true;
      };
      while (keys.length > 0) {
        document.type(keys.shift());
        if (dice.next().value === 0) await document.hover(0);
      }
      await document.diagnostics();
      assert.equal(await document.quiet(), 'We received the parcel, because it is definitely ours. ');
    }),
    { seed: 4, numRuns: 25 },
  );
});

test('a refused fix is offered again while the typo stands, so a fast typist gets what a slow one does', async (t) => {
  const client = await clientFor(t, ON);
  const keys = 'The council said that we recieved it. ';
  const slow = await typed(client, keys);
  client.takesEdit = () => false;
  const fast = await typed(client, keys.trimEnd());
  client.takesEdit = () => true;
  await fast.write(' ');
  assert.deepEqual([slow.text, fast.text], Array(2).fill(keys.replace('recieved', 'received')));
});

test('keys that arrive in one batch are corrected too, and the word being typed stays spared', async (t) => {
  const document = (await clientFor(t, ON)).open('');
  await document.diagnostics();
  document.change(
    ...[...'We recieved the parc'].map((text, character) => {
      const at = { line: 0, character };
      return { range: { start: at, end: at }, text };
    }),
  );
  assert.equal(await document.quiet(), 'We received the parc');
  assert.deepEqual(await document.diagnostics(), []);
});

test('an editor that refuses everything is not pestered', async (t) => {
  const client = await clientFor(t, ON);
  client.takesEdit = () => false;
  await typed(client, 'We recieved ');
  assert.equal(client.editsOffered, 3);
});

test('what was opened, pasted, redone or written by another program is left alone', async (t) => {
  const client = await clientFor(t, ON);
  const document = client.open('We recieved');
  await document.write(' it. ');
  document.replace(16, 16, 'It is definately');
  await document.write(' ours, and we recieved');
  for (const cause of ['redo', 'other']) {
    document.replace(document.text.length, document.text.length, '§');
    document.changeBy(cause, '§', ' ');
    document.backspace(1);
  }
  assert.equal(await document.quiet(), 'We recieved it. It is definately ours, and we recieved');
});

test('a separator that was not typed ends no word', async (t) => {
  const client = await clientFor(t, ON);
  for (const cause of ['undo', 'redo', 'other']) {
    const document = await typed(client, 'We recieved');
    client.notify('stet/notTyped', { uri: document.uri, version: document.version + 1, cause });
    await document.write(' it ');
    assert.equal(document.text, 'We recieved it ');
  }
});

test('code is left alone, even before its closing mark is typed', async (t) => {
  const client = await clientFor(t, ON);
  for (const code of [
    'Run `we recieved it` now. ',
    '```\nwe recieved it\n',
    'See [it](we recieved it) now. ',
    'So $x recieved y$ holds. ',
  ]) {
    assert.equal((await typed(client, code, 'markdown')).text, code);
  }
  assert.equal(
    (await typed(client, 'For `code` and $5 we recieved ', 'markdown')).text,
    'For `code` and $5 we received ',
  );
});

test('the hover says what was typed, wherever the word has moved', async (t) => {
  const document = await typed(await clientFor(t, ON), 'We recieved it');
  document.replace(0, 0, 'Good news!\n');
  assert.deepEqual((await document.hover(16)).contents, { kind: 'plaintext', value: 'Stet: you typed “recieved”.' });
  assert.equal(await document.hover(1), null);
});

test('a word that is put back stays, whether or not habits are learnt or the editor reports the undo', async (t) => {
  const putBack = [
    (document) => document.changeBy('undo', 'received', 'recieved'),
    (document) => document.replace(3, 11, 'recieved'),
    (document) => [document.backspace(6), document.type('ieved ')],
  ];
  const client = await clientFor(t, { settings: { autoCorrect: true, learnHabits: false } });
  for (const undo of putBack) {
    const document = await typed(client, 'We recieved ');
    undo(document);
    await document.write('it, and you recieved it. ');
    assert.equal(document.text, 'We recieved it, and you recieved it. ');
  }
  assert.deepEqual(await client.execute(Commands.showHabits), []);
});
