import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../scripts/project';
import { ENCODINGS } from '../support/encodings';
import { sandbox } from '../support/sandbox';
import { stet } from './stet';

function repository(files: Record<string, string | Uint8Array>) {
  const folder = sandbox(files);
  execFileSync('git', ['init', '--quiet'], { cwd: folder });
  return folder;
}

/** The patch as bytes, since it need not be UTF-8. */
function patchFor(cwd: string, ...args: string[]) {
  const env = { ...process.env, XDG_CONFIG_HOME: cwd };
  return spawnSync(process.execPath, [join(ROOT, 'dist', 'cli.js'), 'fix', '--diff', ...args], { cwd, env }).stdout;
}

const apply = (cwd: string, input: Buffer) =>
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], { cwd, input });

test('--diff prints a patch and nothing else, and exits with 1 only if there is one', () => {
  const folder = sandbox({ 'a.txt': 'We recieved the parcel.\n', 'b.txt': 'All is well.\n' });
  assert.deepEqual(stet(folder, 'fix --diff --format json .'), {
    status: 1,
    stdout:
      'diff --git a/a.txt b/a.txt\n--- a/a.txt\n+++ b/a.txt\n' +
      '@@ -1,1 +1,1 @@\n-We recieved the parcel.\n+We received the parcel.\n',
    stderr: 'a.txt: would fix 1 typo\nChecked 2 files: 1 typo to fix.\n',
  });
  assert.deepEqual(stet(folder, 'fix --diff b.txt'), {
    status: 0,
    stdout: '',
    stderr: 'Checked 1 file: 0 typos to fix.\n',
  });
  const piped = stet(folder, 'fix --diff --stdin-filename c.txt -', { input: 'We recieved the parcel.\n' });
  assert.match(piped.stdout, /^diff --git a\/c\.txt b\/c\.txt\n[^]*\n\+We received the parcel\.\n$/);
});

test('--diff writes nothing, and Git applies its patch in every encoding and with any line ends', () => {
  const filesWith = (word: string) =>
    Object.fromEntries(
      Object.entries(ENCODINGS).flatMap(([encoding, encode]) =>
        ['\n', '\r\n', '\r'].flatMap((end, index) => [
          [`${encoding} ${index}.txt`, encode(`The café is open.${end}${end}We ${word} the parcel.${end}`)],
          [`${encoding} ${index} ünended.txt`, encode(`The café is open.${end}${end}We ${word} the parcel.`)],
        ]),
      ),
    );
  const folder = repository(filesWith('recieved'));
  const holds = (word: string) => {
    for (const [name, bytes] of Object.entries(filesWith(word)))
      assert.deepEqual(readFileSync(join(folder, name)), bytes, name);
  };
  const patch = patchFor(folder, '--jobs', '2', '.');
  holds('recieved');
  apply(folder, patch);
  holds('received');
});

test('a patch names the real file from the top of the repository', () => {
  const folder = repository({ 'docs/a.txt': 'We recieved the parcel.\n' });
  const docs = join(folder, 'docs');
  symlinkSync('a.txt', join(docs, 'link.txt'));
  apply(docs, patchFor(docs, join(docs, 'link.txt')));
  assert.equal(readFileSync(join(docs, 'a.txt'), 'utf8'), 'We received the parcel.\n');
});
