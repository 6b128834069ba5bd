import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SourceText } from '../../server/src/text/sourceText';

const longText = fc
  .tuple(fc.constantFrom('', 'a', 'ab\r\n', 'x\r', '\r\n\n', 'word '), fc.nat(4000))
  .map(([part, count]) => part.repeat(count));

test('a long text holds the characters and lines of a string edited alike', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(9000), longText), { maxLength: 8 });
  fc.assert(
    fc.property(longText, edits, (first, changes) => {
      const source = new SourceText(first);
      let expected = first;
      for (const [at, removed, text] of changes) {
        const start = at % (expected.length + 1);
        const end = Math.min(start + removed, expected.length);
        source.edit({ start, end, text });
        expected = expected.slice(0, start) + text + expected.slice(end);
      }
      assert.equal(source.slice(0, source.length), expected);

      const lines = [];
      for (let line = source.lineFrom(0); line.start < source.length; line = source.lineFrom(line.next))
        lines.push(line.text);
      assert.equal(lines.join('\n'), expected.replace(/\r\n?/g, '\n').replace(/\n$/, ''));
    }),
    { seed: 1994, numRuns: 60 },
  );
});
