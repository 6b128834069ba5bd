import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ENCODINGS } from '../support/encodings';
import { DICTIONARY, installationWithoutModel, sandbox } from '../support/sandbox';
import { stet, TYPO } from './stet';

test('check exits 0 with no report when there are only hints, code and dictionary words', () => {
  const folder = sandbox({
    'hint.txt': 'We met Zbrowxilak at the station.',
    'code.MD': '~~~\nWe recieved it.\n~~~\n',
    'empty.txt': '',
    'known.txt': 'It is definately late.',
    [DICTIONARY]: 'definately\n',
  });
  assert.deepEqual(stet(folder, 'check hint.txt code.MD known.txt empty.txt'), {
    status: 0,
    stdout: '',
    stderr: 'Checked 4 files: 0 typos.\n',
  });
  assert.equal(stet(folder, 'check --no-totals hint.txt').stderr, '');
  assert.deepEqual(JSON.parse(stet(folder, 'check --format json hint.txt').stdout), []);
});

test('check exits 1 and gives the place of each finding, counted from 1', () => {
  const folder = sandbox({ 'a.txt': TYPO });
  const { status, stdout } = stet(folder, 'check --format short a.txt');
  assert.equal(status, 1);
  assert.match(stdout, /^a\.txt:3:7: recieved → received.*\n$/);
  const [{ suggestions, confidence, ...place }] = JSON.parse(stet(folder, 'check --format json a.txt').stdout);
  assert.deepEqual(place, {
    file: 'a.txt',
    line: 3,
    column: 7,
    text: 'recieved',
    kind: 'misspelling',
    severity: 'warning',
    sure: true,
  });
  assert.ok(confidence > 0.5 && confidence <= 1);
  assert.equal(suggestions[0], 'received');
});

test('JSON calls a fix sure only if stet fix would apply it', () => {
  const folder = sandbox({ 'a.md': 'We recieved the parcel.\n\nThey wrote "seperate" on the wall.' });
  assert.deepEqual(
    JSON.parse(stet(folder, 'check --format json .').stdout).map(({ sure }) => sure),
    [true, false],
  );
  assert.match(stet(folder, 'fix --format short .').stdout, /^a\.md:3:13: seperate.*\n$/);
});

test('a file that cannot be read exits 2, and the others are still checked', () => {
  const folder = sandbox({ 'a.txt': TYPO, 'large.txt': '' });
  truncateSync(join(folder, 'large.txt'), 17 * 2 ** 20);
  const { status, stdout, stderr } = stet(folder, 'check gone.txt *.none large.txt a.txt');
  assert.equal(status, 2);
  assert.match(stdout, /recieved/);
  assert.deepEqual(stderr.trim().split('\n'), [
    'Cannot read gone.txt: no such file or directory.',
    'No file matches *.none.',
    'Cannot read large.txt: it is over the size limit of 16 MB.',
    'Checked 1 file: 1 typo.',
  ]);
});

test('a binary file is skipped with a note', () => {
  const folder = sandbox({ 'image.png': Buffer.from([0x89, 0x50, 0, 0, 0xff]) });
  assert.deepEqual(stet(folder, 'check image.png'), {
    status: 0,
    stdout: '',
    stderr: 'image.png: skipped, as it is a binary file\nChecked 0 files: 0 typos.\n',
  });
});

test('a wrong command line exits 2, and help exits 0', () => {
  const folder = sandbox({ 'a.txt': TYPO });
  for (const commandLine of [
    '',
    'check',
    'chekc a.txt',
    'check --format xml a.txt',
    'check --jobs 0 a.txt',
    'check --language-id x a.txt',
    'fix - a.txt',
  ]) {
    const { status, stderr } = stet(folder, commandLine);
    assert.equal(status, 2, commandLine);
    assert.notEqual(stderr, '');
  }
  assert.equal(stet(folder, '--help').status, 0);
});

test('a missing model exits 2 with one line that names it', () => {
  const { folder, model } = installationWithoutModel();
  const { status, stderr } = stet(sandbox({ 'a.txt': TYPO }), 'check a.txt', { installation: folder });
  assert.equal(status, 2);
  assert.ok(stderr.includes(model), stderr);
  assert.equal(stderr.trim().split('\n').length, 1);
});

test('fix changes the typos and no other byte', () => {
  const text = '\uFEFF# Notes\r\n\r\n🎉 We **recieved** `recieved`, and it’s definately right.  ';
  const folder = sandbox({ 'a.md': text });
  assert.deepEqual(stet(folder, 'fix a.md'), {
    status: 0,
    stdout: '',
    stderr: 'a.md: fixed 2 typos\nChecked 1 file: 2 typos fixed, 0 left.\n',
  });
  assert.equal(
    readFileSync(join(folder, 'a.md'), 'utf8'),
    text.replace('recieved', 'received').replace('definately', 'definitely'),
  );
});

test('fix does not write a file that is clean or that it cannot decode', () => {
  const folder = sandbox({
    'clean.txt': 'All is well.',
    'latin.txt': Buffer.from('We recieved a caf\xc3\xa9 \xe9.', 'latin1'),
  });
  const identities = () => ['clean.txt', 'latin.txt'].map((name) => statSync(join(folder, name)).ino);
  const before = identities();
  assert.equal(stet(folder, 'fix clean.txt latin.txt').status, 2);
  assert.deepEqual(identities(), before);
});

test('every encoding and line end gives the same findings, and is fixed in its own bytes', () => {
  const lines = ['The café’s open.', '', 'We recieved “€5”.', ''];
  const files = Object.values(ENCODINGS).flatMap((bytesOf) =>
    ['\n', '\r\n', '\r'].map((end) => ({ bytesOf, text: lines.join(end) })),
  );
  const folder = sandbox(Object.fromEntries(files.map(({ bytesOf, text }, index) => [`${index}.md`, bytesOf(text)])));
  const places = JSON.parse(stet(folder, 'check --format json .').stdout).map(({ line, column, text }) => [
    line,
    column,
    text,
  ]);
  assert.deepEqual(
    places,
    files.map(() => [3, 4, 'recieved']),
  );
  assert.equal(stet(folder, 'fix .').status, 0);
  files.forEach(({ bytesOf, text }, index) =>
    assert.deepEqual(readFileSync(join(folder, `${index}.md`)), bytesOf(text.replace('recieved', 'received'))),
  );
});

test('fix keeps the mode, follows a link and leaves no other file', () => {
  const folder = sandbox({ 'a.txt': TYPO });
  chmodSync(join(folder, 'a.txt'), 0o751);
  symlinkSync('a.txt', join(folder, 'link.txt'));
  assert.deepEqual(stet(folder, 'fix link.txt a.txt'), {
    status: 0,
    stdout: '',
    stderr: 'link.txt: fixed 1 typo\nChecked 1 file: 1 typo fixed, 0 left.\n',
  });
  assert.match(readFileSync(join(folder, 'a.txt'), 'utf8'), /received/);
  assert.ok(lstatSync(join(folder, 'link.txt')).isSymbolicLink());
  assert.equal(statSync(join(folder, 'a.txt')).mode & 0o777, 0o751);
  assert.deepEqual(readdirSync(folder), ['a.txt', 'link.txt']);
});

test('standard input is checked as the file that it stands for, and fixed onto standard output', () => {
  const folder = sandbox({ 'docs/cspell.json': '{ "words": ["definately"] }' });
  const input = 'We recieved the parcel. It is definately right.\n\n~~~\nWe recieved it.\n~~~\n';
  assert.match(
    stet(folder, 'check --format short -', { input }).stdout,
    /^<stdin>:1:4: recieved.*\n.*definately.*\n.*:4:4:.*\n$/,
  );
  assert.match(
    stet(folder, 'check --format short --stdin-filename docs/a.md -', { input }).stdout,
    /^docs\/a.md:1:4: recieved.*\n$/,
  );
  assert.equal(
    stet(folder, 'fix --language-id markdown -', { input }).stdout,
    input.replace('recieved', 'received').replace('definately', 'definitely'),
  );
  assert.deepEqual(stet(folder, 'fix -', { input: 'All is well.' }), { status: 0, stdout: 'All is well.', stderr: '' });
  assert.equal(stet(folder, 'fix -', { input: Buffer.from([0, 0, 0]) }).status, 2);
});

test("explain shows the readings of a sentence, with the project's words", () => {
  const explained = (files: Record<string, string>) =>
    stet(sandbox(files), ['explain', 'We recieved the \u001B[2J parcel.']);
  const { status, stdout } = explained({});
  assert.equal(status, 0);
  assert.match(stdout, /received/);
  assert.doesNotMatch(stdout, /[^\P{Cc}\n]/u);
  assert.notEqual(explained({ 'cspell.json': '{ "words": ["recieved"] }' }).stdout, stdout);
});
