import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { flagged } from '../cli/stet';
import { eventually } from '../support/eventually';
import { clientFor } from '../support/lspClient';
import { sandbox } from '../support/sandbox';

const TEXT = 'We recieved the parcel. It is definately right.\n';

test('a configuration is followed as it appears, changes, breaks and goes', async (t) => {
  const folder = sandbox({ 'docs/a.md': TEXT, 'team.txt': 'recieved' });
  const client = await clientFor(t, { folders: [folder] });
  const document = client.open(TEXT, 'markdown', join(folder, 'docs', 'a.md'));
  const shows = (...words: string[]) => eventually(() => document.squiggles(), words);
  const configuration = join(folder, '.vscode', 'cspell.json');
  await shows('recieved', 'definately');

  mkdirSync(join(folder, '.vscode'));
  writeFileSync(
    configuration,
    JSON.stringify({ dictionaries: ['team'], dictionaryDefinitions: [{ name: 'team', path: '../team.txt' }] }),
  );
  await shows('definately');
  writeFileSync(join(folder, 'team.txt'), 'definately');
  await shows('recieved');
  writeFileSync(configuration, '{\n"words": [,] }');
  await shows('recieved', 'definately');
  await client.open(TEXT).diagnostics();
  assert.deepEqual(client.messages, [`${configuration}:2: value expected.`]);
  writeFileSync(configuration, '{ "ignorePaths": ["docs"] }');
  await shows();
  rmSync(configuration);
  await shows('recieved', 'definately');
});

test('cSpell.words and cSpell.userWords apply, and a change to them at once', async (t) => {
  const client = await clientFor(t);
  client.otherSections = { cSpell: { words: ['recieved'] } };
  const document = client.open(TEXT);
  assert.deepEqual(await document.squiggles(), ['definately']);
  client.otherSections = { cSpell: { userWords: ['definately'] } };
  client.configure(null);
  assert.deepEqual(await document.squiggles(), ['recieved']);
});

test("an untitled file has the workspace's configuration, and a cell its notebook's", async (t) => {
  const folder = sandbox({
    'cspell.json': '{ "words": ["recieved"] }',
    'lab/cspell.json': '{ "words": ["definately"] }',
  });
  const client = await clientFor(t, { folders: [folder] });
  const cell = `vscode-notebook-cell://ssh-remote%2Bhost${pathToFileURL(join(folder, 'lab', 'a.ipynb')).pathname}#W0sZmlsZQ%3D%3D`;
  assert.deepEqual(await client.open(TEXT).squiggles(), ['definately']);
  assert.deepEqual(await client.open(`${TEXT}The adress is here.`, 'markdown', undefined, cell).squiggles(), [
    'adress',
  ]);
});

test('a directive takes effect as it is typed, and keeps auto-correct away', async (t) => {
  const client = await clientFor(t, { settings: { autoCorrect: true } });
  const document = client.open(`\n\n${TEXT}`, 'markdown');
  document.type('<!-- stet:disable -->', 0);
  document.type('We recieved the parcel today. ');
  assert.deepEqual([await document.squiggles(), client.editsOffered], [[], 0]);
  document.replace(10, 11, '');
  assert.deepEqual(await document.squiggles(), ['recieved', 'definately', 'recieved']);
});

test('a runaway pattern is named once, and checking goes on', async (t) => {
  const folder = sandbox({ 'cspell.json': '{ "ignoreRegExpList": ["(.*.*.*)*!"] }' });
  const client = await clientFor(t, { folders: [folder] });
  for (const document of [client.open(TEXT), client.open(TEXT)])
    assert.deepEqual(await document.squiggles(), ['recieved', 'definately']);
  assert.deepEqual(client.messages, ['The pattern /(.*.*.*)*!/gim takes too long to match, so it is not used.']);
});

test("a workspace's configuration makes Stet neither write nor run anything", async (t) => {
  const folder = sandbox({
    'cspell.json': JSON.stringify({
      import: ['./cspell.config.cjs'],
      cache: { useCache: true, cacheLocation: 'cache' },
      reporters: ['./cspell.config.cjs'],
      dictionaries: ['new'],
      dictionaryDefinitions: [{ name: 'new', path: './new.txt', addWords: true }],
    }),
    'cspell.config.cjs': 'require("fs").writeFileSync(__dirname + "/ran", "")',
  });
  const client = await clientFor(t, { folders: [folder] });
  const document = client.open(TEXT, 'markdown', join(folder, 'a.md'));
  await client.execute('stet.addToDictionary', 'recieved');
  assert.deepEqual(await document.squiggles(), ['definately']);
  assert.deepEqual(readdirSync(folder).sort(), ['cspell.config.cjs', 'cspell.json']);
  assert.match(client.messages.join(), /never runs/);
});

test('strings and identifiers are checked on request, in the editor as on the command line', async (t) => {
  const code = '# We recieved the parcel.\ndelivery_adress = "It is definately right."\n';
  const client = await clientFor(t);
  const document = client.open(code, 'python');
  const choices = [
    ['', {}, ['recieved']],
    ['--strings', { checkStrings: true }, ['recieved', 'definately']],
    ['--identifiers', { checkIdentifiers: true }, ['recieved', 'adress']],
  ] as const;
  for (const [flag, settings, typos] of choices) {
    client.configure(settings);
    assert.deepEqual(await document.squiggles(), typos);
    assert.deepEqual(
      flagged(sandbox({ 'a.py': code }), `${flag} .`),
      typos.map((typo) => `a.py ${typo}`),
    );
  }
});
