import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { clientFor } from '../support/lspClient';

const piece = fc.constantFrom(
  'We recieved the parcel. ',
  'She opened it witha knife',
  ' and nev er said so. ',
  'the the ',
  'Zbrowxilak ',
  'definately',
  'It’s late',
  ' ',
  '.',
  'e',
  '\n',
  '\n\n',
  '\r\n',
  '\r',
  '🎉',
  'e\u0301',
  '`',
  '```\n',
  '# ',
  '- ',
  '> ',
  '**',
  '[a lnik](',
  ')',
  '$',
  '---\n',
);
const text = fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join(''));
const step = fc.record({
  how: fc.constantFrom('type', 'paste', 'delete', 'replace', 'leave'),
  at: fc.nat(),
  length: fc.nat(30),
  piece,
});

function take(document, { how, at, length, piece }) {
  const start = at % (document.text.length + 1);
  if (how === 'type') document.type(piece, start);
  else if (how === 'leave') document.caretLeft();
  else document.replace(start, how === 'paste' ? start : start + length, how === 'delete' ? '' : piece);
}

for (const languageId of ['plaintext', 'markdown']) {
  test(`after any edits to ${languageId}, the diagnostics and fixes are those of a fresh open`, async (t) => {
    const client = await clientFor(t);
    const fixed = async (document) =>
      (await document.actions(document.text)).map((action) => action.edit && document.after(action));
    await fc.assert(
      fc.asyncProperty(text, fc.array(step, { maxLength: 10 }), async (initial, steps) => {
        const edited = client.open(initial, languageId);
        await edited.diagnostics();
        for (const next of steps) take(edited, next);
        edited.caretLeft();
        const fresh = client.open(edited.text, languageId);
        assert.deepEqual(await edited.diagnostics(), await fresh.diagnostics());
        assert.deepEqual(await fixed(edited), await fixed(fresh));
        edited.close();
        fresh.close();
      }),
      { seed: 2, numRuns: Number(process.env.STET_PROPERTY_RUNS ?? 150) },
    );
    assert.deepEqual(client.messages, []);
  });
}
