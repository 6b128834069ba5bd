import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sandbox, WORKSPACE_DICTIONARY } from '../support/sandbox';
import { flagged, stet } from './stet';

const FILES = {
  'a.md': 'We met Zbrowxilak at the the station.\n\nWe recieved the parcel.\n',
  'b.md': 'Recieved with thanks.\n',
};

test('words lists the unknown words by count, as a dictionary that clears them', () => {
  const { status, stdout, stderr } = stet(sandbox(FILES), 'words');
  assert.deepEqual([status, stdout], [0, '# 2 uses\nrecieved\n# 1 use\nZbrowxilak\n']);
  assert.equal(stderr, 'Checked 2 files: 2 unknown words.\n');
  const pasted = sandbox({ ...FILES, [WORKSPACE_DICTIONARY]: stdout });
  assert.equal(stet(pasted, 'words').stdout, '');
  assert.doesNotMatch(flagged(pasted, '.').join(), /recieved/i);
});

test('words gives JSON, and exits 2 on a fault', () => {
  const { status, stdout } = stet(sandbox(FILES), 'words --format json b.md gone.md');
  assert.equal(status, 2);
  assert.deepEqual(
    JSON.parse(stdout).map(({ word, count }) => [word.toLowerCase(), count]),
    [['recieved', 1]],
  );
});
