import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DEFAULT_OPTIONS, KEYBOARDS } from '../../server/src/engine';
import { MAX_TERMS } from '../../server/src/engine/tables';
import { CandidateGenerator } from '../../server/src/engine/candidates';
import { purviewsOf } from '../../server/src/engine/tokens';
import { check, findingsOf, model, squigglesOf } from '../support/markedText';

const generator = new CandidateGenerator(model, DEFAULT_OPTIONS);

test('the prefilter passes over no word that has candidates', () => {
  const word = fc.constantFrom(
    ...'the the a an of form then teh nev er ever th ecat m its colour NASA Zenvaria we had are users any one setup well known went have more shorter , . - 3'.split(
      ' ',
    ),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 30, size: 'max' }), (words) => {
      for (const purview of purviewsOf(model.lexicon, words.join(' '), DEFAULT_OPTIONS)) {
        const { focus } = purview;
        const status = generator.status(purview);
        if ((status !== 'settled' && generator.generate(purview, status)) || generator.compounds(purview))
          assert.equal(generator.nextInQuestion(purview, focus + 1), focus);
      }
    }),
    { seed: 5, numRuns: 100 },
  );
});

test('a wrong word is found at any place in a sentence too long for the kernel to hold at once', () => {
  for (let before = MAX_TERMS - 24; before < MAX_TERMS + 8; before++) {
    const text = `${'3 , '.repeat(before).slice(0, 2 * before)}and we had a message form the landlord about the rent`;
    assert.deepEqual(
      squigglesOf(text).map(({ typed }) => typed),
      ['form'],
      `after ${before} tokens`,
    );
  }
});

test('engines may be made without end, whatever their keyboards and words', () => {
  const keyboards = Object.keys(KEYBOARDS);
  for (let i = 0; i < 300; i++) {
    const [{ fixes }] = findingsOf('We asked the zenvarain about it.', {
      keyboard: keyboards[i % keyboards.length],
      userWords: ['zenvarian'],
    });
    assert.equal(fixes[0].text, 'zenvarian');
  }
  check('It was «recieved→received» today.');
});
