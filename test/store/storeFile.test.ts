import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../scripts/project';
import { addWord } from '../../server/src/store/userDictionary';
import { sandbox } from '../support/sandbox';
import { readWords } from '../support/storedWords';

const NOBODY = 65534;
const dictionary = () => join(sandbox({ 'words.txt': 'alpha\nbeta\n' }), 'words.txt');

for (const [step, words] of [
  ['writeSync', []],
  ['fsyncSync', []],
  ['renameSync', []],
  ['rmdirSync', ['gamma']],
] as const) {
  test(`a kill at ${step} leaves a whole file, and nothing that the next writer does not clear`, async () => {
    const path = dictionary();
    const { signal } = spawnSync(
      process.execPath,
      ['--import', 'tsx', 'test/support/killedWriter.ts', path, 'gamma', step],
      { cwd: ROOT },
    );
    assert.equal(signal, 'SIGKILL');
    assert.deepEqual(readWords(path), ['alpha', 'beta', ...words]);
    // As it will be in a few seconds.
    utimesSync(`${path}.lock`, 0, 0);
    await addWord(path, 'omega', assert.fail);
    assert.deepEqual(readWords(path), ['alpha', 'beta', ...words, 'omega']);
    assert.deepEqual(readdirSync(dirname(path)), ['words.txt']);
  });
}

test('a writer waits for the lock, and keeps what its holder wrote', async () => {
  const path = dictionary();
  mkdirSync(`${path}.lock`);
  const adding = addWord(path, 'omega', assert.fail);
  await sleep(200);
  writeFileSync(path, 'alpha\nbeta\ngamma\n');
  rmdirSync(`${path}.lock`);
  await adding;
  assert.deepEqual(readWords(path), ['alpha', 'beta', 'gamma', 'omega']);
});

test('a read-only folder gives an error that names the file and the cause, and changes nothing', async (t) => {
  // Outside the sandbox, which only its owner can enter.
  const folder = mkdtempSync(join(tmpdir(), 'stet-read-only-'));
  const path = join(folder, 'words.txt');
  await addWord(path, 'alpha', assert.fail);
  chmodSync(folder, 0o555);
  // Nothing is read-only to root.
  const isRoot = process.geteuid() === 0;
  if (isRoot) process.seteuid(NOBODY);
  t.after(() => {
    if (isRoot) process.seteuid(0);
    chmodSync(folder, 0o755);
    rmSync(folder, { recursive: true });
  });
  await assert.rejects(addWord(path, 'beta', assert.fail), { message: `Cannot write ${path}: permission denied.` });
  assert.deepEqual([readdirSync(folder), readFileSync(path, 'utf8')], [['words.txt'], 'alpha\n']);
});
