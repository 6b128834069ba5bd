import assert from 'node:assert/strict';
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, chmodSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { addWord, userDictionaryPath } from '../../server/src/store/userDictionary';
import { DICTIONARY, sandbox } from '../support/sandbox';
import { readWords } from '../support/storedWords';

const dictionaryOf = (content: string) => join(sandbox({ 'words.txt': content }), 'words.txt');

test('the dictionary is in XDG_CONFIG_HOME if that is absolute, else in ~/.config', () => {
  const folder = sandbox();
  assert.equal(userDictionaryPath({ XDG_CONFIG_HOME: folder }), join(folder, DICTIONARY));
  for (const XDG_CONFIG_HOME of [undefined, '', 'relative']) {
    assert.equal(userDictionaryPath({ XDG_CONFIG_HOME }), join(homedir(), '.config', DICTIONARY));
  }
});

test('reading passes over a byte order mark, comments, blank lines and spaces', () => {
  assert.deepEqual(readWords(dictionaryOf('\uFEFFnaïveté\r\n# names\r\n\r\n  Quillon \nzorb')), [
    'naïveté',
    'Quillon',
    'zorb',
  ]);
});

test('the first word makes the folder and the file, and nothing else', async () => {
  const folder = sandbox();
  assert.deepEqual(readWords(join(folder, DICTIONARY)), []);
  await addWord(join(folder, DICTIONARY), 'zorb', assert.fail);
  assert.deepEqual(readWords(join(folder, DICTIONARY)), ['zorb']);
  assert.deepEqual(readdirSync(join(folder, 'stet')), ['dictionary.txt']);
});

test("adding keeps the user's own lines and line ends, and adds a word once", async () => {
  const path = dictionaryOf('\uFEFF# names\r\nQuillon');
  await addWord(path, 'zorb', assert.fail);
  await addWord(path, 'zorb', assert.fail);
  assert.equal(readFileSync(path, 'utf8'), '\uFEFF# names\r\nQuillon\r\nzorb\r\n');
});

test('adding follows a link and keeps the mode', async () => {
  const target = dictionaryOf('Quillon\n');
  const link = join(sandbox(), 'link.txt');
  chmodSync(target, 0o600);
  symlinkSync(target, link);
  await addWord(link, 'zorb', assert.fail);
  assert.deepEqual(readWords(target), ['Quillon', 'zorb']);
  assert.ok(lstatSync(link).isSymbolicLink());
  assert.equal(statSync(target).mode & 0o777, 0o600);
});

test('a place that cannot be written is named, with the cause', async () => {
  const path = join(dictionaryOf(''), 'folder', 'dictionary.txt');
  await assert.rejects(addWord(path, 'zorb', assert.fail), { message: `Cannot write ${path}: not a directory.` });
});

test('a sorted list stays sorted, and any other gains the word at its end', async () => {
  const lists = {
    '# mine\nalpha\nZeta\n': '# mine\nalpha\ngamma\nZeta\n',
    'Zeta\nalpha\nomega': 'Zeta\nalpha\ngamma\nomega\n',
    'omega\nalpha\n': 'omega\nalpha\ngamma\n',
  };
  for (const [before, after] of Object.entries(lists)) {
    const path = dictionaryOf(before);
    await addWord(path, 'gamma', assert.fail);
    assert.equal(readFileSync(path, 'utf8'), after);
  }
});
