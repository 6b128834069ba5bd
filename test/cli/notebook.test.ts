import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { sandbox } from '../support/sandbox';
import { flagged, stet } from './stet';

/** It is written as no tool would write it back. */
const notebook = (word: string) =>
  [
    '\uFEFF{"cells" : [',
    `\t{"source": ["# Caf\\u00e9 \\/ shop\\n", "\\n", "We ${word} the parcel."], "cell_type": "markdown"},`,
    `\t{"cell_type": "code", "source": "print(\\"We recieved it.\\")\\n# We ${word} the parcel.",`,
    '\t "outputs": [{"text": ["We recieved the parcel."]}], "execution_count": 1.0}',
    '], "nbformat": 4}',
  ].join('\r\n');

test("a notebook's Markdown and comments are fixed, and no other byte changes", () => {
  const folder = sandbox({ 'a.ipynb': notebook('recieved') });
  assert.deepEqual(flagged(folder, '.'), ['a.ipynb recieved', 'a.ipynb recieved']);
  assert.equal(stet(folder, 'fix .').status, 0);
  assert.equal(readFileSync(join(folder, 'a.ipynb'), 'utf8'), notebook('received'));
});

test('a notebook that cannot be read is left as it is, with the reason', () => {
  const cut = notebook('recieved').slice(0, -9);
  const folder = sandbox({ 'cut.ipynb': cut, 'old.ipynb': '{"worksheets": []}' });
  const { stderr } = stet(folder, 'fix .');
  assert.match(stderr, /cut\.ipynb: skipped, as it is not valid JSON/);
  assert.match(stderr, /old\.ipynb: skipped, as it has no list of cells/);
  assert.equal(readFileSync(join(folder, 'cut.ipynb'), 'utf8'), cut);
});
