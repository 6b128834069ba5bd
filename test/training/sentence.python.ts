// This needs Python, so `npm test` leaves it out. `.ci/sentence` runs it.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { STAGES } from '../../server/src/training/stages';
import { sandbox } from '../support/sandbox';
import { assertMatchesTrained } from '../support/sentenceProbes';
import { tinyCorpus } from './tinyCorpus';

const STEPS = 40;
const corpus = sandbox(tinyCorpus());
const prepared = sandbox();

/** The arguments of npm for training into the subfolders of `folder`. */
const training = (folder: string, steps: number, ...stages: string[]) => [
  ...['run', 'train', '--ignore-scripts', '--', '--corpus', corpus, '--python', process.env.STET_PYTHON ?? 'python3'],
  ...['--model', join(folder, 'model'), '--work', join(folder, 'work'), '--sentence-steps', String(steps), ...stages],
];
const train = (...args: Parameters<typeof training>) =>
  execFileSync('npm', training(...args), { encoding: 'utf8', stdio: 'pipe' });
const modelIn = (folder: string) => readFileSync(join(folder, 'model', 'sentence.bin'));

function copyOf(folder: string) {
  const copy = sandbox();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

let whole: string;
let report: string;
before(() => {
  const stages = Object.keys(STAGES);
  train(prepared, 0, ...stages.slice(0, stages.indexOf('sentence')));
  whole = copyOf(prepared);
  report = train(whole, STEPS, 'sentence');
});

test('the losses of the slots and of the head fall', () => {
  for (const pattern of [/(?<=slots )[\d.]+/g, /(?<=Errors.*tags )[\d.]+/g]) {
    const losses = report.match(pattern).map(Number);
    assert.ok(losses.at(-1) < losses[0] - 0.1, losses.join());
  }
});

test('the kernel gives the costs that the trained model gave', () => assertMatchesTrained(join(whole, 'model')));

test('a run that is killed resumes, and gives the same bytes', async () => {
  const folder = copyOf(prepared);
  const run = spawn('npm', training(folder, STEPS, 'sentence'), {
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  run.stdout.on('data', (output) => String(output).includes('plantedErrors 5 of') && process.kill(-run.pid, 'SIGKILL'));
  assert.deepEqual(await once(run, 'close'), [null, 'SIGKILL']);

  const resumedAt = Number(
    train(folder, STEPS, 'sentence')
      .match(/(?<=resumed at step )\d+/g)
      ?.at(-1),
  );
  assert.ok(resumedAt >= STEPS / 4 + 5 && resumedAt < STEPS, `it resumed at step ${resumedAt}`);
  assert.ok(modelIn(folder).equals(modelIn(whole)));
});

test('a run with other settings starts afresh', () => {
  assert.match(train(copyOf(whole), 1, 'sentence'), /plantedErrors 1 of 1,/);
});
