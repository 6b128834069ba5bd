import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sureFindings } from '../../server/src/engine/findings';
import { NEOVIM } from '../support/editors';
import { clientFor } from '../support/lspClient';

const TEXT = 'We recieved the parcel from Zbrowxilak, and it is definately the right one.';

test('quick fixes come best first with their edits, and then the ways to accept the word', async (t) => {
  const document = (await clientFor(t)).open(TEXT);
  const actions = await document.actions('recieved', ['quickfix']);
  assert.equal(actions[0].title, 'Change to “received”');
  assert.equal(document.after(actions[0]), TEXT.replace('recieved', 'received'));
  assert.deepEqual(actions[0].edit.documentChanges[0].textDocument, { uri: document.uri, version: 1 });
  assert.deepEqual(
    actions.filter(({ isPreferred }) => isPreferred),
    [actions[0]],
  );
  assert.deepEqual(new Set(actions.map(({ kind }) => kind)), new Set(['quickfix']));
  assert.deepEqual(
    actions.filter(({ edit }) => !edit).map(({ title }) => title),
    ['Add “recieved” to dictionary', 'Ignore “recieved” in this file', 'Teach Stet the word “recieved”…'],
  );
});

test('right text has no actions', async (t) => {
  assert.deepEqual(await (await clientFor(t)).open(TEXT).actions('parcel'), []);
});

test('fix-all is one action with every sure fix, offered only when asked for', async (t) => {
  const document = (await clientFor(t)).open(TEXT);
  for (const kind of ['source.fixAll', 'source']) {
    const actions = await document.actions('', [kind]);
    assert.deepEqual(
      actions.map((action) => action.kind),
      ['source.fixAll'],
    );
    assert.equal(
      document.after(actions[0]),
      'We received the parcel from Zbrowxilak, and it is definitely the right one.',
    );
  }
  assert.ok((await document.actions('recieved')).every(({ kind }) => kind === 'quickfix'));
  assert.deepEqual(await document.actions('recieved', ['refactor', 'source.fixAll.eslint']), []);
});

test('an editor that declares no versioned edits gets plain ones', async (t) => {
  const document = (await clientFor(t, { editor: NEOVIM })).open(TEXT);
  const [first] = await document.actions('recieved');
  assert.equal(first.edit.changes[document.uri][0].newText, 'received');
});

test('sure fixes never overlap', () => {
  const finding = (start, end, sure = true) => ({ sure, sureAtRest: sure, fixes: [{ start, end, text: 'word' }] });
  const chosen = sureFindings([finding(0, 6), finding(4, 9), finding(10, 12, false), finding(13, 15)]);
  assert.deepEqual(
    chosen.map(({ fixes }) => fixes[0].start),
    [0, 13],
  );
});
