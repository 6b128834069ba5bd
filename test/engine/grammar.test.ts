import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, markUp, squigglesOf } from '../support/markedText';

test('an extra word is found, and a capital moves on to the next', () => {
  check('You must «to bring→bring» your own lunch.');
  check('It is kept in «a the→the» top drawer.');
  assert.equal(squigglesOf('You must to bring your own lunch.')[0].kind, 'extra-word');
});

test('two words in the wrong order are found', () => {
  check('She is one «the of→of the» best players in the club.');
});

test('a clash of agreement is found beyond the n-grams, and its message names the evidence', () => {
  check('The price of these apples «have→has» risen again.');
  check('One of my friends «are→is» coming tonight.');
  check('My sister «want→wants» a new bicycle this year.');
  const [finding, ...others] = squigglesOf('All of these chair are broken.');
  assert.deepEqual(others, []);
  assert.equal(finding.kind, 'agreement');
  assert.equal(finding.message, '“these” is plural. Did you mean “chairs”?');
});

test('a well-known confusion has a reminder, and a mere slip has none', () => {
  assert.equal(squigglesOf('Tell me when your ready to leave.')[0].reminder, "“you're” is “you are”.");
  assert.equal(squigglesOf('We had a message form the landlord.')[0].reminder, undefined);
});

test('no fix of grammar is made in text at rest', () => {
  for (const text of ['She ate a apple.', 'All of these chair are broken.', 'You must to bring your own lunch.'])
    assert.deepEqual(
      squigglesOf(text).map(({ sureAtRest }) => sureAtRest),
      [false],
    );
});

test('“a” and “an” are swapped only where the next sound is known', () => {
  check('It was «a→an» honest answer to «an→a» hard question.');
  check('We saw an 18% rise, kept an "outbox" folder and wrote an MQTT client.');
});

test('a stray apostrophe is found in a rare possessive, and in a pronoun', () => {
  check("All the «piano's→pianos» were out of tune.");
  check("The last slice is «your's→yours».");
});

test('a name that is used twice does not hide a slip beside it', () => {
  check('Varz returns a Varz struct containing «informaton→information» about servers.');
});

test('a word is rightly doubled after a phrasal verb, or as a name and its kind', () => {
  check('She logged in in the morning, and the heating is turned on on Sundays.');
  check('It holds the Settings settings for each user.');
  check('The keys are «in in→in» the drawer.');
});

test('a title is not doubled by the first word under it', () => {
  const comment = '/// # Panics\n/// Panics if the value is currently borrowed.\nfn get() {}\n';
  assert.equal(markUp(comment, undefined, 'rust'), comment);
  const unmarked = squigglesOf('Panics\nPanics if the value is currently borrowed.');
  assert.deepEqual(
    unmarked.filter(({ sureAtRest }) => sureAtRest),
    [],
  );
});

test('a form that its neighbour governs is found', () => {
  check('The children have «went→gone» to bed.');
  check('I look forward to «hear→hearing» from you.');
  check('She looks forward to the weekend.');
});

test('a word that says again what its neighbour has said is found', () => {
  check('This way is «more quicker→quicker» than the other.');
  check("I'm «am sure→sure» that we locked the door.");
});

test('a regular ending is mended on a phrasal verb and on a mass noun', () => {
  check('We «backuped→backed up» the files last night.');
  check('The lab has ordered new «equipments→equipment» for the spring.');
});

test('a governed preposition and a set phrase are found', () => {
  check('The answer depends «of→on» the size of the file.');
  check('Here is a sneak «peak→peek» at the next release.');
});

test('a form that a rule vouches for is left alone', () => {
  check('The work he does takes patience.');
  check('It is vital that the door remain shut.');
});
