import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  DAMERAU_SHARES,
  type DamerauError,
  LetterTrigrams,
  TrigramCorrector,
  withError,
} from '../../server/src/engine/candidates';
import { check, markUp, model } from '../support/markedText';

test('letter trigrams mend each of the four simple errors', () => {
  for (const typed of ['problm', 'probklem', 'probkem', 'porblem'])
    check(`That is the «${typed}→problem» with it.`, { recovery: ['trigrams'] });
});

test('a word with two errors is left to the next method', () => {
  assert.doesNotMatch(markUp('That is not really neccesary here.', { recovery: ['trigrams'] }), /necessary/);
  check('That is not really «neccesary→necessary» here.', { recovery: ['trigrams', 'spelling'] });
});

test('so is a word whose trigrams are all allowed', () => {
  assert.ok(new LetterTrigrams(model.lexicon).allows('comming'));
  assert.doesNotMatch(markUp('They are comming home today.', { recovery: ['trigrams'] }), /coming/);
  check('They are «comming→coming» home today.', { recovery: ['trigrams', 'spelling'] });
});

test('a word too long for the tables gets no corrections', () => {
  assert.deepEqual(new TrigramCorrector(model.lexicon).correct('qz'.repeat(500)), []);
});

test('whenever the trigrams spot a simple error, the word meant is among the corrections', () => {
  const [trigrams, corrector] = [new LetterTrigrams(model.lexicon), new TrigramCorrector(model.lexicon)];
  const words = fc.constantFrom('cat', 'window', 'thorough', "wouldn't", 'photosynthesis');
  const errors = fc.constantFrom(...(Object.keys(DAMERAU_SHARES) as DamerauError[]));
  fc.assert(
    fc.property(words, errors, fc.nat(), fc.constantFrom(...'aeqstz'), (word, error, at, letter) => {
      const typed = withError(word, error, at % word.length, letter);
      fc.pre(!trigrams.allows(typed));
      assert.ok(
        corrector.correct(typed).some(({ words }) => words[0] === model.lexicon.graph.wordAt(word)),
        typed,
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});
