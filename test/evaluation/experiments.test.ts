import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { throughChannel } from '../../server/src/evaluation/experiments/generatedErrors';
import { applyEdits } from '../../server/src/text/labelledRows';
import { align, expectedSteps } from '../../server/src/training/errors/alignment';
import { Random } from '../../server/src/training/random';
import { stet } from '../cli/stet';
import { smallCorpus } from './ownData';

const corpus = smallCorpus();

/** The rows of each of its tables. */
function run(experiment: string) {
  const { stdout, stderr } = stet(corpus, `eval --format json --corpus . --experiment ${experiment}`);
  assert.equal(stderr, '');
  return Object.values(JSON.parse(stdout)) as Record<string, never>[][];
}

test('purview: the right context finds a real-word error, and the result is plotted', () => {
  const [, byLag] = run('purview --plots plots');
  assert.equal(byLag.at(-1)['real words'], 50);
  assert.ok(byLag.at(-1).generated >= byLag[0].generated);
  assert.equal(readFileSync(join(corpus, 'plots', 'lag.svg'), 'utf8').match(/<polyline points="\d/g).length, 3);
});

test('timing: a non-word is mended at once, and a real word later', () => {
  const [byWait] = run('timing');
  assert.deepEqual([byWait[0]['non-words'], byWait[0]['real words'], byWait.at(-1)['real words']], [100, 0, 50]);
});

test('candidates: an error that is not found is never offered a fix', () => {
  const { real, Birkbeck } = run('candidates')[0].at(-1);
  assert.deepEqual({ real, Birkbeck }, { real: 80, Birkbeck: 100 });
});

test('recovery: only the error rules mend an error of several letters', () => {
  const { rules, trigrams } = run('recovery')[0].at(-1);
  assert.deepEqual({ rules, trigrams }, { rules: 100, trigrams: 50 });
});

test('graph: over half of the transitions are saved', () => {
  assert.ok(run('graph')[0].at(-1).saved > 50);
});

test('channel: each check narrows the candidates, and only the seed changes the figures', () => {
  const tables = run('channel');
  const [all, segments, parse] = tables[1].map(({ bits }) => bits);
  assert.ok(all >= segments && segments > parse);
  assert.deepEqual(run('channel --seed 1'), tables);
  assert.notDeepEqual(run('channel --seed 2'), tables);
});

test('lattice: sharing the work changes no parse', () => {
  const anywhere = run('lattice')[0].at(-1);
  assert.equal(anywhere['same parses'], 100);
  assert.ok(anywhere['times fewer tokens parsed'] > 1);
});

test('decoders: n-grams mend more than no decoder does', () => {
  const recall = Object.fromEntries(
    run('decoders')[0]
      .filter(({ verdict }) => verdict === 'none')
      .map(({ decoder, total }) => [decoder, parseFloat(total)]),
  );
  assert.ok(recall.ngram > recall.none);
});

test('costs: both estimations mend a transposition like those that they learnt from', () => {
  assert.deepEqual(
    run('costs')[0]
      .slice(1)
      .map((figures) => [figures.costs, figures['real, whole engine']]),
    [
      ['Viterbi EM', 100],
      ['Baum-Welch', 100],
    ],
  );
});

test('forward-backward shares an error among the places where it could have been made', () => {
  const pair = { meant: 'ball', typed: 'bal' };
  const costOf = (meant, typed, { meantStart }) =>
    meant === 'l' && typed === '' ? -Math.log(meantStart === 2 ? 0.03 : 0.01) : Infinity;
  assert.deepEqual(
    align(pair, costOf).map(({ meantStart }) => meantStart),
    [2],
  );
  assert.deepEqual(
    expectedSteps(pair, costOf).map(([{ meantStart }, chance]) => [meantStart, chance.toFixed(2)]),
    [
      [2, '0.75'],
      [3, '0.25'],
    ],
  );
  assert.deepEqual(expectedSteps({ meant: 'ball', typed: 'bell' }, costOf), []);
});

test("the channel's edits always give back what was sent", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[a-d .]{0,30}$/), fc.nat(), (clean, seed) => {
      const { text, edits } = throughChannel(clean, 0.2, 'xy ', new Random(seed));
      assert.equal(applyEdits(text, edits), clean);
    }),
    { seed: 1 },
  );
});
