import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { margin, segments, contextOf } from './helpers';

describe('the examples of Bowden', () => {
  test('a doubled article is a segment of its own', () =>
    assert.deepEqual(segments('the the brown bear'), ['the', 'the brown bear']));
  // Bowden has "friendly", which our lexicon also knows as a noun: a match that is no part of a contest.
  test('an unfinished noun phrase falls apart', () =>
    assert.deepEqual(segments('ate the nice hungry'), ['ate', 'the', 'nice', 'hungry']));
  test('its noun makes it whole', () => assert.equal(segments('ate the nice hungry cat').length, 1));
  test('an open right edge waits for the noun', () =>
    assert.equal(segments('ate the nice hungry', { open: true }).length, 1));
  test('an open right edge does not excuse what is behind it', () =>
    assert.equal(segments('the the brown', { open: true }).length, 2));
});

describe('ordinary English is one segment', () => {
  for (const sentence of [
    'The keys to the old cabinet are on the table.',
    'She might not have been waiting for us.',
    'We decided to ask him to leave early.',
    'The farmer and his wife sell eggs, milk and cheese.',
    'The woman who wrote these letters lives in Paris.',
    'The book that I lent you has a torn cover.',
    'If the cache is empty, the server reads the file and sends it to the client.',
    "It's easier than you think, but they don't believe it.",
    'Why did the committee reject our proposal?',
    'There are several reasons for keeping a copy.',
    'Call \uFFFC with a well-formed address (see the notes below) before you open the "main" window.',
    "A number of the king's soldiers were never paid.",
    'Reading long reports makes me tired.',
  ])
    test(sentence, () => assert.deepEqual(segments(sentence), [sentence]));
});

describe('the right reading has much the cheaper cover', () => {
  for (const marked of [
    'The keys to the old cabinet «is→are» on the table.',
    'The price of these red apples «have→has» risen again.',
    'The children who live near the station «walks→walk» to school.',
    'The farmer and his wife «was→were» at the market.',
    'The script opens the file in the current folder and «remove→removes» the first line.',
    'He bought these very old «book→books» yesterday.',
    'She has a rather large «dogs→dog» at home.',
    'The parcel will probably be «send→sent» to you.',
    'You should never, however, «wrote→write» the password down.',
    'We would like to quickly «explained→explain» the plan.',
    "I think «its→it's» not very likely.",
    'They said that «their→there» is a problem.',
    'The results would «→be» very useful to us.',
    'I went to «the the→the» shop.',
  ])
    test(marked, () => assert.ok(margin(contextOf(marked), 'coverCost') > 2));
});

test('a subject that has slid off the left of the purview is remembered', () => {
  const plural = contextOf('The results of the first long study of the effect of the drug «is→are» very clear.');
  const singular = contextOf('The result of the first long study of the effect of the drug «is→are» very clear.');
  assert.deepEqual(plural.before, singular.before);
  assert.ok(margin(plural, 'coverCost') > 2);
  assert.ok(margin(singular, 'coverCost') < -2);
  assert.ok(margin({ ...plural, remembered: [] }, 'coverCost') < 0);
});
