import assert from 'node:assert/strict';
import { createEngine, type EngineOptions } from '../../server/src/engine';
import { CheckedDocument } from '../../server/src/document/checkedDocument';
import { loadModel } from '../../server/src/store/modelFiles';

export const model = loadModel('server/model');
const defaultEngine = createEngine(model);

export const engineWith = (options?: Partial<EngineOptions>) =>
  options ? createEngine(model, options) : defaultEngine;

export function findingsOf(text: string, options?: Partial<EngineOptions>, languageId = 'plaintext') {
  const document = new CheckedDocument(engineWith(options), languageId, text);
  document.check();
  return document.findings();
}

export const squigglesOf = (...args: Parameters<typeof findingsOf>) =>
  findingsOf(...args).filter(({ verdict }) => verdict === 'suggest');

/** The text with each squiggle written as «typed→first fix». */
export function markUp(text: string, options?: Partial<EngineOptions>, languageId?: string) {
  return squigglesOf(text, options, languageId).reduceRight(
    (marked, { start, end, fixes }) =>
      `${marked.slice(0, start)}«${text.slice(start, end)}→${fixes[0]?.text ?? ''}»${marked.slice(end)}`,
    text,
  );
}

/** Asserts that the marked errors are squiggled with those first fixes, and that nothing else is. */
export function check(marked: string, options?: Partial<EngineOptions>) {
  assert.equal(markUp(marked.replace(/«([^→]*)→[^»]*»/g, '$1'), options), marked);
}

/** Types the text up to the caret, written `|`, a key at a time in front of whatever follows it. */
export function typing(marked: string) {
  const [typed, rest] = marked.split('|');
  const document = new CheckedDocument(defaultEngine, 'plaintext', rest);
  for (let caret = 0; caret < typed.length; caret++) {
    document.edit({ start: caret, end: caret, text: typed[caret] });
    document.setTyping(caret + 1);
    document.check();
  }
  return {
    shows(words: string[]) {
      assert.deepEqual(
        document
          .findings()
          .filter(({ verdict }) => verdict === 'suggest')
          .map((finding) => finding.typed),
        words,
      );
      return this;
    },
    leave() {
      document.setTyping(undefined);
      document.check();
      return this;
    },
  };
}
