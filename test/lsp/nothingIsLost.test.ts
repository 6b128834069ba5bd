import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { capabilities } from '../../package.json';
import { Commands } from '../../shared/messages';
import { eventually } from '../support/eventually';
import { clientFor } from '../support/lspClient';
import { DICTIONARY, sandbox, WORKSPACE_DICTIONARY } from '../support/sandbox';

const TEXT = 'We recieved the parcel, and it is definately ours.';

test('two windows that add words and habits at once keep them all', async (t) => {
  const configHome = sandbox();
  const windows = [await clientFor(t, { configHome }), await clientFor(t, { configHome })];
  const words = Array.from({ length: 60 }, (_, index) => `word${index}`);
  const documents = windows.map((window) => window.open(TEXT));
  await Promise.all(
    words.flatMap((word, index) => {
      const correction = { typed: word, meant: 'word' };
      return [
        windows[index % 2].execute(Commands.addToDictionary, word),
        windows[index % 2].execute(
          Commands.notePick,
          documents[index % 2].uri,
          { line: 0, character: 0 },
          correction,
          correction,
        ),
      ];
    }),
  );
  assert.deepEqual(readFileSync(join(configHome, DICTIONARY), 'utf8').trim().split('\n'), words.toSorted());
  const habits = await (await clientFor(t, { configHome })).execute(Commands.showHabits);
  assert.deepEqual(
    habits.map(({ typed, taken }) => `${typed} ${taken}`).sort(),
    words.map((word) => `${word} 1`).sort(),
  );
  assert.deepEqual(
    windows.flatMap(({ messages }) => messages),
    [],
  );
});

const DAMAGED = {
  'dictionary.txt': '\0\x01\x02 binary',
  'habits.json': '{"version":1,"entries":[{"typed":"teh"',
  'taught.json': '{"version":1,"entries":[{"word":"zorb","kinds":"all"}]}',
  'ignored.json': 'null',
};

for (const [name, content] of Object.entries(DAMAGED)) {
  test(`a damaged ${name} is set aside with one message, over no earlier one, and checking goes on`, async (t) => {
    const client = await clientFor(t, {
      configHome: sandbox({ [`stet/${name}`]: content, [`stet/${name}.damaged-1`]: 'earlier' }),
    });
    const path = join(client.configHome, 'stet', name);
    const document = client.open(TEXT);
    assert.deepEqual(await document.squiggles(), ['recieved', 'definately']);
    await eventually(() => client.messages.length, 1);
    assert.ok(client.messages[0].includes(`It is kept as ${path}.damaged-2`), client.messages[0]);
    await document.pick('recieved', 'Change to “received”');
    await document.pick('definately', 'Add “definately” to dictionary');
    assert.deepEqual(await document.squiggles(), []);
    assert.deepEqual(
      [1, 2].map((count) => readFileSync(`${path}.damaged-${count}`, 'utf8')),
      ['earlier', content],
    );
    assert.equal(client.messages.length, 1);
  });
}

test("a workspace's damaged dictionary is named, and set aside only when a word is added", async (t) => {
  const folder = sandbox({ [WORKSPACE_DICTIONARY]: DAMAGED['dictionary.txt'] });
  const client = await clientFor(t, { folders: [folder] });
  await client.open(TEXT).diagnostics();
  assert.deepEqual(client.messages, [`Cannot read ${join(folder, WORKSPACE_DICTIONARY)}: it is a binary file.`]);
  await client.execute(Commands.addToWorkspaceDictionary, 'zorb');
  assert.equal(readFileSync(join(folder, `${WORKSPACE_DICTIONARY}.damaged-1`), 'utf8'), DAMAGED['dictionary.txt']);
  assert.equal(readFileSync(join(folder, WORKSPACE_DICTIONARY), 'utf8'), 'zorb\n');
});

test("a newer Stet's store is left as it is, and habits then last as long as the window", async (t) => {
  const newer = '{"version":2,"habits":{}}';
  const client = await clientFor(t, { configHome: sandbox({ 'stet/habits.json': newer }) });
  for (let picks = 0; picks < 3; picks++) await client.open(TEXT).pick('recieved', 'Change to “received”');
  assert.equal((await client.execute(Commands.showHabits))[0].taken, 3);
  assert.equal(readFileSync(join(client.configHome, 'stet', 'habits.json'), 'utf8'), newer);
  assert.ok(
    client.messages.length <= 2 && client.messages.every((message) => message.includes('a newer version of Stet')),
    `${client.messages}`,
  );
});

test('a word that cannot be stored is not taken for added', async (t) => {
  const client = await clientFor(t, { configHome: sandbox({ stet: 'a file, where the folder should be' }) });
  const document = client.open(TEXT);
  assert.equal(await client.execute(Commands.addToDictionary, 'recieved'), false);
  assert.deepEqual(await document.squiggles(), ['recieved', 'definately']);
  assert.match(client.messages.join('|'), /^Cannot write .*dictionary\.txt: [^|]+$/);
});

test('no link in a workspace makes Stet write outside it', async (t) => {
  const links = {
    folder: (folder, outside) => symlinkSync(outside, join(folder, '.stet')),
    file(folder, outside) {
      mkdirSync(join(folder, '.stet'));
      symlinkSync(join(outside, 'dictionary.txt'), join(folder, WORKSPACE_DICTIONARY));
    },
    'missing folder': (folder, outside) => symlinkSync(join(outside, 'new'), join(folder, '.stet')),
    'missing file'(folder, outside) {
      mkdirSync(join(folder, '.stet'));
      symlinkSync(join(outside, 'new.txt'), join(folder, WORKSPACE_DICTIONARY));
    },
  };
  for (const [name, link] of Object.entries(links)) {
    const [folder, outside] = [sandbox(), sandbox({ 'dictionary.txt': 'mine\n' })];
    link(folder, outside);
    const client = await clientFor(t, { folders: [folder] });
    const added = await client.execute(Commands.addToWorkspaceDictionary, 'zorb');
    assert.deepEqual(
      [readdirSync(outside), readFileSync(join(outside, 'dictionary.txt'), 'utf8')],
      [['dictionary.txt'], 'mine\n'],
      name,
    );
    assert.equal(client.messages.length, added ? 0 : 1, name);
  }
});

test('the settings that make Stet write outside a workspace are closed to an untrusted one', () => {
  for (const name of ['stet.keystrokeLog', 'stet.learnHabits'])
    assert.ok(capabilities.untrustedWorkspaces.restrictedConfigurations.includes(name));
});
