import assert from 'node:assert/strict';
import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { CspellProject } from '../../server/src/store/cspell/cspellProject';
import { Setting } from '../../server/src/store/cspell/setting';
import { ENCODINGS } from '../support/encodings';
import { sandbox } from '../support/sandbox';

function project(files: Record<string, object | string>, editorSettings?: object) {
  const contentOf = (content) =>
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, undefined, 2);
  const root = sandbox(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, contentOf(content)])));
  const cspell = new CspellProject(root, new Setting(editorSettings, { name: 'settings', lineOf: () => undefined }));
  const short = (messages: string[]) => messages.map((message) => message.replaceAll(root + sep, ''));
  return (file = 'a.md', languageId = 'markdown') => {
    const { settings, isChecked } = cspell.outcomeFor(join(root, file), languageId);
    return { ...settings, isChecked, root, faults: short(settings.faults), notes: short(settings.notes) };
  };
}

test('every name of a configuration, and the word lists of other checkers, are read', () => {
  const json = '// ours\n{ "words": ["zorb",], }';
  const files = {
    'cspell.json': json,
    '.cspell.json': json,
    'cspell.jsonc': json,
    '.vscode/cspell.json': json,
    'cspell.config.json': json,
    'cspell.config.yaml': 'words: [zorb]',
    'cspell.config.yml': 'words:\n  - zorb',
    'cspell.yaml': 'words: [zorb]',
    'cspell.config.toml': 'words = ["zorb"]',
    'package.json': { cspell: { words: ['zorb'] } },
    '.harper-dictionary.txt': 'zorb\n',
    '.vscode/spellright.dict': 'zorb',
    'spellright.dict': 'zorb',
  };
  for (const [name, content] of Object.entries(files))
    assert.deepEqual(project({ [name]: content })('docs/a.md').userWords, ['zorb'], name);
});

test("the nearest configuration is laid over the project's, and a package.json without the key is none", () => {
  const at = project(
    {
      'package.json': { devDependencies: { cspell: '9' } },
      'cspell.json': { words: ['root'], language: 'en-US' },
      'uk/package.json': '{ broken',
      'uk/cspell.yaml': 'words: [near]\nlanguage: en-GB',
      'both/cspell.json': { language: 'en,en-GB' },
      'de/cspell.json': { language: 'de' },
    },
    { words: ['editor'], userWords: ['user'] },
  );
  assert.deepEqual([at('uk/deep/a.md').userWords, at('uk/a.md').faults], [['editor', 'user', 'root', 'near'], []]);
  assert.deepEqual(
    ['a.md', 'uk/a.md', 'both/a.md'].map((file) => at(file).dialect),
    ['US', 'UK', 'any'],
  );
  assert.equal(at('de/a.md').isChecked, false);
  assert.match(at('de/a.md').notes[0], /only English/);
});

test('switching the cSpell extension off, or to another language, does not switch Stet off', () => {
  assert.equal(project({}, { enabled: false, language: 'de' })().isChecked, true);
});

test('words are accepted, ignored or forbidden, and an ignored word is not forbidden', () => {
  const { userWords, ignoredWords, forbiddenWords } = project({
    'cspell.json': {
      words: ['~zorb*', '!utilise', 'C++', 'kube-proxy'],
      ignoreWords: ['Hte'],
      flagWords: ['hte', 'blacklist->denylist, blocklist', 'alot:a lot'],
    },
  })();
  assert.deepEqual([userWords, ignoredWords], [['zorb', 'C++', 'kube', 'proxy'], ['Hte']]);
  assert.deepEqual(
    forbiddenWords.map(({ word, suggestions }) => ({ word, suggestions })),
    [
      { word: 'blacklist', suggestions: ['denylist', 'blocklist'] },
      { word: 'alot', suggestions: ['a lot'] },
      { word: 'utilise', suggestions: [] },
    ],
  );
});

test('a defined dictionary counts only while it is named, and its path is taken from the file that defines it', () => {
  const at = project({
    'cspell.json': {
      import: 'shared/base.yaml',
      dictionaries: ['team', 'zipped', 'inline', 'softwareTerms'],
      overrides: [{ filename: '*.txt', dictionaries: ['!team'] }],
    },
    'shared/base.yaml': `import: [../cspell.json]
dictionaryDefinitions:
  - { name: team, path: ./team.txt }
  - { name: zipped, path: more.txt.gz, noSuggest: true }
  - { name: inline, words: [within] }
  - { name: unused, path: gone.txt }`,
    'shared/team.txt': '# names\nzorb # ours\n\nquillon\n',
    'shared/more.txt.gz': gzipSync('squeezed'),
  });
  assert.deepEqual([at().userWords, at().ignoredWords, at().faults], [['zorb', 'quillon', 'within'], ['squeezed'], []]);
  assert.deepEqual(at('deep/a.txt').userWords, ['within']);
});

test('overrides, language settings and ignored paths pick their files', () => {
  const at = project({
    '.vscode/cspell.json': {
      ignorePaths: ['vendor', '/top.md', 'docs/*.txt', 'out/', '*.{log,tmp}', '!keep.log'],
      overrides: [
        { filename: ['docs/**', '!docs/plain.md'], words: ['docs'] },
        { filename: '**/old/**', enabled: false },
      ],
      languageSettings: [{ languageId: 'python,go', words: ['code'] }],
    },
  });
  for (const file of ['a/vendor/b/c.md', 'top.md', 'docs/a.txt', 'a/out/b.md', '.a/b.log', 'old/a.md'])
    assert.equal(at(file).isChecked, false, file);
  for (const file of ['vendors/a.md', 'a/top.md', 'a/docs/a.txt', 'out', 'keep.log'])
    assert.equal(at(file).isChecked, true, file);
  assert.deepEqual(
    [at('docs/a.md'), at('docs/plain.md'), at('a.py', 'python')].map(({ userWords }) => userWords),
    [['docs'], [], ['code']],
  );
});

test('patterns may be named, in lists, and in terms of each other', () => {
  const patterns = [
    { name: 'Ours', pattern: ['/a+/u', 'ours', 'more'] },
    { name: 'more', pattern: 'b+' },
  ];
  assert.deepEqual(project({ 'cspell.json': { patterns, ignoreRegExpList: ['Ours'] } })().ignoredPatterns.slice(0, 2), [
    /a+/gu,
    /b+/gim,
  ]);
});

test('configuration and dictionaries mean the same in every encoding and with every line end', () => {
  for (const [name, bytesOf] of Object.entries(ENCODINGS)) {
    for (const end of ['\n', '\r\n', '\r']) {
      const at = project({
        'cspell.json': bytesOf(`// café${end}{ "import": ["./more.yaml"], "words": ["naïf"] }`),
        'more.yaml': bytesOf(
          ['dictionaries: [a]', 'dictionaryDefinitions:', '  - name: a', '    path: é.txt'].join(end),
        ),
        'é.txt': bytesOf(`zorb’s${end}Zoë${end}`),
      });
      assert.deepEqual(at().userWords, ['naïf', 'zorb’s', 'Zoë'], name);
    }
  }
});

test('a broken configuration gives its file and line', () => {
  const faults: [string, string, RegExp][] = [
    ['cspell.json', '{\n"words": [\n"a"\n"b"]}', /^cspell.json:4: comma expected\.$/],
    ['cspell.json', '{\n\n"words": "zorb" }', /^cspell.json:3: "words" must be a list\.$/],
    ['cspell.json', '[]', /^cspell.json:1: the configuration must be an object\.$/],
    ['cspell.json', '['.repeat(100_000), /^cspell.json: it is nested too deeply\.$/],
    ['cspell.json', '{\n"import": "./gone.json" }', /^cspell.json:2: there is no file gone.json\.$/],
    ['cspell.json', '{ "ignoreRegExpList": [\n"a",\n"(" ] }', /^cspell.json:3: Invalid regular expression/],
    ['cspell.yaml', 'words:\n  - a\n  - { b: c }', /^cspell.yaml:3: each of "words" must be text\.$/],
    ['cspell.json', `{ "ignorePaths": ["${'a'.repeat(70_000)}"] }`, /^cspell.json:1: a glob may have at most/],
    ['cspell.yaml', 'words:\n  - a\n\t- b', /^cspell.yaml:3: /],
    [
      'cspell.yaml',
      'dictionaries: [a]\ndictionaryDefinitions:\n  - name: a\n    path: ./gone.txt',
      /^cspell.yaml:4: there is no file gone.txt\.$/,
    ],
    ['cspell.config.toml', '\nwords = = 1', /^cspell.config.toml:2: /],
    ['package.json', '{\n"cspell": {\n"words": [}}', /^package.json:3: /],
  ];
  for (const [name, content, fault] of faults) {
    const { faults, isChecked, userWords } = project({ [name]: content, '.harper-dictionary.txt': 'zorb' })();
    assert.match(faults.join('\n'), fault);
    assert.deepEqual([isChecked, userWords], [true, ['zorb']]);
  }
});

test('code is never run, and what is not local is left out with a note', () => {
  const at = project({
    'cspell.json': {
      words: ['zorb'],
      import: ['./more.cjs', 'https://example.invalid/cspell.json', '@cspell/dict-gone/cspell-ext.json', '@team/words'],
    },
    'more.cjs': 'require("fs").writeFileSync(__dirname + "/ran", "")',
    'node_modules/@team/words/cspell-ext.json': { words: ['team'] },
  });
  const { userWords, faults, notes, root } = at();
  assert.deepEqual([userWords, faults, notes.length, existsSync(join(root, 'ran'))], [['team', 'zorb'], [], 3, false]);
  assert.match(project({ 'cspell.config.js': 'throw 1' })().notes[0], /never runs/);
});

test("cSpell's own names of patterns are not taken for patterns", () => {
  const hidden = (names: string[], text: string) =>
    project({ 'cspell.json': { ignoreRegExpList: names } })().ignoredPatterns.flatMap((each) => text.match(each) ?? []);
  assert.deepEqual(hidden(['SHA', 'Email', 'Urls', 'uuid'], 'We shall email the curls and the uuid.'), []);
  assert.deepEqual(hidden(['href', 'PhpHereDoc'], 'a href="b" <<<END\nc\nEND; d'), ['href="b"', '<<<END\nc\nEND']);
});

test('a package is found by its exports, its main or its path, and finds its own dependencies through a link', () => {
  const packages: [written: string, manifest: object, file: string][] = [
    ['team', { main: 'lib/words.json' }, 'lib/words.json'],
    ['team', { main: 'lib/words' }, 'lib/words.json'],
    ['team', { main: 'index.js' }, 'cspell-ext.json'],
    ['team', { main: 'index.js', exports: './lib/a.json' }, 'lib/a.json'],
    ['team', { exports: { import: './lib/a.json' } }, 'lib/a.json'],
    ['team/cspell', { exports: { './cspell': { require: './lib/a.json' } } }, 'lib/a.json'],
    ['team/sets/a', { exports: { './sets/*': './lib/*.json' } }, 'lib/a.json'],
    ['node_modules/team/a.json', { exports: {} }, 'a.json'],
  ];
  for (const [written, manifest, file] of packages) {
    const { userWords, notes } = project({
      'docs/cspell.json': { import: written },
      'node_modules/team/package.json': manifest,
      'node_modules/team/index.js': 'throw 1',
      [`node_modules/team/${file}`]: { words: ['zorb'] },
    })('docs/a.md');
    assert.deepEqual([userWords, notes], [['zorb'], []], JSON.stringify(manifest));
  }

  const store = sandbox({
    'node_modules/team/cspell-ext.json': '{ "import": "base" }',
    'node_modules/base/cspell-ext.json': '{ "words": ["zorb"] }',
  });
  const root = sandbox({ 'cspell.json': '{ "import": "team" }', 'node_modules/.keep': '' });
  symlinkSync(join(store, 'node_modules/team'), join(root, 'node_modules/team'), 'junction');
  assert.deepEqual(new CspellProject(root).outcomeFor(undefined, 'markdown').settings.userWords, ['zorb']);
});

test('language settings apply only in their own locale', () => {
  const languageSettings = ['en', 'en-US', 'en_gb'].map((locale) => ({ locale, words: [locale.slice(-2)] }));
  const wordsIn = (language?: string) => project({ 'cspell.json': { language, languageSettings } })().userWords;
  assert.deepEqual([undefined, 'en-US', 'en,en-GB'].map(wordsIn), [['en'], ['US'], ['en', 'gb']]);
  const overrides = [{ filename: 'uk/**', language: 'en-GB' }];
  assert.deepEqual(project({ 'cspell.json': { overrides, languageSettings } })('uk/a.md').userWords, ['gb']);
});

test('a path may hold variables or be a file address, and a fault does not show the environment', (context) => {
  const folder = sandbox({ 'a.json': '{ "words": ["one"] }', 'b c.json': '{ "words": ["two"] }', 'd.txt': 'three' });
  process.env.STET_TEST_FOLDER = folder;
  context.after(() => delete process.env.STET_TEST_FOLDER);
  const { userWords, faults } = project({
    'cspell.json': {
      import: ['${env:STET_TEST_FOLDER}/a', pathToFileURL(join(folder, 'b c.json')).href, '${env:STET_TEST_FOLDER}/z'],
      dictionaries: ['d'],
      dictionaryDefinitions: [{ name: 'd', path: '${env:STET_TEST_FOLDER}${pathSeparator}d.txt' }],
    },
  })();
  assert.deepEqual(userWords, ['one', 'two', 'three']);
  assert.deepEqual(faults, ['cspell.json:5: there is no file ${env:STET_TEST_FOLDER}/z.']);
});

test('a glob may be absolute, hold a variable or end in a comment', () => {
  const root = sandbox();
  const [, top] = root.split(sep);
  const ignorePaths = [`${root}/vendor/**`, '!${cwd}/vendor/ours.md', 'old # retired', `/${top}`];
  writeFileSync(join(root, 'cspell.json'), JSON.stringify({ ignorePaths }));
  const cspell = new CspellProject(root);
  const files = ['vendor/a.md', 'vendor/ours.md', 'a/vendor/b.md', 'old/a.md', `${top}/a.md`, 'a.md'];
  assert.deepEqual(
    files.filter((file) => cspell.outcomeFor(join(root, file), 'markdown').isChecked),
    ['vendor/ours.md', 'a/vendor/b.md', 'a.md'],
  );
});
