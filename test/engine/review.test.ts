import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineWith, findingsOf, squigglesOf } from '../support/markedText';

/** A document with one paragraph whose findings have been read, and a way to write in a second. */
function documentWith(text: string) {
  const review = engineWith().review();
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
  const { before, writeElsewhere } = documentWith('The worker sends each reqest to the queue.');
  assert.ok(writeElsewhere('One reqest failed. Another reqest is late.').confidence < before.confidence);
  assert.deepEqual(writeElsewhere(''), before);
});

test("another paragraph's dialect and apostrophes restyle a fix", () => {
  const dialect = documentWith('My favorute walk starts there.');
  assert.equal(dialect.writeElsewhere('The harbour is grey.').fixes[0].text, 'favourite');
  assert.equal(dialect.writeElsewhere('The harbor is gray.').fixes[0].text, 'favorite');
  assert.equal(documentWith('We dont have a map.').writeElsewhere('It’s late.').fixes[0].text, 'don’t');
});

test('an edit that shares nothing with a paragraph leaves it alone', () => {
  assert.equal(documentWith('We recieved the parcel.').writeElsewhere('The boats came in.'), undefined);
});

test('a paragraph is judged no further than its budget', () => {
  const paragraph = engineWith().review().addParagraph();
  paragraph.setText(`We recieved it. ${'The boats came in. '.repeat(30)}We beleive it.`);
  const found = () => paragraph.findings().map(({ typed }) => typed);
  assert.equal(paragraph.judge(20), 20);
  assert.deepEqual(found(), ['recieved']);
  paragraph.judge();
  assert.deepEqual(found(), ['recieved', 'beleive']);
});

test("two dialects' spellings of one fix are offered once", () => {
  const fixes = findingsOf('My favorute walk starts there.', { dialect: 'UK' })[0].fixes.map(({ text }) => text);
  assert.equal(fixes[0], 'favourite');
  assert.deepEqual(fixes, [...new Set(fixes)]);
});

test('two words that disagree with each other get one squiggle', () => {
  const texts = ['The dogs barks at night.', 'The servers sends a reply.', 'This functions returns a list.'];
  assert.equal(Math.max(...texts.map((text) => squigglesOf(text, { sensitivity: 1 }).length)), 1);
});

test('only a word that no list has can be added to the dictionary', () => {
  assert.equal(squigglesOf('We had a mesage from the landlord.')[0].unknownWord, 'mesage');
  assert.equal(squigglesOf('We had a message form the landlord.')[0].unknownWord, undefined);
});
