import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CheckedDocument } from '../../server/src/document/checkedDocument';
import { fakeEngine } from './fakeEngine';
import { open } from './helpers';

const typed = (document: CheckedDocument) => document.findings().map(({ start, end }) => document.slice(start, end));

function type(document: CheckedDocument, at: number, keys: string) {
  for (const [index, text] of [...keys].entries()) {
    document.edit({ start: at + index, end: at + index, text });
    document.setTyping(at + index + 1);
    document.check();
  }
}

test('an edit reaches the engine as new text for the same paragraph, and no other', () => {
  const { document, log } = open('markdown', '# One\n\n- two\n- three\n\nFour\n');
  log.texts.length = 0;
  type(document, 12, 's');
  assert.deepEqual(log, { added: 4, removed: 0, cuts: 0, texts: ['twos'] });
});

test('an edit in a long list, table or quote reads little of it again', () => {
  for (const part of ['- some words\n', '| some | words |\n', '> Some words\n>\n', '> 1. some words\n']) {
    const { document } = open('markdown', part.repeat(1000));
    const at = 500 * part.length + part.indexOf('words');
    document.edit({ start: at, end: at, text: 'teh ' });
    assert.equal(document.check(100), true, part);
    assert.deepEqual(typed(document), ['teh']);
  }
});

test('the word under the caret is spared until it ends or the caret leaves', () => {
  const { document } = open('markdown', '> *So* \n\nNext');
  type(document, 7, 'teh');
  assert.deepEqual(typed(document), []);
  type(document, 10, ' wrod');
  assert.deepEqual(typed(document), ['teh']);
  document.setTyping(undefined);
  document.check();
  assert.deepEqual(typed(document), ['teh', 'wrod']);
});

test('typing that only shifts findings leaves the revision alone', () => {
  const { document } = open('markdown', 'A wrod and **teh** end\n\nwrod');
  const { revision } = document;
  type(document, 7, 'more ');
  type(document, 0, 'So ');
  assert.equal(document.revision, revision);
  assert.deepEqual(typed(document), ['wrod', 'teh', 'wrod']);
});

test('an edit may change the findings of another paragraph', () => {
  const { document } = open('plaintext', 'A zorp\n\nOne ');
  assert.deepEqual(typed(document), ['zorp']);
  type(document, 12, 'zorp ');
  assert.deepEqual(typed(document), []);
});

test('findingsAt gives those that touch the span', () => {
  const { document } = open('markdown', 'teh and wrod\n\nwrod');
  const startsAt = (start: number, end: number) => document.findingsAt({ start, end }).map((finding) => finding.start);
  assert.deepEqual([startsAt(3, 3), startsAt(4, 7), startsAt(12, 14)], [[0], [], [8, 14]]);
});

test('a budget bounds the work of one check', () => {
  const { engine, log } = fakeEngine();
  const document = new CheckedDocument(engine, 'markdown', 'One wrod.\n\n'.repeat(1000));
  assert.equal(document.check(100), false);
  assert.ok(log.added < 100);
  while (!document.check(100));
  assert.equal(document.findings().length, 1000);
});

test('only a paragraph that is longer than the budget is judged in parts', () => {
  const cutsIn = (paragraph: string) => {
    const { engine, log } = fakeEngine();
    const document = new CheckedDocument(engine, 'markdown', `${paragraph}\n\n`.repeat(20));
    while (!document.check(100));
    return log.cuts;
  };
  assert.equal(cutsIn('A few words. '.repeat(3)), 0);
  assert.ok(cutsIn('A few words. '.repeat(10)) >= 20);
});

test('an edit outside the text is refused and loses nothing', () => {
  const { document } = open('plaintext', 'teh');
  assert.throws(() => document.edit({ start: 2, end: 9, text: '' }), /from 2 to 9 in a text of 3/);
  assert.deepEqual([document.text, typed(document)], ['teh', ['teh']]);
});

const ODD_RUNS = [
  '[',
  '[a](',
  '![',
  '> ',
  '- ',
  '*',
  '*a ',
  '_',
  'a`',
  '` ``',
  '<',
  '<a ',
  '<!--',
  '$',
  '$a ',
  '{{',
  '|',
  '&',
  'a',
  '[\n',
  '\r',
];

for (const languageId of ['plaintext', 'markdown']) {
  test(`${languageId}: prose after a long run of anything is still checked`, () => {
    for (const run of ODD_RUNS) {
      const text = `So\n\n${run.repeat(30_000 / run.length)} x --> ${']'.repeat(2000)}${'*'.repeat(2000)}\n\nA wrod`;
      assert.deepEqual(typed(open(languageId, text).document), ['wrod'], run);
    }
  });
}
