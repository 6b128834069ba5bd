import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { repository } from '../support/repository';
import { sandbox } from '../support/sandbox';
import { flagged, stet } from './stet';

const [OLD, NEW] = ['We recieved the parcel.\n\n', 'It is definately late.\n\n'];
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test('--since reports the lines that this branch has changed, committed or not', () => {
  const odd = '--output=$(touch x) é.md';
  const { folder, git, commit, write } = repository({
    [odd]: OLD,
    'docs/moved.md': `${OLD}This file is only renamed.\n`,
    'ends.md': `# Line ends\n\n${OLD}`,
    'mended.md': `# Mended on main\n\n${OLD}`,
    'wide.txt': utf16(OLD),
  });
  git('branch', 'topic');
  write('mended.md', 'All is well.\n');
  commit();
  git('switch', 'topic');
  git('mv', 'docs/moved.md', 'docs/renamed.md');
  write(odd, NEW + OLD);
  commit();
  write('ends.md', `# Line ends\n\n${OLD}`.replaceAll('\n', '\r\n'));
  write('wide.txt', utf16(OLD + NEW));
  write('docs/untracked.md', NEW);
  assert.deepEqual(
    flagged(folder, '--since main'),
    [odd, join('docs', 'untracked.md'), 'wide.txt'].map((name) => `${name} definately`),
  );
  assert.deepEqual(flagged(join(folder, 'docs'), '--since main'), ['untracked.md definately']);
  assert.equal(stet(folder, 'check --since HEAD ends.md').stderr, 'Checked 1 file: 0 typos, 1 on unchanged lines.\n');
});

test('--since finds the new lines among very many', () => {
  const { folder, write } = repository({ 'a.md': OLD });
  write('a.md', `${'\n'.repeat(3000)}${OLD}${NEW}`);
  assert.deepEqual(flagged(folder, '--since HEAD'), ['a.md definately']);
});

test('--staged judges what would be committed, and not what is on disk', () => {
  const { folder, git, write } = repository({ 'a.md': OLD, 'b.md': OLD });
  assert.deepEqual(stet(folder, 'check --staged'), { status: 0, stdout: '', stderr: 'Checked 0 files: 0 typos.\n' });
  write('a.md', OLD + NEW);
  git('add', 'a.md');
  write('a.md', 'Keep them in seperate rooms.\n');
  write('b.md', NEW);
  write('c.md', NEW);
  assert.match(stet(folder, 'check --staged --format short').stdout, /^a\.md:3:7: definately.*\n$/);
});

test('--staged works before the first commit', () => {
  const { folder, git } = repository({ 'a.md': OLD });
  git('switch', '--orphan', 'empty');
  git('checkout', 'main', '--', 'a.md');
  assert.deepEqual(flagged(folder, '--staged'), ['a.md recieved']);
});

test('what cannot be compared is a fault, and a ref is never an option or a command', () => {
  const { folder } = repository({ 'a.md': OLD });
  for (const [args, fault] of [
    [['--since', 'nowhere'], /Git knows no commit "nowhere"/],
    [['--since=--output=made'], /Git knows no commit "--output=made"/],
    [['--since', '$(touch made)'], /Git knows no commit/],
    [['--since', ''], /Git knows no commit ""/],
    [['--since', 'main', '--staged'], /cannot be used with/],
    [['--staged', '-'], /Standard input or a pipe cannot be compared/],
    [['--staged', sandbox()], /outside the repository/],
  ] as const) {
    const { status, stderr } = stet(folder, ['check', ...args]);
    assert.equal(status, 2);
    assert.match(stderr, fault);
  }
  assert.deepEqual(readdirSync(folder).sort(), ['.git', 'a.md']);
  assert.match(stet(sandbox(), 'check --staged').stderr, /is in no repository/);
  assert.match(stet(folder, 'check --staged', { env: { PATH: sandbox() } }).stderr, /^Cannot run git: /);
});
