import assert from 'node:assert/strict';
import { test } from 'node:test';
import { squigglesOf } from '../support/markedText';

function fixed(text: string, languageId: string) {
  return squigglesOf(text, undefined, languageId).reduceRight(
    (result, { fixes: [fix] }) => result.slice(0, fix.start) + fix.text + result.slice(fix.end),
    text,
  );
}

for (const languageId of ['plaintext', 'markdown', 'html']) {
  test(`an invisible character does not part a word in ${languageId}, and a fix keeps it`, () => {
    for (const mark of ['\u200B', '\u200C', '\u2060', '\uFEFF', '\u200E', '\u00AD\n', '\u00AD\r\n', '\u00AD\n  ']) {
      const letter = (word: string) => `Our neigh${mark}bour has ${word} an enor${mark}mous letter.`;
      assert.equal(fixed(letter(`re${mark}cieved`), languageId), letter(`re${mark}ceived`), JSON.stringify(mark));
    }
  });
}
