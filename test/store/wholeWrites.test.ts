import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs, { linkSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { readTextFile, writeTextFile } from '../../server/src/store/textFile';
import { sandbox } from '../support/sandbox';

const fileOf = (others = {}) => join(sandbox({ 'a.txt': 'the old text', ...others }), 'a.txt');
const write = (path: string, text: string) => writeTextFile({ ...readTextFile(path), text });
const namesBeside = (path: string) => readdirSync(dirname(path)).sort();

function refuse(): never {
  throw Object.assign(new Error('it is in use'), { code: 'EPERM' });
}

function linkedFile(others = {}) {
  const path = fileOf(others);
  linkSync(path, join(dirname(path), 'link.txt'));
  return path;
}

test('a rename that is refused for a moment, as on Windows, is tried again', (t) => {
  const path = fileOf();
  const rename = t.mock.method(fs, 'renameSync', refuse, { times: 2 });
  write(path, 'new');
  assert.deepEqual([rename.mock.callCount(), readFileSync(path, 'utf8'), namesBeside(path)], [2, 'new', ['a.txt']]);
});

test('a rename that stays refused is an error, and leaves only the old file', (t) => {
  const path = fileOf();
  t.mock.method(fs, 'renameSync', refuse);
  assert.throws(() => write(path, 'new'), { message: `Cannot write ${path}: it is in use.` });
  assert.deepEqual([readFileSync(path, 'utf8'), namesBeside(path)], ['the old text', ['a.txt']]);
});

test("the temporary files of dead processes are cleared, but not a live one's or the user's", () => {
  const dead = spawnSync(process.execPath, ['--version']).pid;
  const kept = [`.stet-${process.pid}-live.tmp`, '.stet-notes.tmp', `a.txt.${dead}`];
  const [left, ancient] = [`.stet-${dead}-x1.tmp`, `.stet-${process.pid}-x2.tmp`];
  const path = fileOf(Object.fromEntries([...kept, left, ancient].map((name) => [name, 'text'])));
  utimesSync(join(dirname(path), ancient), 0, 0);
  write(path, 'new');
  assert.deepEqual(namesBeside(path), [...kept, 'a.txt'].sort());
});

test('a file with the longest name that the system allows can be written', () => {
  const path = join(sandbox(), 'a'.repeat(255));
  writeFileSync(path, 'old');
  write(path, 'new');
  assert.equal(readFileSync(path, 'utf8'), 'new');
});

test('a linked file that cannot be put back keeps its backup, which no later write replaces', (t) => {
  const path = linkedFile();
  t.mock.method(fs, 'ftruncateSync', refuse, { times: 2 });
  assert.throws(() => write(path, 'a text that is longer'), /the text from before it is in a\.txt\.stet-backup\.$/);
  assert.throws(() => write(path, 'new'), /a\.txt\.stet-backup\. Compare the two/);
  assert.equal(readFileSync(`${path}.stet-backup`, 'utf8'), 'the old text');
});

test('a backup that equals its file is cleared, and a linked file can shrink', () => {
  const path = linkedFile({ 'a.txt.stet-backup': 'the old text' });
  write(path, 'new');
  assert.deepEqual(namesBeside(path), ['a.txt', 'link.txt']);
  assert.equal(readFileSync(join(dirname(path), 'link.txt'), 'utf8'), 'new');
});
