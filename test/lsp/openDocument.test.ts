import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { OpenDocument } from '../../server/src/lsp/openDocument';
import { Scheduler } from '../../server/src/lsp/scheduler';

/** Opens the text with an engine that finds nothing, counts its work, and fails on the word "boom". */
function open(text: string) {
  const seen = { judged: 0, publishes: 0, faults: 0 };
  function addParagraph() {
    let pending = '';
    return {
      setText: (prose) => void (pending = prose),
      judge() {
        if (pending.includes('boom')) throw new Error('boom');
        const { length } = pending;
        pending = '';
        seen.judged += length;
        return length;
      },
      findings: () => [],
      remove: () => undefined,
    };
  }
  const host = {
    scheduler: new Scheduler(),
    traits: {},
    publish: () => seen.publishes++,
    showStatus: () => undefined,
    reportFault: () => seen.faults++,
  };
  const document = new OpenDocument({ uri: 'untitled:1', languageId: 'plaintext', version: 1, text }, host, {});
  document.checkWith({ review: () => ({ addParagraph, takeChanged: () => [] }) });
  return { document, seen };
}

test('a fault is reported, the document is still published, and a later edit recovers', async () => {
  const { document, seen } = open('It went boom today.');
  await document.settled();
  assert.deepEqual(seen, { judged: 0, publishes: 1, faults: 1 });
  document.change([{ text: 'It went well today.' }], 2);
  await document.settled();
  assert.equal(seen.faults, 1);
  assert.ok(seen.judged > 0);
});

test('a long check stops when its document closes', async () => {
  const { document, seen } = open('A short paragraph.\n\n'.repeat(20_000));
  while (seen.judged === 0) await nextTurn();
  const waiting = document.settled();
  document.close();
  await waiting;
  const { judged } = seen;
  for (let turn = 0; turn < 5; turn++) await nextTurn();
  assert.deepEqual(seen, { judged, publishes: 0, faults: 0 });
});
