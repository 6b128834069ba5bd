import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { documentToTypeIn } from '../../bench/texts';
import { ROOT } from '../../scripts/project';
import { sandbox } from '../support/sandbox';

const folder = sandbox({
  'note.md': '# Note\n\nThe ferry leaves at noon, and returns before it is dark.\n',
  'empty.md': '',
});
const bench = (file: string) =>
  spawnSync(
    process.execPath,
    ['--import', 'tsx', 'bench/main.ts', join(folder, file), '--format', 'json', '--checkers', 'stet'],
    { cwd: ROOT, encoding: 'utf8' },
  );

test('the benchmark gives every figure', () => {
  const [{ checker, ...figures }] = JSON.parse(bench('note.md').stdout).Speed;
  assert.equal(checker, 'stet');
  assert.deepEqual(
    Object.keys(figures).filter((name) => figures[name] > 0),
    ['startMs', 'wordsPerSecond', 'keyMs', 'keyP99', 'tenfoldKeyMs', 'peakMB'],
  );
});

test('it refuses files with no words', () => {
  const { status, stderr } = bench('empty.md');
  assert.deepEqual({ status, stderr }, { status: 2, stderr: 'The files hold no words.\n' });
});

test('it never types inside a block of code', () => {
  const { text, caret } = documentToTypeIn([`\`\`\`\n${'code\n\n'.repeat(20)}\`\`\`\n\nProse follows here.`], 150);
  assert.match(text.slice(0, caret), /```\n\n$/);
});
