import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { installationWithoutModel, sandbox } from '../support/sandbox';
import { flagged, stet, TYPO } from './stet';

const typosIn = (...names: string[]) => Object.fromEntries(names.map((name) => [name, TYPO]));
const files = (folder: string, args: string) =>
  flagged(folder, args).map((finding) => finding.replace(' recieved', ''));

test('a folder gives its files of known formats, in order, without following links', () => {
  const folder = sandbox(typosIn('b.md', 'a/README', '.github/c.txt', 'data.csv', 'node_modules/d.md', '.git/e.txt'));
  symlinkSync('.', join(folder, 'loop'));
  assert.deepEqual(files(folder, '.'), ['.github/c.txt', 'a/README', 'b.md']);
  assert.deepEqual(files(folder, 'data.csv b.md . --exclude .github --exclude README'), ['data.csv', 'b.md']);
  assert.deepEqual(files(folder, '--skip-unknown data.csv b.md'), ['b.md']);
});

test('a folder leaves out what is not its own writing, unless that is asked for', () => {
  const folder = sandbox({
    ...typosIn('a.md', 'api/b.md', 'api/guide.md', 'vendor/c.md'),
    'd.md': `<!-- Generated from d.yml. Do not edit. -->\n${TYPO}`,
    '.gitattributes': 'api/*.md text linguist-generated=true\napi/guide.md -linguist-generated\n',
  });
  assert.deepEqual(files(folder, '.'), ['a.md', 'api/guide.md']);
  assert.deepEqual(files(folder, 'vendor d.md api/*.md'), ['vendor/c.md', 'd.md', 'api/b.md', 'api/guide.md']);
  assert.equal(files(folder, '--all .').length, 5);
  assert.deepEqual(files(sandbox({ ...typosIn('vendor/a.md'), 'cspell.json': '{}' }), '.'), ['vendor/a.md']);
});

test('globs are expanded, unless a file has that very name', () => {
  const folder = sandbox(typosIn('a.md', 'docs/b.md', 'docs/deep/c.md', 'docs/d.note', '[id].md', 'i.md'));
  assert.deepEqual(files(folder, 'docs/*.{md,note}'), ['docs/b.md', 'docs/d.note']);
  assert.deepEqual(files(folder, './docs/**'), ['docs/b.md', 'docs/deep/c.md']);
  assert.deepEqual(files(folder, '**/[ac].md [id].md'), ['a.md', 'docs/deep/c.md', '[id].md']);
});

test('.gitignore is honoured from above and below, except for what is named', () => {
  const folder = sandbox({
    ...typosIn('a.md', 'local.md', 'out/b.md', 'docs/c.txt', 'docs/keep.txt', 'docs/d.md'),
    '.git/info/exclude': 'local.md',
    '.gitignore': 'out/\r\n*.txt\r\n',
    'docs/.gitignore': '!keep.txt\n',
  });
  assert.deepEqual(files(folder, '.'), ['a.md', 'docs/d.md', 'docs/keep.txt']);
  assert.deepEqual(files(join(folder, 'docs'), '*.txt'), ['keep.txt']);
  assert.deepEqual(files(folder, 'out docs/c.txt'), ['out/b.md', 'docs/c.txt']);
  assert.equal(files(folder, '--no-gitignore .').length, 6);
});

test('a .gitignore of mixed encodings is read as Git reads it', () => {
  const rules = Buffer.concat([Buffer.from('# café\n# caf'), Buffer.from('é\nb.md\n', 'latin1')]);
  assert.deepEqual(files(sandbox({ ...typosIn('a.md', 'b.md'), '.gitignore': rules }), '.'), ['a.md']);
});

test('a folder that a nested .gitignore takes back is checked, but for what is ignored in it', () => {
  const folder = sandbox({
    ...typosIn('build/a.md', '[id]/build/b.md', '[id]/build/deep/c.md', '[id]/build/d.txt', 'i/build/e.md'),
    '.gitignore': 'build/\n*.txt\n',
    '[id]/.gitignore': '!build/\n',
  });
  assert.deepEqual(files(folder, '.'), ['[id]/build/b.md', '[id]/build/deep/c.md']);
  assert.deepEqual(files(folder, '[id]/build/deep'), ['[id]/build/deep/c.md']);
  assert.deepEqual(files(folder, `. --exclude ${folder}/*/build/deep`), ['[id]/build/b.md']);
});

test('a program with a NUL in it is checked and fixed, and padding makes a file binary', () => {
  const program = (word: string) => `// We ${word} the parcel.\nexport const separator = "\0";\n`;
  const folder = sandbox({ 'a.js': program('recieved'), 'b.txt': `${TYPO.repeat(9)}\0\0\0\0` });
  assert.match(stet(folder, 'fix .').stderr, /b.txt: skipped, as it is a binary file/);
  assert.equal(readFileSync(join(folder, 'a.js'), 'utf8'), program('received'));
});

test('threads give the same report as one, and a fault that stops them is told once', () => {
  const texts = Array.from({ length: 12 }, (_, index) => [`${index}.md`, TYPO.repeat(1 + ((index * 7) % 5) ** 3)]);
  const folder = sandbox({ ...Object.fromEntries(texts), 'cspell.json': '{ "words": 1 }' });
  const alone = stet(folder, 'check --no-progress --no-totals --jobs 1 .');
  assert.deepEqual([alone.status, alone.stderr.trim().split('\n').length], [2, 1]);
  assert.deepEqual(stet(folder, 'check --no-progress --no-totals --jobs 3 .'), alone);
  const { status, stderr } = stet(folder, 'check --no-progress --jobs 3 .', {
    installation: installationWithoutModel().folder,
  });
  assert.equal(status, 2);
  assert.match(stderr, /^Stet's model file .* is missing.*\n$/);
});

test('progress goes to standard error', () => {
  const { stdout, stderr } = stet(sandbox(typosIn('a.md', 'b.md')), 'check --progress --format json .');
  assert.equal(JSON.parse(stdout).length, 2);
  assert.match(stderr, /^Checked 1 of 2 files\n/);
});
