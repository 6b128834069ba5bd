import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { GRAMMAR_FEATURES } from '../../server/src/engine/scoring';
import { markTerm } from '../../server/src/engine/tokens';
import { Sym } from '../../server/src/engine/tables';
import { ALL, FEATURES, START, grammar, newGrammar, contextOf, termsOf } from './helpers';

const term = fc.constantFrom(
  ...termsOf(
    'the a dogs Dog runs run is are to of that which and quickly nice it\'s king\'s zorbed 12 well-made (see) "so", too; \uFFFC.',
  ),
  START,
  { ...markTerm(Sym.Unseen), categories: 0 },
  { ...markTerm(Sym.Nothing), categories: 0 },
);
const terms = (maxLength) => fc.array(term, { maxLength });
const context = fc.record({
  remembered: terms(10),
  before: terms(7),
  readings: fc.array(terms(3), { minLength: 1, maxLength: 4 }),
  after: terms(4),
});
const check = (arbitrary, holds) => fc.assert(fc.property(arbitrary, holds), { seed: 1, numRuns: 2000 });

test('any context gets finite features', () => {
  check(context, (any) =>
    grammar
      .assess(any, ALL)
      .every((features) => features.length === FEATURES.length && features.every(Number.isFinite)),
  );
});

test('the features of a reading depend neither on the other candidates nor on earlier contexts', () => {
  const other = newGrammar();
  check(context, (any) =>
    assert.deepEqual(
      grammar.assess(any, ALL).at(-1),
      other.assess({ ...any, readings: any.readings.slice(-1) }, ALL)[0],
    ),
  );
});

test('segments follow one another without gap or overlap', () => {
  check(terms(30), (any) =>
    grammar
      .describe(any)
      .segments.every(({ start, end }, i, all) => start < end && (i === 0 || start === all[i - 1].end)),
  );
});

test('a source that is off gives zeros and leaves the others as they were', () => {
  const letter = contextOf('I got a long letter «form→from» the bank.');
  const [whole] = grammar.assess(letter, ALL);
  for (const [source, off] of [
    ['tags', 'off'],
    ['parser', false],
    ['fit', false],
  ]) {
    const expected = whole.map((value, i) => (GRAMMAR_FEATURES[source].includes(FEATURES[i]) ? 0 : value));
    assert.notDeepEqual(expected, whole);
    assert.deepEqual(grammar.assess(letter, { ...ALL, [source]: off })[0], expected);
  }
});

test('too long a text to describe is refused', () => {
  assert.throws(() => grammar.describe(termsOf('word '.repeat(200))), /At most 96 terms/);
});
