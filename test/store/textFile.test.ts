import assert from 'node:assert/strict';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { decode, encode } from '../../server/src/store/encodings';
import { MAX_FILE_SIZE, readTextFile, writeTextFile } from '../../server/src/store/textFile';
import { ENCODINGS } from '../support/encodings';
import { sandbox } from '../support/sandbox';

const TEXT = 'The café’s “special” costs €5.\r\nIt is good.\n';
const fileOf = (content: string | Uint8Array) => join(sandbox({ 'a.txt': content }), 'a.txt');

for (const [name, bytesOf] of Object.entries(ENCODINGS)) {
  test(`${name} is read, and written back as it was`, () => {
    const path = fileOf(bytesOf(TEXT));
    const file = readTextFile(path);
    assert.equal(file.text, TEXT);
    writeTextFile({ ...file, text: TEXT.replace('good', 'naïve') });
    assert.deepEqual(readFileSync(path), bytesOf(TEXT.replace('good', 'naïve')));
  });
}

test('whatever is decoded is encoded to the same bytes', () => {
  const starts = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  let decoded = 0;
  fc.assert(
    fc.property(starts, fc.uint8Array({ maxLength: 12 }), (start, rest) => {
      const bytes = Buffer.from([...start, ...rest]);
      let text;
      try {
        text = decode(bytes);
      } catch {
        return;
      }
      decoded++;
      assert.deepEqual(encode(text), bytes);
    }),
    { seed: 5, numRuns: 3000 },
  );
  assert.ok(decoded > 500);
});

test('what cannot be read as text is refused with the cause', () => {
  const refusals: [Buffer, RegExp][] = [
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0x0d, 0x49]), /binary file/],
    [Buffer.from(Array.from({ length: 255 }, (_, byte) => byte + 1)), /binary file/],
    [Buffer.concat([Buffer.from('café\nnaïve\n'), Buffer.from([0xe9])]), /UTF-8, but line 3/],
    [Buffer.from([0xff, 0xfe, 0x61, 0, 0x62]), /middle of a character/],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /UTF-32/],
  ];
  for (const [bytes, cause] of refusals) assert.throws(() => readTextFile(fileOf(bytes)), cause);
  const large = fileOf('');
  truncateSync(large, MAX_FILE_SIZE + 1);
  assert.throws(() => readTextFile(large), /size limit of 16 MB/);
});

test('a letter that the encoding lacks is not written', () => {
  const bytes = ENCODINGS['Windows-1252'](TEXT);
  const path = fileOf(bytes);
  assert.throws(() => writeTextFile({ ...readTextFile(path), text: 'Łódź' }), /Windows-1252/);
  assert.deepEqual(readFileSync(path), bytes);
});
