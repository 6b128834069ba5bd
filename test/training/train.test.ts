import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { brotliCompressSync, constants } from 'node:zlib';
import { createEngine } from '../../server/src/engine';
import { MODEL_FILES } from '../../server/src/engine/check';
import { loadModel } from '../../server/src/store/modelFiles';
import { readManifest } from '../../server/src/training/corpus/manifest';
import { STAGES } from '../../server/src/training/stages';
import { sandbox } from '../support/sandbox';
import { tinyCorpus } from './tinyCorpus';

/** Runs the training command. `--ignore-scripts` skips its build, which would rewrite what other tests are running. */
function train(files: Record<string, string | Uint8Array>, ...stages: string[]) {
  const [corpus, model, work] = [sandbox(files), sandbox(), sandbox()];
  const command = `npm run train --ignore-scripts -- --corpus "${corpus}" --model "${model}" --work "${work}"`;
  return {
    model,
    report: execSync([command, '--sentence-steps 0', ...stages].join(' '), { encoding: 'utf8', stdio: 'pipe' }),
  };
}

const sha256 = (bytes: string | Uint8Array) => createHash('sha256').update(bytes).digest('hex');
const checksums = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((file) => [file, sha256(readFileSync(join(folder, file)))]));

const files = tinyCorpus();
let first: ReturnType<typeof train>;
before(() => (first = train(files)));

test('one command runs every stage, and writes the files of a model and no others', () => {
  assert.deepEqual(first.report.match(/^\w+(?=: done in)/gm), Object.keys(STAGES));
  assert.deepEqual(readdirSync(first.model).sort(), MODEL_FILES.map((name) => `${name}.bin`).sort());
});

test('a second training gives the same bytes, even from a compressed corpus', () => {
  const quick = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };
  const compressed = Object.entries(files).map(([path, text]) => [`${path}.br`, brotliCompressSync(text, quick)]);
  assert.deepEqual(checksums(train(Object.fromEntries(compressed)).model), checksums(first.model));
});

test('the model that it gives corrects a typo, and leaves right text alone', () => {
  const review = createEngine(loadModel(first.model)).review();
  const firstFixes = (text: string) => {
    const paragraph = review.addParagraph();
    paragraph.setText(text);
    paragraph.judge();
    return paragraph.findings().map(({ verdict, typed, fixes }) => `${verdict} ${typed}→${fixes[0]?.text}`);
  };
  assert.deepEqual(firstFixes('The teacher opened the small widnow near the station.'), ['suggest widnow→window']);
  assert.deepEqual(firstFixes('The teacher opened the small window near the station.'), []);
});

test('a trained file is refused among those of another lexicon', () => {
  const mixed = sandbox();
  cpSync('server/model', mixed, { recursive: true });
  cpSync(join(first.model, 'ngrams.bin'), join(mixed, 'ngrams.bin'));
  assert.throws(() => loadModel(mixed), /ngrams\.bin is damaged: it was compiled with another lexicon\.bin/);
});

test('the tiny corpus has the files that the manifest lists', () => {
  assert.deepEqual(Object.keys(files).sort(), [...readManifest().keys()].sort());
});

test('training reports each file that is not as the manifest lists it', () => {
  const { report } = train({ 'projects.tsv': 'changed', 'prose/edited-added.txt': 'added' }, 'manifest');
  assert.ok(report.includes(`projects.tsv has changed: its SHA-256 is ${sha256('changed')}`));
  assert.ok(report.includes(`prose/edited-added.txt is new: its SHA-256 is ${sha256('added')}`));
  assert.ok(report.includes('lexicon/scowl.tsv is missing'));
});

test('a stage names what it lacks', () => {
  assert.throws(() => train(files, 'ngrams'), /lexicon\.bin is missing: run the earlier stages first/);
});

test('the sentence model names the Python that it lacks, and the ways round', () => {
  assert.throws(
    () => train(files, '--sentence-steps 1 --python no-such-python sentenceData sentence'),
    /needs Python with PyTorch, and "no-such-python" gave: .*ENOENT.*--python.*--sentence-steps 0/,
  );
});
