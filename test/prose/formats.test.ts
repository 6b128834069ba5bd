import assert from 'node:assert/strict';
import { test } from 'node:test';
import { languageIdOf, LANGUAGES } from '../../server/src/prose/languages';
import { MAX_LINE_LENGTH } from '../../server/src/prose/limits';
import { checksFor, open } from './helpers';

test('a file is known by its extension or its whole name', () => {
  const names = [
    'a/b.test.TS',
    'a\\README',
    'CMakeLists.txt',
    'a.rst.txt',
    '.git/COMMIT_EDITMSG',
    'Dockerfile.dev',
    'a.md/b',
    'a.png',
    'c',
    '',
  ];
  const ids = ['typescript', 'plaintext', 'cmake', 'restructuredtext', 'git-commit', 'dockerfile'];
  assert.deepEqual(names.map(languageIdOf), [...ids, undefined, undefined, undefined, undefined]);
});

test("other editors' ids give the same format", () => {
  checksFor('sh').reads('xq # Read', 'Read');
  checksFor('tex').reads('Read % xq', 'Read');
});

test('a long line loses no word where it is cut', () => {
  const count = MAX_LINE_LENGTH;
  for (const [languageId, opening] of [
    ['go', '// '],
    ['latex', ''],
    ['typst', ''],
    ['asciidoc', ''],
    ['restructuredtext', ''],
  ]) {
    assert.equal(open(languageId, opening + 'a wrod '.repeat(count)).document.findings().length, count, languageId);
  }
});

const LONG_FILES = {
  python: 'a = 1  # some words\n',
  java: '/**\n * some words\n */\nint a;\n',
  html: '<p>some words</p>',
  latex: '\\item some words\n',
  restructuredtext: '- some words\n',
  asciidoc: '* some words\n',
  typst: '- some words\n',
  'git-commit': '- some words\n',
  mdx: 'some words\n\n',
  markdown: '!!! note\n\n    some words\n\n```{tip}\nsome more\n```\n',
  typescriptreact: 'const a = (\n  <p>\n    some words\n  </p>\n);\n',
  svelte: '<p>{a} some words</p>',
  astro: '<p>{a && <b>c</b>} some words</p>',
  vue: '<script>\n// some words\nlet a;\n',
  xml: '<para>some words</para>',
  org: '- some words\n',
};

test('an edit in a long file reads little of it again', () => {
  for (const [languageId, part] of Object.entries(LONG_FILES)) {
    const { document } = open(languageId, part.repeat(1000));
    const at = 500 * part.length + part.indexOf('words');
    document.edit({ start: at, end: at, text: 'teh ' });
    assert.equal(document.check(500), true, languageId);
    assert.equal(document.findings().length, 1, languageId);
  }
});

test('deep nesting and long words throw in no format', () => {
  for (const languageId of Object.keys(LANGUAGES)) {
    for (const run of ['([{', '`${', 'xq', '(<a b={', '<a>{'])
      assert.deepEqual(open(languageId, run.repeat(5000)).document.findings(), []);
  }
});
