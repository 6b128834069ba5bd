import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { MODEL_FILES } from '../../server/src/engine/check';
import { decodeSections, encodeSections, sectionText, textSection } from '../../server/src/engine/kernel';
import { loadModel } from '../../server/src/store/modelFiles';
import { sandbox } from '../support/sandbox';

const folder = sandbox();
cpSync('server/model', folder, { recursive: true });

const sectionsOf = (name: string) => decodeSections(readFileSync(join('server/model', `${name}.bin`)));
const FEATURES = sectionText(sectionsOf('reranker').features).split(' ');

/** Loads the model with other sections in one file, which is otherwise sound. */
function loadWith(name: string, sections: object) {
  const path = join(folder, `${name}.bin`);
  writeFileSync(path, encodeSections(sections));
  try {
    return loadModel(folder);
  } finally {
    cpSync(join('server/model', `${name}.bin`), path);
  }
}

const loadWithFeatures = (names: string[]) =>
  loadWith('reranker', { ...sectionsOf('reranker'), features: textSection(names.join(' ')) });

test('weights for the features in another order are refused, and the first that differs is named', () => {
  const [first, second, third, ...rest] = FEATURES;
  assert.doesNotThrow(() => loadWithFeatures(FEATURES));
  assert.throws(
    () => loadWithFeatures([first, third, second, ...rest]),
    new RegExp(
      `reranker\\.bin is damaged: it was trained with "${third}" as feature 2, where this build has "${second}"`,
    ),
  );
});

test('weights for fewer features, or for more, are refused', () => {
  assert.throws(() => loadWithFeatures(FEATURES.slice(0, -1)), /trained with nothing as feature \d+/);
  assert.throws(() => loadWithFeatures([...FEATURES, 'added']), /trained with "added" .* this build has nothing/);
});

test('any file that was compiled with another lexicon is refused by name', () => {
  for (const name of MODEL_FILES.filter((file) => file !== 'lexicon')) {
    const sections = sectionsOf(name);
    assert.throws(
      () => loadWith(name, { ...sections, lexiconChecksum: sections.lexiconChecksum.map((sum) => sum ^ 1) }),
      new RegExp(`${name}\\.bin is damaged: it was compiled with another lexicon\\.bin\\. Reinstall Stet`),
    );
  }
});

test('a file that names no lexicon is refused', () => {
  const sections = sectionsOf('classes');
  delete sections.lexiconChecksum;
  assert.throws(() => loadWith('classes', sections), /classes\.bin is damaged: it does not say which lexicon/);
});
