// A floor on accuracy, over model-labelled sentences that were written for this test and that no training reads.
// The errors are plain ones, so the figures say nothing of real text: they only show when a change has broken a part.
// Each floor lies well under the committed model's figure, so that a retrained model passes without an edit here.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { type Miss, score, squigglesOf } from '../../server/src/evaluation/score';
import { row } from '../support/labelledRows';
import { engineWith } from '../support/markedText';

const LANGUAGES = { everyday: 'plaintext', technical: 'markdown', comments: 'c' };
/** The percentage of each kind of error whose right fix must come first. */
const MIN_FIRST = { nonword: 95, realword: 72, runon: 80, split: 70, doubled: 90 };
const MIN_SURE_NONWORDS = 80;
/** These are counts over all the sentences. */
const MAX_FALSE_ALARMS = 10;
const MAX_WRONG_SURE_FIXES = 1;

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
