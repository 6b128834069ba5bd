import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, findingsOf, markUp, squigglesOf } from '../support/markedText';

test('each kind of slip is mended', () => {
  check('The museum is closed until «Wednsday→Wednesday».');
  check('We planted «tomatooes→tomatoes» along the fence.');
  check('The ferry leaves from the «nortjern→northern» pier.');
  check('He «recieved→received» the parcel late.');
  check('She took a «fotograph→photograph» of the harbour.');
  check('That was an «unnecesarilly→unnecessarily» long meeting.');
});

test('errors may cross a morpheme boundary', () => {
  check('The roof was «repaierd→repaired» last spring.');
  check('They are «planing→planning» a trip to the coast.');
  check('He «carryed→carried» the boxes upstairs.');
});

test('the lists decide the forms of a listed word', () => {
  check('The essay was «submited→submitted» on time.');
  check('Yesterday we «goed→went» to the lake.');
});

test('a derivation that no list has is accepted', () => {
  assert.deepEqual(findingsOf('The old volume is unmountable until you rebalance it.'), []);
});

test('context picks the fix', () => {
  check('Compare it with the «aboue→above» table.');
  check('We talked «aboue→about» it for an hour.');
  check('Open the door «witha→with a» key.');
  check('Open the door «witha→with» the key.');
});

test('the space is a letter like any other', () => {
  check('I would «nev er→never» do that.');
  check('Please feed «th ecat→the cat» before you go.');
  check('Please feed «thencat→the cat» before you go.');
  check('It is one «ofthe→of the» oldest bridges in town.');
  assert.match(markUp('The m n worked until dusk.'), /^The «m n→m[ae]n» worked until dusk\.$/);
  check('«Th→The» man worked until dusk.');
});

test('fixes keep the typed case', () => {
  check('«Becuase→Because» it rained, we stayed in.');
  check('PLEASE READ THE «INSTRUCTOINS→INSTRUCTIONS» FIRST');
  check('We flew to «Austrailia→Australia» in March.');
  check("I think «im→I'm» going to be late.");
});

test('fixes keep the style of apostrophe', () => {
  check('It «does’nt→doesn’t» matter now.');
  check("It «does'nt→doesn't» matter now.");
  check('It’s late and we «dont→don’t» have a map.');
});

test('every dialect is accepted, and fixes follow the document', () => {
  check('The colour of the center is gray, and we organised it with honor.');
  check('The tokeniser handles deserialisation too.');
  check('The harbour is grey.\n\nMy «favorute→favourite» walk starts there.');
  check('The harbor is gray.\n\nMy «favorute→favorite» walk starts there.');
});

test('a chosen dialect flags the others, but not names', () => {
  check('The «color→colour» of the water at Pearl Harbor surprised us.', { dialect: 'UK' });
});

test('special forms are left alone', () => {
  check('Send 12 kb, or 3.5 GiB by 4 pm on 2031-07-09, to ops.tem@example.org or https://example.org/recieve.');
  check('Run ./confgure --prefx=/usr/lcl and set max_cnt, maxCnt or `cnt` to 0x1F.');
  check('Tick the yes/no box, co-ordinate the file(s), and ask Dr. Okonkwo-Abara, e.g. on the 3rd.');
});

test('an obscenity is accepted but never offered', () => {
  assert.deepEqual(squigglesOf('The whole thing is bullshit.'), []);
  assert.ok(
    findingsOf('The whole thing is bullshitt.').every(({ fixes }) => fixes.every(({ text }) => !text.includes('shit'))),
  );
});

test("the writer's own words are accepted, with their possessives", () => {
  check('The «recieve→receive» step runs first.');
  check("The recieve step and the Recieve's output come first.", { userWords: ['recieve'] });
});

test('a garbled word is squiggled though it has no likely fix, unless its capital makes it a name', () => {
  assert.match(markUp('We had a wnudrfal time at the beach.'), /«wnudrfal→/);
  check('We met Zbrowxilak at the station.');
});
