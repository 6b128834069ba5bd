import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { DEFAULT_OPTIONS, KEYBOARDS } from '../../server/src/engine';
import { MOST_TERMS } from '../../server/src/engine/kernel/layout';
import { Examiner } from '../../server/src/engine/purview/examiner';
import { purviewsOf } from '../../server/src/engine/purview/purviews';
import { gateFor } from '../../server/src/engine/verdict/gate';
import { together } from '../../server/src/engine/verdict/scorer';
import { check, findingsOf, model, squigglesOf } from '../support/markedText';

const CLEAN = readFileSync('test/engine/prose/clean.md', 'utf8');
const SLIPS = [
  [' from ', ' form '],
  [' than ', ' then '],
  [' of ', ' or '],
  [' is ', ' it '],
  [' and ', ' an '],
  [' to ', ' '],
];
const SPOILT = SLIPS.map(([meant, typed]) => CLEAN.replaceAll(meant, typed)).join(' ');

const gated = new Examiner(model, DEFAULT_OPTIONS, gateFor(model, DEFAULT_OPTIONS));
const ungated = new Examiner(model, DEFAULT_OPTIONS);

/** For each listed word that has a rival: what the verdict says of it, and whether the gate lets it be heard. */
function hearings(text: string) {
  return [...purviewsOf(model.lexicon, text, DEFAULT_OPTIONS)].flatMap((purview) => {
    const hearing = ungated.standing(purview) === 'listed' && ungated.examine(purview, 'listed');
    return hearing
      ? {
          logOdds: together(model.verdict.weigh(hearing, DEFAULT_OPTIONS)),
          isHeard: !!gated.examine(purview, 'listed'),
        }
      : [];
  });
}

const shareHeard = (some: { isHeard: boolean }[]) => some.filter(({ isHeard }) => isHeard).length / some.length;

test('the gate spares most right words their hearing', () => {
  assert.ok(shareHeard(hearings(CLEAN)) < 0.3);
});

test('the gate lets through the words that the verdict would find wrong', () => {
  const wrong = hearings(SPOILT).filter(({ logOdds }) => logOdds > 0);
  assert.ok(wrong.length > 50);
  assert.ok(shareHeard(wrong) >= 0.98);
});

test('the sieve passes over no word that has a hearing', () => {
  const word = fc.constantFrom(
    ...'the the a an of form then teh nev er ever th ecat m its colour NASA Zenvaria we had are users any one , . - 3'.split(
      ' ',
    ),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 30, size: 'max' }), (words) => {
      for (const purview of purviewsOf(model.lexicon, words.join(' '), DEFAULT_OPTIONS)) {
        const { focus } = purview;
        const standing = gated.standing(purview);
        if (standing !== 'settled' && gated.examine(purview, standing))
          assert.equal(gated.nextInQuestion(purview, focus, focus + 1), focus);
      }
    }),
    { seed: 5, numRuns: 100 },
  );
});

test('a wrong word is found at any place in a sentence too long for the kernel to hold at once', () => {
  for (let before = MOST_TERMS - 24; before < MOST_TERMS + 8; before++) {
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
