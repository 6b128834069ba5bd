// How odds become findings, on a small fixed model whose odds each test sets.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fixedEngine, fixedFindings, logit } from '../support/fixedModel';

const TYPO = 'The teacher opened the small wundow near the station.';
const WRONG_WORD = 'We expected a letter form the farmer.';
const RIGHT = 'The sailor painted the green boat near the river.\n\n';

const confidence = (...args: Parameters<typeof fixedFindings>) => fixedFindings(...args)[0].confidence;
const assertNear = (actual: number, expected: number) =>
  assert.ok(Math.abs(actual - expected) < 1e-4, `${actual} is not ${expected}`);

test('calibration stretches and shifts the log odds that a confidence stands for', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(0.7, 0.99), between(0.8, 1.3), between(0, 1), (chance, slope, bias) => {
      for (const text of [TYPO, WRONG_WORD]) {
        const found = confidence(text, { chances: { window: chance, from: chance }, slope, bias });
        assertNear(logit(found), slope * logit(chance) + bias);
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('the second pass adds the mean of its scorers, unless the sentence model is off', () => {
  const script = { chances: { from: 0.7 }, secondPass: [0.5, 1.5] };
  assertNear(logit(confidence(WRONG_WORD, script)), logit(0.7) + 1);
  assertNear(confidence(WRONG_WORD, script, { sources: ['ngrams'] }), 0.7);
});

test('below its threshold a listed word gets nothing, and an unknown one a hint', () => {
  const verdicts = (text: string, chance: number) =>
    fixedFindings(text, { chances: { window: chance, from: chance } }).map(({ verdict }) => verdict);
  assert.deepEqual([verdicts(WRONG_WORD, 0.25), verdicts(WRONG_WORD, 0.55)], [[], ['suggest']]);
  assert.deepEqual([verdicts(TYPO, 0.1), verdicts(TYPO, 0.55)], [['cannot-correct'], ['suggest']]);
});

test('sensitivity moves the threshold, but no confidence and no sure fix', () => {
  assert.deepEqual(fixedFindings(WRONG_WORD, { chances: { from: 0.7 } }, { sensitivity: 0 }), []);
  assertNear(confidence(WRONG_WORD, { chances: { from: 0.2 } }, { sensitivity: 1 }), 0.2);
  assert.equal(fixedFindings(TYPO, { chances: { window: 0.85 } }, { sensitivity: 1 })[0].sure, false);
});

test('auto-correct needs near certainty, and a fix in text at rest needs more', () => {
  const sureness = (chance: number) => {
    const [{ sure, sureAtRest }] = fixedFindings(TYPO, { chances: { window: chance } });
    return [sure, sureAtRest];
  };
  assert.deepEqual([0.85, 0.97, 0.999].map(sureness), [
    [false, false],
    [true, false],
    [true, true],
  ]);
});

test('a listed word is never changed in text at rest, however certain its fix', () => {
  const [{ sure, sureAtRest }] = fixedFindings(WRONG_WORD, { chances: { from: 0.9999 } });
  assert.deepEqual([sure, sureAtRest], [true, false]);
});

test('a compound and a hyphen have their own codes, keep the capitals, and are never sure', () => {
  const chances = { 'Set up': 0.9999, setup: 0.9999, 'well-known': 0.9999 };
  const found = (text: string) =>
    fixedFindings(text, { chances }).map(({ kind, message, sure }) => [kind, message, sure]);
  assert.deepEqual(found('Setup the table.'), [
    ['compound', '“Setup” is two words here. Did you mean “Set up”?', false],
  ]);
  assert.deepEqual(found('The set up moves slowly.'), [
    ['compound', '“set up” is one word here. Did you mean “setup”?', false],
  ]);
  assert.deepEqual(found('We visited a well known garden.'), [
    ['hyphen', '“well known” needs a hyphen here. Did you mean “well-known”?', false],
  ]);
});

test('a misspelling is mended before the hyphen that it would take', () => {
  const chances = { known: 0.9, 'well-knwon': 0.99 };
  assert.deepEqual(
    fixedFindings('We visited a well knwon garden.', { chances }).map(({ typed }) => typed),
    ['knwon'],
  );
});

test('a long document with no other error lowers the odds, and its other subtle errors raise them again', () => {
  const script = { chances: { from: 0.9 }, records: [1, 1e9, 0, 1000, 2, 1] };
  const alone = confidence(WRONG_WORD, script);
  const inClean = confidence(RIGHT.repeat(100) + WRONG_WORD, script);
  const amongOthers = confidence(RIGHT.repeat(100) + `${WRONG_WORD}\n\n`.repeat(4), script);
  assert.ok(inClean < amongOthers && amongOthers < alone, `${inClean} ${amongOthers} ${alone}`);
});

test("a document's record of misspellings has no say in its other errors, nor in what is sure", () => {
  const script = { chances: { from: 0.9, window: 0.97 }, records: [100, 1, 0, 1, 1e9, 0] };
  const [typo, wrongWord] = fixedFindings(`${RIGHT.repeat(40)}${TYPO} ${WRONG_WORD}`, script);
  assertNear(wrongWord.confidence, 0.9);
  assert.ok(typo.confidence < 0.9 && typo.sure);
});

/** A document with one paragraph whose findings have been read, and a way to write in a second. */
function documentWith(text: string, script: Parameters<typeof fixedEngine>[0]) {
  const review = fixedEngine(script).review();
  const [first, second] = [review.addParagraph(), review.addParagraph()];
  first.setText(text);
  first.judge();
  review.takeChanged();
  const [before] = first.findings();
  return {
    before,
    /** Gives the first paragraph's finding, if the review says that it may have changed. */
    writeElsewhere(other: string) {
      second.setText(other);
      second.judge();
      return review.takeChanged().includes(first) ? first.findings()[0] : undefined;
    },
  };
}

test('using a spelling in another paragraph changes its finding, and taking it out changes it back', () => {
  const { before, writeElsewhere } = documentWith(TYPO, { chances: { window: 0.9 }, repetition: [0, -1] });
  assertNear(logit(writeElsewhere('We closed the wundow.').confidence), logit(0.9) - 1);
  assert.deepEqual(writeElsewhere(''), before);
});

test("another paragraph's dialect and apostrophes restyle a fix", () => {
  const dialect = documentWith('We visited the neigbor today.', { chances: { neighbor: 0.9 } });
  assert.equal(dialect.writeElsewhere('The colour changed.').fixes[0].text, 'neighbour');
  assert.equal(dialect.writeElsewhere('The color changed.').fixes[0].text, 'neighbor');
  const apostrophes = documentWith('If we dont open it, the door stays.', { chances: { "don't": 0.9 } });
  assert.equal(apostrophes.writeElsewhere('We don’t want it.').fixes[0].text, 'don’t');
});

test('an edit that shares nothing with a paragraph leaves it alone', () => {
  assert.equal(
    documentWith(TYPO, { chances: { window: 0.9 } }).writeElsewhere('The sailor moved the boat.'),
    undefined,
  );
});

test('a paragraph is judged no further than its budget', () => {
  const paragraph = fixedEngine({ chances: { window: 0.9, garden: 0.9 } })
    .review()
    .addParagraph();
  paragraph.setText(`The wundow closed. ${'The sailor moved the boat. '.repeat(30)}The gardne closed.`);
  const found = () => paragraph.findings().map(({ typed }) => typed);
  assert.equal(paragraph.judge(20), 20);
  assert.deepEqual(found(), ['wundow']);
  paragraph.judge();
  assert.deepEqual(found(), ['wundow', 'gardne']);
});

test('only a word that no list has can be added to the dictionary', () => {
  const findings = fixedFindings(`${TYPO} ${WRONG_WORD}`, { chances: { window: 0.9, from: 0.9 } });
  assert.deepEqual(
    findings.map(({ unknownWord }) => unknownWord),
    ['wundow', undefined],
  );
});
