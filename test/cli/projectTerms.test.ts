import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { sandbox } from '../support/sandbox';
import { stet } from './stet';

/** Anywhere else, this package's name is a plain typo. */
const README = 'We read the configuratin for the logs.\n';
const PROJECT = { 'package.json': '{ "dependencies": { "configuratin": "1" } }', 'docs/a.md': README };

/** The files that `stet fix` would change. */
function changed(cwd: string, args: string, options = {}): string[] {
  const { stdout, status } = stet(cwd, `fix --diff ${args}`, options);
  assert.notEqual(status, 2);
  return stdout.match(/(?<=^--- a\/).*/gm) ?? [];
}

test("a project's terms are spared in one file, on standard input and on threads, and nothing is written", () => {
  const folder = sandbox({ ...PROJECT, 'b.md': README });
  const before = readdirSync(folder, { recursive: true });
  assert.deepEqual(changed(join(folder, 'docs'), 'a.md'), []);
  assert.deepEqual(changed(folder, '--jobs 2 .'), []);
  assert.equal(stet(folder, 'fix -', { input: README }).stdout, README);
  assert.deepEqual(readdirSync(folder, { recursive: true }), before);
});

test('a flag or a setting turns them off', () => {
  assert.deepEqual(changed(sandbox(PROJECT), '--no-project-terms .'), ['docs/a.md']);
  const settings = { '.vscode/settings.json': '{ "stet.learnProjectTerms": false }' };
  assert.deepEqual(changed(sandbox({ ...PROJECT, ...settings }), '.'), ['docs/a.md']);
});

test("one project's terms are not another's", () => {
  const folder = sandbox({ 'a/package.json': PROJECT['package.json'], 'a/a.md': README, 'b/b.md': README });
  assert.deepEqual(changed(folder, 'a b'), ['b/b.md']);
});

test('the home folder is no project', () => {
  const home = sandbox({ ...PROJECT, '.git/HEAD': '' });
  assert.deepEqual(changed(home, 'docs/a.md', { env: { HOME: home, USERPROFILE: home } }), ['docs/a.md']);
});
