import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MAX_CHOICES, MAX_HABITS, withChoices } from '../../server/src/store/habits';

const choice = (typed: string, taken = 1, refused = 0) => ({ typed, meant: 'word', taken, refused });

test('when the store is full, the habit unused for longest goes', () => {
  const full = Array.from({ length: MAX_HABITS }, (_, index) => choice(`word${index}`));
  const habits = withChoices(full, [choice('word0'), choice('wrod')]);
  assert.equal(habits.length, MAX_HABITS);
  assert.deepEqual([habits[0], ...habits.slice(-2)], [choice('word2'), choice('word0', 2), choice('wrod')]);
});

test('a long rewriting is no habit', () => {
  assert.deepEqual(withChoices([], [choice('w'.repeat(100))]), []);
});

test('after any choices, each correction has one habit, with counts that are bounded and not both zero', () => {
  const count = fc.integer({ min: -2, max: 9 });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom('wrod', 'wodr'), count, count), { maxLength: 40 }), (choices) => {
      const habits = withChoices(
        [],
        choices.map((each) => choice(...each)),
      );
      assert.equal(new Set(habits.map(({ typed }) => typed)).size, habits.length);
      for (const { taken, refused } of habits)
        assert.ok(taken >= 0 && refused >= 0 && taken + refused > 0 && taken + refused < MAX_CHOICES + 0.02);
    }),
    { seed: 4 },
  );
});
