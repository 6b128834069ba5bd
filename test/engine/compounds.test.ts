import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, markUp, squigglesOf, typing } from '../support/markedText';

test('a phrasal verb is open, and its noun is closed', () => {
  check('You need to «setup→set up» ESLint before you start.');
  check('The worker will «fallback→fall back» to the old format.');
  check('The setup is the same as for the backup.');
  check('We set up the tent and went for a walk.');
});

test('a compound that is parted is closed up', () => {
  check('She put the letter in her «note book→notebook» and forgot it.');
  check('The name «can not→cannot» be empty.');
});

test('a modifier gets its hyphens before a noun, and none elsewhere', () => {
  check('Python has several «built in→built-in» types.');
  check('They have a «10 year old→10-year-old» daughter.');
  check('It is a «five minutes→five-minute» walk to the station.');
  check('We wrote a «Redis based→Redis-based» queue for the workers.');
  check('The bridge was built in two years, and is now 10 years old.');
  check('We chose a plan based on the cost.');
});

test('where both spellings are in good use, nothing is said', () => {
  check('The file name is shown in the title, and the filename is also logged.');
  check('We train on a large data set, and test on a small dataset.');
  check('It is an open source project with a command line interface.');
});

test('a hyphen is put in inside emphasis, and keeps the markup', () => {
  const [{ fixes }] = squigglesOf('Python has several *built in* types.', undefined, 'markdown');
  assert.deepEqual(fixes[0], { start: 20, end: 28, text: 'built-in' });
});

test("a word of the writer's own is no compound to part", () => {
  const text = 'You need to setup ESLint before you start.';
  assert.equal(markUp(text, { userWords: ['setup'] }), text);
});

test('a compound waits for the words after it', () => {
  typing('Python has several built in |').shows([]);
  typing('Python has several built in types. |').shows(['built in']);
});
