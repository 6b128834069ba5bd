import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { asDocuments } from '../../server/src/evaluation/documents';
import { parseRows } from '../../server/src/text/labelledRows';
import { stet } from '../cli/stet';
import { jsonLines, row } from '../support/labelledRows';
import { sandbox } from '../support/sandbox';
import { ROWS } from './ownData';

const folder = sandbox({
  'rows.jsonl': jsonLines(ROWS),
  'clash.jsonl': jsonLines([ROWS[0], row('The price of these apples «have→has:realword» risen again.')]),
  'sources.jsonl': jsonLines([
    { ...row('Each parcel is kept.'), source: 'one' },
    { ...ROWS[0], source: 'one' },
    { ...row('// It was «recieved→received:nonword» today.'), source: 'one', register: 'comments' },
    { ...ROWS[1], source: 'two' },
  ]),
  'alarm.jsonl': jsonLines([row('We recieved four boxes.')]),
  'typo.jsonl': jsonLines([ROWS[0]]),
  'broken.jsonl': `${jsonLines(ROWS.slice(0, 1))}{ "text": "Hi", "edits": [{ "start": 0, "end": 9 }] }\n`,
  'keys.jsonl': jsonLines([
    { event: 'start', version: 1 },
    { event: 'open', document: 1, languageId: 'plaintext', text: 'We recieved' },
    { event: 'edit', document: 1, start: 11, end: 11, text: ' ', cause: 'key', caret: 12 },
    { event: 'edit', document: 1, start: 3, end: 11, text: 'received', cause: 'stet' },
    { event: 'choice', document: 1, how: 'picked', typed: 'recieved', meant: 'received' },
  ]),
});
const figures = (args: string) => JSON.parse(stet(folder, `eval --format json ${args}`).stdout);
const recalls = (args: string) => Object.fromEntries(figures(args).errors.map(({ kind, recall }) => [kind, recall]));

test('eval gives recall by kind of error', () => {
  assert.deepEqual(recalls('rows.jsonl'), { nonword: 100, realword: 50, runon: 100, split: 100, all: 80 });
});

test('a squiggle on text labelled as right is a false alarm', () => {
  const [{ words, falseAlarms }] = figures('alarm.jsonl').squiggles;
  assert.deepEqual({ words, falseAlarms }, { words: 4, falseAlarms: 250 });
});

test('--documents joins the rows of a source, and keeps their errors in place', () => {
  assert.deepEqual(recalls('--documents sources.jsonl'), { nonword: 100, runon: 100, all: 100 });
  const texts = asDocuments(parseRows(readFileSync(join(folder, 'sources.jsonl'), 'utf8').split('\n'), 'rows'));
  assert.deepEqual(
    texts.map(({ languageId, edits }) => [languageId, edits.length]),
    [
      ['markdown', 1],
      ['c', 1],
      ['markdown', 1],
    ],
  );
});

test('--bands gives the share of squiggles that are true, by their confidence', () => {
  const { squiggles, true: share } = figures('--bands alarm.jsonl alarm.jsonl typo.jsonl').confidence.at(-1);
  assert.deepEqual([squiggles, share], [3, 33.3]);
});

test('--misses lists the errors that were not mended', () => {
  assert.deepEqual(figures('rows.jsonl --misses').misses, [
    { kind: 'realword', wanted: 'cat', got: '', context: 'I saw the «dog» yesterday.' },
  ]);
});

test('--without all context, non-words are still mended and a clash of agreement is not', () => {
  assert.equal(recalls('clash.jsonl').realword, 100);
  const { nonword, realword } = recalls('clash.jsonl --without ngrams network tags parser fit');
  assert.deepEqual({ nonword, realword }, { nonword: 100, realword: 0 });
});

test('--ablate leaves out each source in turn, at no more false alarms', () => {
  const rows = figures('rows.jsonl --ablate')['recall by source'];
  assert.deepEqual(
    rows.map(({ sources }) => sources.replace('without ', '')),
    ['all', 'ngrams', 'network', 'tags', 'parser', 'fit', 'tags, parser, fit'],
  );
  for (const { nonword, falseAlarms } of rows)
    assert.deepEqual({ nonword, falseAlarms }, { nonword: 100, falseAlarms: 0 });
});

test('--replay compares the fixes with what the writer chose', () => {
  const [{ edits, keys, choices, choiceFirst }] = figures('--replay keys.jsonl').replay;
  assert.deepEqual({ edits, keys, choices, choiceFirst }, { edits: 2, keys: 1, choices: 1, choiceFirst: 100 });
});

test('explain shows the candidates, the segments and the finding', () => {
  const { stdout } = stet(folder, ['explain', 'She cut the rope witha knife.']);
  assert.match(stdout, /\| witha +\| witha +\| typed/);
  assert.match(stdout, /\| with a +\| spelling/);
  assert.match(stdout, /knife\/NN/);
  assert.match(stdout, /\| suggest +\| run-on/);
});

for (const [args, cause] of Object.entries({
  '': /Give one of these/,
  'rows.jsonl --replay keys.jsonl': /Give one of these/,
  'broken.jsonl': /broken\.jsonl:2: a row needs/,
  'rows.jsonl --sensitivity 2': /from 0 to 1/,
  'rows.jsonl --without luck': /Allowed choices/,
  'rows.jsonl --seed 2': /need --experiment/,
  '--replay rows.jsonl': /not the start of a keystroke log/,
  '--experiment recovery': /needs --corpus/,
  '--experiment recovery --corpus nowhere': /The corpus has no errors/,
  '--experiment channel --corpus nowhere': /nowhere.prose/,
  '--experiment graph --corpus . --seed x': /whole number/,
  '--experiment graph --corpus . --ablate': /cannot be used with/,
})) {
  test(`eval ${args} is refused with its cause`, () => {
    const { status, stdout, stderr } = stet(folder, `eval ${args}`);
    assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
    assert.match(stderr, cause);
  });
}
