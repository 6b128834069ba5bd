import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findingsOf, squigglesOf } from '../support/markedText';

test("two dialects' spellings of one fix are offered once", () => {
  const fixes = findingsOf('My favorute walk starts there.', { dialect: 'UK' })[0].fixes.map(({ text }) => text);
  assert.equal(fixes[0], 'favourite');
  assert.deepEqual(fixes, [...new Set(fixes)]);
});

test('two words that disagree with each other get one squiggle', () => {
  const texts = ['The dogs barks at night.', 'The servers sends a reply.', 'This functions returns a list.'];
  assert.equal(Math.max(...texts.map((text) => squigglesOf(text, { sensitivity: 1 }).length)), 1);
});
