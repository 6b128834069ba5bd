import assert from 'node:assert/strict';
import { OPAQUE } from '../../server/src/engine/finding';
import { CheckedDocument, type CodeOptions } from '../../server/src/document/checkedDocument';
import { fakeEngine } from './fakeEngine';

export function open(languageId: string, text: string, caret?: number, options?: CodeOptions) {
  const { engine, log } = fakeEngine();
  const document = new CheckedDocument(engine, languageId, text, options);
  document.setTyping(caret);
  assert.equal(document.check(), true);
  return { document, log };
}

export function checksFor(languageId: string, options?: CodeOptions) {
  return {
    /** The paragraphs that the engine is given, with ▢ for an opaque character. */
    reads(text: string, ...paragraphs: string[]) {
      assert.deepEqual(
        open(languageId, text, undefined, options).log.texts.map((prose) => prose.replaceAll(OPAQUE, '▢').trim()),
        paragraphs,
      );
    },
    /** `marked` shows the findings as «…», and `fixed` is the text after every first fix. */
    fixes(marked: string, fixed: string, areSure = true) {
      const text = marked.replace(/[«»]/g, '');
      let [shown, result] = [text, text];
      for (const {
        start,
        end,
        sure,
        fixes: [fix],
      } of open(languageId, text, undefined, options).document.findings().toReversed()) {
        shown = `${shown.slice(0, start)}«${shown.slice(start, end)}»${shown.slice(end)}`;
        if (fix) result = result.slice(0, fix.start) + fix.text + result.slice(fix.end);
        assert.equal(sure, areSure && fix !== undefined);
      }
      assert.equal(shown, marked);
      assert.equal(result, fixed);
    },
  };
}
