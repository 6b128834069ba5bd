import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, findingsOf, squigglesOf } from '../support/markedText';

test('a slip that lands on a word is found by its context', () => {
  check('We had a message «form→from» the landlord.');
  check('This route is shorter «then→than» the other one.');
  check("The dog wagged «it's→its» tail.");
  check("I think «its→it's» going to rain.");
  check('They parked «there→their» car outside.');
  check('She ate «a→an» apple and «an→a» pear.');
  check('The results have been «publish→published» online.');
  check('This function «return→returns» a list of names.');
});

test('the same words are left alone where they fit', () => {
  check('Sign the form and then hand it in.');
  check("It's a pity that its lid is missing.");
  check('Their coats are over there, and they’re still wet.');
  check('It took an hour to reach a university.');
});

test('a stray space is found where both parts are words', () => {
  check('You cannot enter «with out→without» a ticket.');
  check('I am sure «the re→there» is a simpler way.');
  check('They live in a green house with a red door.');
});

test('a set phrase that is closed up is a run-on', () => {
  check('We went out «eventhough→even though» it was raining.');
});

test('a doubled word is found, but not one that is rightly doubled', () => {
  check('Put it in «the the→the» top drawer.');
  check('By noon she had had three calls.');
});

test('an omitted function word is found', () => {
  check('We would «like→like to» thank everyone who came.');
  check('The file «can→can be» opened in any editor.');
});

test('names and jargon get a hint at most', () => {
  const text = 'Ngozi Takahara showed that the frobnicator in Zenvaria needs a webhook.';
  assert.deepEqual(squigglesOf(text), []);
  assert.ok(findingsOf(text).some(({ verdict, kind }) => verdict === 'cannot-correct' && kind === 'unknown-word'));
});

test('a list of user names gets no squiggle, but a lone typo does', () => {
  const names = ['dkorin', 'mlevu', 'tobrak', 'ana-pelk', 'jwhitt', 'sorenl', 'kyuho', 'rbanu'];
  assert.deepEqual(squigglesOf(names.map((name) => `- ${name}\n`).join(''), undefined, 'markdown'), []);
  check('«recieve→receive»');
});

test('a passage in another language gets no squiggle', () => {
  check('Nous avons passé toute la journée au bord de la rivière avec nos amis.');
  check('Wir haben den ganzen Tag mit unseren Freunden am Fluss verbracht.');
  check('La situación del país es muy importante para todos los ciudadanos.');
  check('Pasamos todo el día junto al río con nuestros amigos.');
});

test('English that is all typos is not taken for another language', () => {
  check('«Recieved→Received» «seperate→separate» «adresses→addresses» «yesturday→yesterday»');
});

test('each kind of finding has its code and its reason', () => {
  const reasons = (text: string) => squigglesOf(text).map(({ kind, message }) => [kind, message]);
  assert.deepEqual(reasons('We had a message form the landlord.'), [
    ['wrong-word', '“form” does not fit here. Did you mean “from”?'],
  ]);
  assert.deepEqual(reasons('We had a mesage from the landlord.'), [
    ['misspelling', '“mesage” looks misspelt. Did you mean “message”?'],
  ]);
  assert.deepEqual(reasons('We had a message fromthe landlord.'), [
    ['run-on', '“fromthe” looks like words run together. Did you mean “from the”?'],
  ]);
  assert.deepEqual(reasons('We had a me ssage from the landlord.'), [
    ['split-word', '“me ssage” seems to have a stray space. Did you mean “message”?'],
  ]);
  assert.deepEqual(reasons('We had a message from the the landlord.'), [['doubled-word', '“the” is written twice.']]);
  assert.deepEqual(reasons('We would like thank the landlord.'), [
    ['omitted-word', 'A word seems to be missing here. Did you mean “like to”?'],
  ]);
});

test('a term that is a word with a few letters more is not auto-corrected', () => {
  for (const text of [
    'An ACL on a parent znode does not protect its children.',
    'The videojs player starts at once.',
    'It waits 40 mseconds.',
  ])
    assert.ok(
      squigglesOf(text).every(({ sure }) => !sure),
      text,
    );
});

test('a fix is sure only when no other is likely', () => {
  assert.equal(squigglesOf('We will definately come.')[0].sure, true);
  assert.equal(squigglesOf('We sat on the rck by the river.')[0].sure, false);
  assert.ok(squigglesOf('Run the testsuite before you push.').every(({ sure }) => !sure));
  assert.ok(squigglesOf('Shift the significand left by one bit.').every(({ sure }) => !sure));
});
