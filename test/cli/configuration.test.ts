import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { sandbox } from '../support/sandbox';
import { flagged, stet } from './stet';

const TEXT = 'We recieved it, and it is definately the adress.\n';

test("cSpell's files and directives apply, also to a file that is named", () => {
  const folder = sandbox({
    'cspell.yaml': 'words: [recieved]\nignorePaths: [old]\nflagWords: ["parcel:package"]\nignoreRegExpList: ["<<.*>>"]',
    'a.md': `${TEXT}\nThe parcel <<is recieveed>>.\n\n<!-- cspell:ignore adress -->\n`,
    'old/b.md': TEXT,
  });
  assert.deepEqual(flagged(folder, 'a.md old/b.md'), ['a.md definately', 'a.md parcel']);
});

test("the project's dictionary and editor settings apply, wherever the command is run", () => {
  const folder = sandbox({
    'project/.stet/dictionary.txt': 'recieved\n',
    'project/docs/a.md': `${TEXT}\nWe came in order to help.`,
    'project/docs/b.txt': TEXT,
    'project/.vscode/settings.json': `{ // ours
      "cSpell.words": ["definately"], "stet.phrases": { "in order to": "to" }, "[latex][plaintext]": { "stet.enable": false },
    }`,
  });
  assert.deepEqual(flagged(join(folder, 'project', 'docs'), '.'), ['a.md adress', 'a.md in order to']);
  assert.deepEqual(flagged(folder, '.'), ['project/docs/a.md adress', 'project/docs/a.md in order to']);
});

test("a flag wins over the project's dialect", () => {
  const folder = sandbox({ 'cspell.json': '{ "language": "en-GB" }', 'a.txt': 'The color of the harbour is fine.' });
  assert.deepEqual([flagged(folder, '.'), flagged(folder, '--dialect US .')], [['a.txt color'], ['a.txt harbour']]);
});

test('a broken configuration exits 2 with its file and line, and nothing is fixed without it', () => {
  const broken = [
    ['cspell.json', '{\n"words": ["recieved"\n}', /cspell.json:3: /],
    ['.vscode/settings.json', '{\n\n"cSpell.words": "recieved" }', /settings.json:3: "words" must be a list/],
    ['.vscode/settings.json', '{ "stet.sensitivity": 7 }', /settings.json: The setting stet.sensitivity is 7/],
    ['cspell.json', '{ "ignoreRegExpList": ["(.*.*.*)*!"] }', /takes too long/],
  ] as const;
  for (const [name, content, fault] of broken) {
    const folder = sandbox({ [name]: content, 'a.txt': TEXT });
    const { status, stdout, stderr } = stet(folder, 'fix a.txt');
    assert.equal(status, 2);
    assert.match(stderr, fault);
    assert.match(stdout, /definately/);
    assert.equal(readFileSync(join(folder, 'a.txt'), 'utf8'), TEXT);
  }
});
