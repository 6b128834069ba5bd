// The fixtures were written by release 0.1.0. They stand for what users have, so they are never brought up to date.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../scripts/project';
import { Commands, WORD_USES, type WordUse } from '../../shared/messages';
import { stet } from '../cli/stet';
import { clientFor } from '../support/lspClient';
import { sandbox } from '../support/sandbox';

function releasedFiles() {
  const root = realpathSync(sandbox());
  cpSync(join(ROOT, 'test', 'fixtures', 'released', '0.1.0'), root, { recursive: true });
  const [configHome, workspace] = [join(root, 'config'), join(root, 'workspace')];
  const pathOf = (name: string) => join(configHome, 'stet', name);
  const read = (name: string) => readFileSync(pathOf(name), 'utf8');
  writeFileSync(pathOf('ignored.json'), read('ignored.json').replace('@ROOT@', root));
  return { configHome, workspace, pathOf, read };
}

test("the command line obeys the release's dictionaries, taught words and ignored text", () => {
  const { configHome, workspace } = releasedFiles();
  const { stdout, stderr } = stet(workspace, 'check --format json --exclude habit.txt .', {
    env: { XDG_CONFIG_HOME: configHome },
  });
  assert.match(stderr, /^Checked \d+ files: \d+ typos?\.\n$/);
  assert.deepEqual(
    JSON.parse(stdout).map(({ file, text }) => `${file} ${text}`),
    ['not-ignored.txt seperate'],
  );
});

test('those words are flagged without the stored files', () => {
  const { workspace } = releasedFiles();
  for (const [name, word] of [
    ['user-word.txt', 'recieved'],
    ['workspace-word.txt', 'definately'],
    ['taught.txt', 'enviroment'],
    ['ignored.txt', 'seperate'],
  ]) {
    const input = readFileSync(join(workspace, name));
    assert.ok(stet(sandbox(), 'check --format short -', { input }).stdout.includes(`: ${word}`), word);
  }
});

test("the server has all of the release's habits and taught words", async (t) => {
  const { configHome, workspace, read } = releasedFiles();
  const client = await clientFor(t, { configHome, folders: [workspace] });
  assert.deepEqual(await client.execute(Commands.showHabits), JSON.parse(read('habits.json')).entries.toReversed());
  for (const { word, kinds } of JSON.parse(read('taught.json')).entries) {
    const uses = await client.connection.sendRequest<WordUse[]>(WORD_USES, { word });
    assert.deepEqual(uses.flatMap(({ kind, isTaught }) => (isTaught ? kind : [])).sort(), kinds.sort(), word);
  }
  assert.deepEqual(client.messages, []);
});

test("adding to the release's files keeps all that they held", async (t) => {
  const { configHome, workspace, read } = releasedFiles();
  const names = ['dictionary.txt', 'taught.json', 'ignored.json', 'habits.json'];
  const entriesOf = (name: string): string[] =>
    name.endsWith('.json')
      ? JSON.parse(read(name)).entries.map((entry) => JSON.stringify(entry))
      : read(name).trim().split('\n');
  const before = names.map(entriesOf);

  const client = await clientFor(t, { configHome, folders: [workspace] });
  const document = client.open('It was nessesary.', 'plaintext', join(workspace, 'new.txt'));
  await document.diagnostics();
  const correction = { typed: 'nessesary', meant: 'necessary' };
  await client.execute(Commands.notePick, document.uri, { line: 0, character: 7 }, correction, correction);
  await client.execute(Commands.addToDictionary, 'zorb');
  await client.execute(Commands.teachWord, 'zorbify', ['action']);
  await client.execute(Commands.ignoreInFile, 'zorbish', document.uri);
  await client.quit();

  names.map(entriesOf).forEach((after, index) => {
    assert.ok(after.length > before[index].length, names[index]);
    assert.deepEqual(
      after.filter((entry) => before[index].includes(entry)),
      before[index],
    );
  });
  assert.deepEqual(client.messages, []);
});

test("the release's keystroke log is replayed whole", () => {
  const folder = releasedFiles().pathOf('keystrokes');
  const { stdout } = stet(folder, ['eval', '--format', 'json', '--replay', ...readdirSync(folder)]);
  const [{ documents, edits, keys, autoCorrected }] = JSON.parse(stdout).replay;
  assert.deepEqual({ documents, edits, keys, autoCorrected }, { documents: 1, edits: 66, keys: 64, autoCorrected: 2 });
});
