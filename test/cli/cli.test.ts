import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../scripts/project';
import { DICTIONARY, installationWithoutModel, sandbox } from '../support/sandbox';

const TYPO = 'Hello.\n\n🎉 We recieved the parcel.\n';

function stet(cwd: string, commandLine: string, installation = ROOT) {
  const args = [join(installation, 'dist', 'cli.js'), ...commandLine.split(' ').filter(Boolean)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env: { ...process.env, XDG_CONFIG_HOME: cwd }, encoding: 'utf8' });
  return { status, stdout, stderr };
}

test('check exits 0 in silence when there are only hints, code and dictionary words', () => {
  const folder = sandbox({
    'hint.txt': 'We met Zbrowxilak at the station.', 'code.MD': '~~~\nWe recieved it.\n~~~\n', 'empty.txt': '',
    'known.txt': 'It is definately late.', [DICTIONARY]: 'definately\n',
  });
  assert.deepEqual(stet(folder, 'check hint.txt code.MD known.txt empty.txt'), { status: 0, stdout: '', stderr: '' });
  assert.deepEqual(JSON.parse(stet(folder, 'check --format json hint.txt').stdout), []);
});

test('check exits 1 and gives the place of each finding, counted from 1', () => {
  const folder = sandbox({ 'a.txt': TYPO });
  const { status, stdout } = stet(folder, 'check a.txt');
  assert.equal(status, 1);
  assert.match(stdout, /^a\.txt:3:7: recieved → received.*\n$/);
  const [{ suggestions, ...place }] = JSON.parse(stet(folder, 'check --format json a.txt').stdout);
  assert.deepEqual(place, { file: 'a.txt', line: 3, column: 7, text: 'recieved' });
  assert.equal(suggestions[0], 'received');
});

test('a file that cannot be read exits 2, and the others are still checked', () => {
  const folder = sandbox({ 'a.txt': TYPO, 'image.png': Buffer.from([0x89, 0x50, 0, 0, 0xff]) });
  const { status, stdout, stderr } = stet(folder, 'check gone.txt image.png . a.txt');
  assert.equal(status, 2);
  assert.match(stdout, /recieved/);
  assert.deepEqual(stderr.trim().split('\n'), [
    'Cannot read gone.txt: no such file or directory.', 'Cannot read image.png: it is a binary file.', 'Cannot read .: it is a folder.',
  ]);
});

test('a wrong command line exits 2, and help exits 0', () => {
  const folder = sandbox({ 'a.txt': TYPO });
  for (const commandLine of ['', 'check', 'chekc a.txt', 'check --format xml a.txt']) {
    const { status, stderr } = stet(folder, commandLine);
    assert.equal(status, 2, commandLine);
    assert.notEqual(stderr, '');
  }
  assert.equal(stet(folder, '--help').status, 0);
});

test('a missing model exits 2 with one line that names it', () => {
  const { folder, model } = installationWithoutModel();
  const { status, stderr } = stet(sandbox({ 'a.txt': TYPO }), 'check a.txt', folder);
  assert.equal(status, 2);
  assert.ok(stderr.includes(model), stderr);
  assert.equal(stderr.trim().split('\n').length, 1);
});

test('fix changes the typos and no other byte', () => {
  const text = '\uFEFF# Notes\r\n\r\n🎉 We **recieved** `recieved`, and it’s definately right.  ';
  const folder = sandbox({ 'a.md': text });
  assert.deepEqual(stet(folder, 'fix a.md'), { status: 0, stdout: '', stderr: 'a.md: fixed 2 typos\n' });
  assert.equal(readFileSync(join(folder, 'a.md'), 'utf8'), text.replace('recieved', 'received').replace('definately', 'definitely'));
});

test('fix does not write a file that is clean or that it cannot decode', () => {
  const folder = sandbox({ 'clean.txt': 'All is well.', 'latin.txt': Buffer.from('We recieved a caf\xc3\xa9 \xe9.', 'latin1') });
  const identities = () => ['clean.txt', 'latin.txt'].map((name) => statSync(join(folder, name)).ino);
  const before = identities();
  assert.equal(stet(folder, 'fix clean.txt latin.txt').status, 2);
  assert.deepEqual(identities(), before);
});
