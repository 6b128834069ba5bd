import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checksFor, open } from './helpers';

const { reads } = checksFor('jupyter');
const cell = (cell_type: string, text: string, more = {}) => ({ source: text.split(/(?<=\n)/), cell_type, ...more });
const notebook = (cells: object[], metadata = {}) => JSON.stringify({ cells, metadata, nbformat: 4 }, undefined, 1);

test('Markdown cells and comments are read, and code, output and raw cells are not', () => {
  const outputs = [{ text: ['# xq'], source: ['zq'], cell_type: 'markdown' }];
  const cells = [
    cell('markdown', '# One\n\n"Two"\n`xq`'),
    cell('code', 'a = "# zq"  # Three', { outputs }),
    cell('raw', 'qq'),
  ];
  reads(
    notebook([...cells, { cell_type: 'markdown', source: 'Four' }, cell('code', '%%html\n# xq')]),
    'One',
    '"Two"\n▢',
    'Three',
    'Four',
  );
});

test('the kernel says what a comment is', () => {
  const cells = [cell('code', '// One\n# Two')];
  reads(notebook(cells, { kernelspec: { language: 'C++17' } }), 'One');
  reads(notebook(cells, { language_info: { name: 'R' } }), 'Two');
  reads(notebook(cells, { language_info: { name: 'xq' } }));
});

test("a word that any cell's code uses as a name is spared", () => {
  const text = notebook([cell('markdown', 'teh wrod'), cell('code', 'wrod = 1')]);
  assert.deepEqual(
    open('jupyter', text)
      .document.findings()
      .map(({ typed }) => typed),
    ['teh'],
  );
});

test('fixing a notebook gives the cells that fixing each alone gives, and changes nothing but letters', () => {
  const fixed = (id: string, text: string) =>
    open(id, text)
      .document.findings()
      .flatMap(({ fixes }) => fixes.slice(0, 1))
      .reduceRight((all, fix) => all.slice(0, fix.start) + fix.text + all.slice(fix.end), text);
  const pieces = fc.constantFrom(
    ' teh ',
    ' wrod',
    'fine',
    ' ',
    '\n',
    '\n\n',
    '\r\n',
    '# ',
    '"',
    '\\',
    '\t',
    'é',
    '🎉',
    '`',
    '**',
    '- ',
  );
  const texts = fc.array(
    fc.array(pieces, { maxLength: 20 }).map((parts) => parts.join('')),
    { maxLength: 4 },
  );
  const written = (sources: string[]) =>
    notebook(sources.map((text) => cell('markdown', text, { metadata: { a: 'teh' } }))).replaceAll('é', '\\u00e9');
  fc.assert(
    fc.property(texts, (sources) => {
      assert.equal(fixed('jupyter', written(sources)), written(sources.map((text) => fixed('markdown', text))));
    }),
    { seed: 15, numRuns: Number(process.env.STET_PROPERTY_RUNS ?? 400) },
  );
});
