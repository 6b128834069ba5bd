import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type EngineOptions, KNOWLEDGE_SOURCES, LINGUISTIC_DECODERS } from '../../server/src/engine';
import { findingsOf } from '../support/markedText';

// The verdicts on these change with the model, so the tests ask only that each option bears on them.
const TEXT = 'Late last night we had a message form the old landlord about the rent. We sat on the rck by the river.';
const verdicts = (options?: Partial<EngineOptions>) =>
  findingsOf(TEXT, options)
    .map(({ typed, confidence }) => `${typed} ${confidence}`)
    .join();

function assertAllDiffer(choices: Partial<EngineOptions>[]) {
  const seen = new Map<string, object>();
  for (const options of choices) {
    const own = verdicts(options);
    assert.ok(!seen.has(own), `${JSON.stringify(options)} does what ${JSON.stringify(seen.get(own))} does`);
    seen.set(own, options);
  }
}

test('each linguistic decoder gives verdicts of its own', () => {
  assertAllDiffer(LINGUISTIC_DECODERS.map((decoder) => ({ decoder })));
});

test('each knowledge source bears on the verdicts, and can be switched off', () => {
  const withoutEach = KNOWLEDGE_SOURCES.map((off) => ({ sources: KNOWLEDGE_SOURCES.filter((on) => on !== off) }));
  assertAllDiffer([{}, ...withoutEach]);
});

test('the form of the tag check, the breadth and the lag each bear on the verdicts', () => {
  assertAllDiffer([{}, { tagCheck: 'binary' }, { breadth: 6 }, { lag: 1 }]);
});

test('`candidates` keeps that many fixes, from the best on', () => {
  const fixes = (candidates: number) => findingsOf('We sat on the rck by the river.', { candidates })[0].fixes;
  assert.equal(fixes(3).length, 3);
  assert.deepEqual(fixes(1), fixes(3).slice(0, 1));
});
