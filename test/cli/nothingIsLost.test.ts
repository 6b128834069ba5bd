import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { ROOT } from '../../scripts/project';
import { SIZE_LIMIT, UNDER_SIZE_LIMIT } from '../support/fileSizeLimit';
import { sandbox } from '../support/sandbox';
import { stet, TYPO } from './stet';

const CLI = join(ROOT, 'dist', 'cli.js');
const FIXED = TYPO.replace('recieved', 'received');
const LARGE = TYPO.padEnd(2 * SIZE_LIMIT, '\n');

const inFolder = (cwd: string) => ({ cwd, env: { ...process.env, XDG_CONFIG_HOME: cwd } });
const filesIn = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
const manyFiles = (count: number) =>
  sandbox(Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.txt`, TYPO])));

/** The arguments may hold redirections. */
function underSizeLimit(folder: string, commandLine: string) {
  const [shell, ...args] = [...UNDER_SIZE_LIMIT, 'sh', '-c', `"$0" "$1" ${commandLine}`, process.execPath, CLI];
  const { status, stderr } = spawnSync(shell, args, { ...inFolder(folder), encoding: 'utf8' });
  return { status, stderr };
}

test('a file that cannot be written whole is left as it was, and the others are still fixed', () => {
  const folder = sandbox({ 'large.txt': LARGE, 'small.txt': TYPO });
  assert.deepEqual(underSizeLimit(folder, 'fix .'), {
    status: 2,
    stderr: 'Cannot write large.txt: file too large.\nsmall.txt: fixed 1 typo\nChecked 1 file: 1 typo fixed, 0 left.\n',
  });
  assert.deepEqual(filesIn(folder), { 'large.txt': LARGE, 'small.txt': FIXED });
});

test('output that is cut short is a fault', () => {
  const folder = sandbox({ 'large.txt': LARGE, 'typos.txt': TYPO.repeat(200) });
  for (const command of ['fix - < large.txt', 'check --format json typos.txt', 'check typos.txt']) {
    const { status, stderr } = underSizeLimit(folder, `${command} > out`);
    assert.equal(status, 2, command);
    assert.equal(stderr.match(/^Cannot write the report: file too large\.$/gm)?.length, 1, stderr);
  }
});

test('a file with hard links is fixed under all its names', () => {
  const folder = sandbox({ 'a.txt': TYPO });
  linkSync(join(folder, 'a.txt'), join(folder, 'b.txt'));
  assert.equal(stet(folder, 'fix a.txt').status, 0);
  assert.deepEqual(filesIn(folder), { 'a.txt': FIXED, 'b.txt': FIXED });
});

test('a file with hard links is left as it was when there is no room for its backup, or for it to grow', () => {
  for (const text of [LARGE, 'The error occured on Monday.'.padEnd(SIZE_LIMIT, '\n')]) {
    const folder = sandbox({ 'a.txt': text });
    linkSync(join(folder, 'a.txt'), join(folder, 'b.txt'));
    assert.deepEqual(underSizeLimit(folder, 'fix a.txt'), {
      status: 2,
      stderr: 'Cannot write a.txt: file too large.\nChecked 0 files: 0 typos fixed, 0 left.\n',
    });
    assert.deepEqual(filesIn(folder), { 'a.txt': text, 'b.txt': text });
  }
});

for (const [signal, jobs] of [
  ['SIGINT', '1'],
  ['SIGINT', '2'],
  ['SIGTERM', '1'],
] as const) {
  test(`${signal} with --jobs ${jobs} stops fix between files, and every file that was changed is named`, async () => {
    const count = 3000;
    const folder = manyFiles(count);
    const child = spawn(
      process.execPath,
      [CLI, 'fix', '--no-progress', '--no-totals', '--jobs', jobs, '.'],
      inFolder(folder),
    );
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk)).once('data', () => child.kill(signal));
    assert.deepEqual(await once(child, 'close'), [null, signal]);
    const files = Object.entries(filesIn(folder));
    const fixed = files.filter(([, text]) => text !== TYPO);
    assert.equal(files.length, count);
    assert.ok(fixed.length < count && fixed.every(([, text]) => text === FIXED));
    assert.deepEqual(stderr.trimEnd().split('\n'), [
      ...fixed.map(([name]) => `${name}: fixed 1 typo`),
      `Stopped after ${fixed.length} of ${count} files.`,
    ]);
  });
}

test('fix finishes when nobody reads what it prints', async () => {
  for (const jobs of ['1', '2']) {
    const folder = manyFiles(20);
    const child = spawn(process.execPath, [CLI, 'fix', '--no-totals', '--jobs', jobs, '.'], inFolder(folder));
    child.stdout.destroy();
    child.stderr.destroy();
    assert.deepEqual(await once(child, 'exit'), [0, null]);
    assert.deepEqual(Object.values(filesIn(folder)), Array(20).fill(FIXED));
  }
});

test('only the hook for commit messages is handed one by pre-commit', () => {
  const hooks = parse(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'));
  const seeingMessages = hooks.filter(({ stages }) => !stages || stages.some((stage) => stage.endsWith('commit-msg')));
  assert.deepEqual(
    seeingMessages.map(({ entry }) => entry),
    ['stet check --language-id git-commit'],
  );
});
