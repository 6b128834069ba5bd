import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { ROOT } from '../../scripts/project';
import { eventually } from '../support/eventually';
import { DICTIONARY, sandbox, WORKSPACE_DICTIONARY } from '../support/sandbox';
import { stet } from './stet';

const [UP, ENTER, CTRL_C] = ['\u001B[A', '\r', '\u0003'];
/** The menu wraps round, so its last rows are in the same place however many fixes there are. */
const Keys = {
  first: ENTER,
  quit: UP + ENTER,
  mine: UP.repeat(2) + ENTER,
  project: UP.repeat(3) + ENTER,
  skip: UP.repeat(4) + ENTER,
};
const IN_PTY = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';
const skip = process.platform === 'win32' && 'Python has no pseudo-terminals on Windows';
const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');

/** Runs `stet fix --interactive` in a pseudo-terminal. */
function terminal(t, folder: string, ...files: string[]) {
  const command = [process.execPath, join(ROOT, 'dist', 'cli.js'), 'fix', '--interactive', ...files];
  const child = spawn('python3', ['-c', IN_PTY, 'sh', '-c', 'stty cols 100 rows 30 && exec "$@"', 'sh', ...command], {
    cwd: folder,
    env: { ...process.env, XDG_CONFIG_HOME: folder, TERM: 'xterm' },
  });
  t.after(() => child.kill());
  const closed = once(child, 'close');
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (chunk) => (output += chunk));
  const screen = () => stripVTControlCharacters(output);
  const asked = (place: string) =>
    eventually(
      () => screen().includes(`\n${place}:\r\n`) && screen().split(`\n${place}:\r\n`)[1].includes('Quit, keeping'),
      true,
    );
  return {
    screen,
    asked,
    async answer(place: string, keys: string) {
      await asked(place);
      child.stdin.write(keys);
    },
    status: async () => (await closed)[0],
  };
}

// A quoted word may be meant, so its fix is never sure.
const line = (word: string) => `They wrote "${word}" on the wall.\n\n`;

test('it makes the sure fixes, and asks about the rest: fix, skip or add the word', { skip }, async (t) => {
  const folder = sandbox({
    'a.md': `We recieved the parcel.\n\nThey wrote "adress" and "seperate" on the wall.\n\n${line('definately')}`,
    'b.md': `It is definately late.\n\n${line('occured')}${line('untill')}`,
  });
  const { answer, status, screen } = terminal(t, folder, 'a.md', 'b.md');
  await answer('a.md:3:13', Keys.first);
  await answer('a.md:3:27', Keys.first);
  await answer('a.md:5:13', Keys.project);
  await answer('b.md:3:13', Keys.mine);
  await answer('b.md:5:13', Keys.skip);
  assert.equal(await status(), 1);
  assert.equal(
    read(folder, 'a.md'),
    `We received the parcel.\n\nThey wrote "address" and "separate" on the wall.\n\n${line('definately')}`,
  );
  assert.match(read(folder, 'b.md'), /^It is definately/);
  assert.deepEqual([read(folder, WORKSPACE_DICTIONARY), read(folder, DICTIONARY)], ['definately\n', 'occured\n']);
  assert.match(screen(), /3 \| They wrote "address" and "seperate" on the wall\./);
  assert.match(screen(), /Checked 2 files: 3 typos fixed, 1 left\.\s*$/);
});

test('quitting keeps the choices so far, and touches no later file', { skip }, async (t) => {
  for (const keys of [Keys.quit, CTRL_C]) {
    const folder = sandbox({ 'a.md': line('adress') + line('seperate'), 'b.md': 'We recieved the parcel.' });
    const { answer, status, screen } = terminal(t, folder, '.');
    await answer('a.md:1:13', Keys.first);
    await answer('a.md:3:13', keys);
    assert.equal(await status(), 1);
    assert.deepEqual(
      [read(folder, 'a.md'), read(folder, 'b.md')],
      [line('address') + line('seperate'), 'We recieved the parcel.'],
    );
    assert.match(screen(), /Stopped after 1 of 2 files/);
  }
});

test('a long line is cut to the width of the terminal, and is shown once', { skip }, async (t) => {
  const filler = 'It was late and cold. '.repeat(6);
  const { answer, status, screen } = terminal(
    t,
    sandbox({ 'a.md': filler + line('adress').trim() + ` ${filler}` }),
    '.',
  );
  await answer('a.md:1:145', Keys.skip);
  assert.equal(await status(), 1);
  const lines = screen().split('\r\n');
  const [text, marks, ...more] = lines.filter((each) => /^ +1? \| /.test(each));
  assert.deepEqual([text.length, text.indexOf('adress'), more], [100, marks.indexOf('^'), []]);
});

test('a file that changes while a question is open is not overwritten', { skip }, async (t) => {
  const folder = sandbox({ 'a.md': line('adress') });
  const { asked, answer, status, screen } = terminal(t, folder, 'a.md');
  await asked('a.md:1:13');
  writeFileSync(join(folder, 'a.md'), 'Newer work.');
  await answer('a.md:1:13', Keys.first);
  assert.deepEqual([await status(), read(folder, 'a.md')], [2, 'Newer work.']);
  assert.match(screen(), /Cannot write a\.md: it changed/);
});

test('without a terminal it is refused, and nothing is written', () => {
  const folder = sandbox({ 'a.md': 'We recieved the parcel.' });
  assert.deepEqual(stet(folder, 'fix -i a.md'), { status: 2, stdout: '', stderr: '--interactive needs a terminal.\n' });
  assert.equal(read(folder, 'a.md'), 'We recieved the parcel.');
});
