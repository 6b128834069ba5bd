import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { SourceText } from '../../server/src/text/sourceText';

const text = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '\r', '\r\n', '🎉'), maxLength: 12 });
const edit = fc.record({ at: fc.nat(), removed: fc.nat(6), inserted: text });

test("after any edits, positions and offsets are those of the protocol's own document", () => {
  fc.assert(
    fc.property(text, fc.array(edit), (expected, edits) => {
      const source = new SourceText(expected);
      for (const { at, removed, inserted } of edits) {
        const start = at % (expected.length + 1);
        const end = Math.min(start + removed, expected.length);
        assert.equal(source.textOf({ start, end }), expected.slice(start, end));
        source.edit({ start, end, text: inserted });
        expected = expected.slice(0, start) + inserted + expected.slice(end);

        const oracle = TextDocument.create('', '', 0, expected);
        assert.equal(source.toString(), expected);
        for (let offset = 0; offset <= expected.length; offset++)
          assert.deepEqual(source.positionAt(offset), oracle.positionAt(offset));
        for (let line = 0; line <= oracle.lineCount; line++) {
          for (const character of [0, 1, 99])
            assert.equal(source.offsetAt({ line, character }), oracle.offsetAt({ line, character }));
        }
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
