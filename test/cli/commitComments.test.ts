import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { run } from '../../scripts/programs';
import { clientFor } from '../support/lspClient';
import { sandbox } from '../support/sandbox';
import { flagged, stet } from './stet';

const MESSAGE = join('.git', 'COMMIT_EDITMSG');
const SUBJECT = 'Keep the parcels that we recieved';
const flaggedIn = (folder: string) => flagged(folder, MESSAGE).map((finding) => finding.slice(MESSAGE.length + 1));

function repository(...settings: [name: string, value: string][]) {
  const cwd = sandbox();
  run('git', ['init', '--quiet'], { cwd });
  for (const setting of settings) run('git', ['config', ...setting], { cwd });
  return cwd;
}

function withMessage(folder: string, prefix: string) {
  const lines = [SUBJECT, '', '# It is definately late', '', `${prefix} Keep it in a seperate box.`, prefix, ''];
  writeFileSync(join(folder, MESSAGE), lines.join('\n'));
  return folder;
}

test('comments start with what core.commentChar says, in the editor and on the command line', async (t) => {
  const folder = withMessage(repository(['core.commentChar', ';']), ';');
  assert.deepEqual(flaggedIn(folder), ['recieved', 'definately']);
  const client = await clientFor(t);
  const path = join(folder, MESSAGE);
  for (const languageId of ['git-commit', 'gitcommit'])
    assert.deepEqual(await client.open(readFileSync(path, 'utf8'), languageId, path).squiggles(), [
      'recieved',
      'definately',
    ]);
});

test('the later of core.commentChar and core.commentString counts', () => {
  const folder = withMessage(repository(['core.commentChar', ';'], ['core.commentString', 'GIT:']), 'GIT:');
  assert.deepEqual(flaggedIn(folder), ['recieved', 'definately']);
});

test('with auto, the character is the one that the comments at the end have', () => {
  const folder = repository(['core.commentChar', 'auto']);
  assert.deepEqual(flaggedIn(withMessage(folder, '@')), ['recieved', 'definately']);
  assert.deepEqual(flaggedIn(withMessage(folder, '#')), ['recieved']);
  writeFileSync(join(folder, MESSAGE), `${SUBJECT}\n\n; It is definately late.\n; --- >8 ---\nA seperate box.\n#\n`);
  assert.deepEqual(flaggedIn(folder), ['recieved']);
});

test('without Git, comments start with #', () => {
  const folder = withMessage(repository(['core.commentChar', ';']), '#');
  const { stdout, stderr } = stet(folder, `check --format json ${MESSAGE}`, { env: { PATH: sandbox() } });
  assert.deepEqual([JSON.parse(stdout).map(({ text }) => text), stderr], [['recieved'], 'Checked 1 file: 1 typo.\n']);
});
