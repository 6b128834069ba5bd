// A floor on accuracy, over model-labelled sentences that were written for this test and that no training reads.
// The errors are plain ones, so the figures say nothing of real text: they only show when a change has broken a part.
// Each floor lies a row or two under the committed model's figure, so that a loss of quality fails here.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { asDocuments } from '../../server/src/evaluation/documents';
import { type Miss, score, squigglesOf } from '../../server/src/evaluation/score';
import { row } from '../support/labelledRows';
import { engineWith } from '../support/markedText';

const LANGUAGES = { everyday: 'plaintext', technical: 'markdown', comments: 'c', grammar: 'markdown' };
/** The percentage of each kind of error whose right fix must come first. */
const MIN_FIRST = {
  nonword: 98,
  realword: 94,
  runon: 92,
  split: 90,
  doubled: 95,
  compound: 73,
  hyphen: 83,
  omitted: 66,
  extra: 40,
};
const MIN_SURE_NONWORDS = 92;
/** These are counts over all the sentences. */
const MAX_FALSE_ALARMS = 3;
const MAX_WRONG_SURE_FIXES = 0;

const rows = Object.entries(LANGUAGES).flatMap(([name, languageId]) =>
  readFileSync(`test/engine/labelled/${name}.txt`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => ({ ...row(line), languageId })),
);
const misses: Miss[] = [];
const result = score(engineWith(), rows, (miss) => misses.push(miss));

const listed = (kind?: string) =>
  misses
    .filter(({ error }) => error?.kind === kind)
    .map(({ text, finding }) => `${text} (${finding ? `${finding.typed}→${finding.fixes[0]?.text}` : 'not found'})`)
    .join('\n');

for (const [kind, floor] of Object.entries(MIN_FIRST)) {
  test(`the right fix comes first for at least ${floor}% of ${kind} errors`, (t) => {
    const { first, errors } = result.kinds[kind];
    t.diagnostic(`${first} of ${errors}`);
    assert.ok((100 * first) / errors >= floor, `These were missed:\n${listed(kind)}`);
  });
}

test(`at least ${MIN_SURE_NONWORDS}% of non-words have a sure fix, and sure fixes are right`, (t) => {
  const { sure, errors } = result.kinds.nonword;
  t.diagnostic(`${sure} of ${errors}; ${result.sureWrong} wrong, and ${result.sureOnClean} on right text`);
  assert.ok((100 * sure) / errors >= MIN_SURE_NONWORDS);
  assert.ok(result.sureWrong + result.sureOnClean <= MAX_WRONG_SURE_FIXES);
});

test('a long document that is otherwise right does not mute the errors in it', (t) => {
  const right = readFileSync('test/engine/prose/clean.md', 'utf8');
  const subtle = rows.filter(
    ({ languageId, edits }) => languageId !== 'c' && edits.length > 0 && edits.every(({ kind }) => kind === 'realword'),
  );
  const alone = score(engineWith(), subtle).all.first;
  const groups = Array.from({ length: Math.ceil(subtle.length / 6) }, (_, i) => subtle.slice(6 * i, 6 * i + 6));
  const documents = groups.flatMap((group) => asDocuments([{ text: `${right}\n${right}`, edits: [] }, ...group]));
  const { first } = score(engineWith(), documents).all;
  t.diagnostic(`${first}, and ${alone} alone`);
  assert.ok(first >= 0.92 * alone);
});

test('a fix in text at rest needs more certainty than auto-correct does', () => {
  const squiggles = rows.flatMap(({ text, languageId }) => squigglesOf(engineWith(), text, languageId));
  const atRest = squiggles.filter(({ sureAtRest }) => sureAtRest);
  assert.ok(atRest.length > 0 && atRest.every(({ sure }) => sure));
  assert.ok(atRest.length < squiggles.filter(({ sure }) => sure).length);
});

test('right sentences, with their names and jargon, are seldom flagged', (t) => {
  t.diagnostic(`${result.falseAlarms} in ${result.words} words`);
  assert.ok(result.falseAlarms <= MAX_FALSE_ALARMS, `These were flagged:\n${listed()}`);
});
