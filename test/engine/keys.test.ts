import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, markUp, squigglesOf, typing } from '../support/markedText';

const kindsOf = (text: string) => squigglesOf(text).map(({ kind }) => kind);

test('a shift key that is held too long is found, with or without another slip', () => {
  check('«WHere→Where» did you leave the car?');
  check('«MMy→My» sister has moved abroad.');
  check('«PLaese→Please» shut the window.');
  check('«yOU→You» may keep the change.');
});

test('acronyms and names in mixed case are left alone', () => {
  check('The IDs come from an OAuth server, and the iPhone app keeps them in a BTree.');
  check('We asked McAllister about the PDFs.');
  check('The fMRI scans are kept in HBase for a year.');
});

test('a digit that is hit by accident is found', () => {
  check('She opened the «wi9ndow→window» to let the smoke out.');
  check('The build runs on x86 and arm64, and writes its log in utf8.');
});

test('a cluster is read as words where a space is missing', () => {
  check('The talk lasted «40minutes→40 minutes» and nobody left.');
  check('My cousin has settled «inScotland→in Scotland» for good.');
  check('It was getting «dark.They→dark. They» turned back.');
  check('It was getting «dark.Evryone→dark. Everyone» turned back.');
  check('If it «snows,we→snows, we» will stay at home.');
});

test('the same shapes are left alone where they are code', () => {
  const comment = '// Call setTimeout from onClick, and wrap the result of errors.New in an http.Handler.\n';
  assert.equal(markUp(comment, undefined, 'go'), comment);
  check('We compare it with the oldValue that the SourceFile gave us.');
});

test('a space before a mark is found, but not before a name that starts with one', () => {
  check('Bring a «towel ,→towel,» a hat and some water.');
  check('We were tired «though ,and→though, and» went to bed.');
  check('Add the folder to your .gitignore file.');
  check('Give the variable a !default value, and list it as [source,java] in the guide.');
  typing('Add the folder to your .|').shows([]);
});

test('names and the pronoun get their capitals', () => {
  check('Last summer «i→I» took the train to «portugal→Portugal».');
  check('The office is shut every «thursday→Thursday» afternoon.');
  check('For each index i in the list, we add the weight of row i to the sum.');
});

test('a sentence starts with a capital, unless its writer does not bother with them', () => {
  check('The shop was shut. «we→We» went home again.');
  check('the shop was shut. we went home again.');
  check('Bring pens, paper, etc. and a packed lunch.');
});

test('many words run together are parted', () => {
  check('We will be back «attheendof→at the end of» the week.');
});

test('a slip is corrected to a word that is only derived', () => {
  check('The old format is «unzoomabel→unzoomable» on a tablet.');
  check('The page is unzoomable on a tablet.');
});

test('capitals and spacing have their own codes, and are never changed in text at rest', () => {
  assert.deepEqual(kindsOf('THis is the one. If it snows,we will stay.'), ['capitals', 'spacing']);
  const [heldShift] = squigglesOf('THis is the one.');
  assert.deepEqual([heldShift.sure, heldShift.sureAtRest], [true, false]);
});
