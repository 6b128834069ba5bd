// The kernel ships without bounds checks, so an index out of range would go unseen. Here the engine runs on a build
// that traps on one, and must give the findings that the shipped build gives.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { mock, test } from 'node:test';
import fc from 'fast-check';
import { compileKernel } from '../../scripts/buildKernel';
import { type EngineOptions, KEYBOARDS, LINGUISTIC_DECODERS, createEngine } from '../../server/src/engine';
import { Kernel } from '../../server/src/engine/kernel';
import { MAX_KEY_LENGTH, MAX_TERMS } from '../../server/src/engine/tables';
import { loadModel } from '../../server/src/store/modelFiles';
import { model } from '../support/markedText';

const { Instance } = WebAssembly;
const checkedModule = new WebAssembly.Module(compileKernel('checked'));

/** Every kernel that `make` makes is the checked build. */
function checked<T>(make: () => T) {
  const replaced = mock.method(WebAssembly, 'Instance', function (_, imports) {
    return new Instance(checkedModule, imports);
  });
  try {
    return make();
  } finally {
    replaced.mock.restore();
  }
}

const checkedModel = checked(() => loadModel('server/model'));

function agree(text: string, options: Partial<EngineOptions> = {}) {
  const findings = (used: typeof model) => {
    const paragraph = createEngine(used, options).review().addParagraph();
    paragraph.setText(text);
    paragraph.judge();
    return paragraph.findings();
  };
  assert.deepEqual(
    checked(() => findings(checkedModel)),
    findings(model),
  );
}

test('the checked build traps on an index out of range', () => {
  const kernel = checked(() => new Kernel(8));
  const words = kernel.array(Int32Array.of(1, 2));
  assert.equal(kernel.calls.addWords(0, words, 0, 2), 33);
  assert.throws(() => kernel.calls.addWords(0, words, 0, 3), WebAssembly.RuntimeError);
});

test('prose stays in bounds', () => {
  agree(readFileSync('test/engine/prose/clean.md', 'utf8'), { sensitivity: 1 });
  agree(readFileSync('samples/letter.txt', 'utf8'));
});

test('words around the longest that is corrected stay in bounds', () => {
  for (const piece of ['antidisestablishmentarianisms', 'thecatsatonthemat', 'e', "a'", 'ough']) {
    for (let length = MAX_KEY_LENGTH - 2; length <= MAX_KEY_LENGTH + 1; length++) {
      const word = piece.repeat(length).slice(0, length);
      agree(`It is ${word} now, or ${word.slice(0, 9)} ${word.slice(10)} then.`);
    }
  }
});

test('sentences around the longest that the kernel holds stay in bounds, in a narrow or a wide purview', () => {
  for (const length of [MAX_TERMS - 1, MAX_TERMS + 20]) {
    const words = 'we had a message form teh old man who can fish'.split(' ');
    const text = Array.from({ length }, (_, i) => words[i % words.length]).join(' ');
    for (const size of [
      { breadth: 2, lag: 0 },
      { breadth: 24, lag: 8 },
    ])
      agree(text, size);
  }
});

test('any text stays in bounds, with any options', () => {
  const word = fc.oneof(
    fc.constantFrom(
      ...'the a an of form then teh nev er th ecat its I NASA don\'t are 3 , . - ( ) " \uFFFC'.split(' '),
    ),
    fc.string({ unit: fc.constantFrom(..."aeinorstlzE'"), minLength: 1, maxLength: 14 }),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const options = fc.record(
    {
      keyboard: fc.constantFrom(...Object.keys(KEYBOARDS)),
      decoder: fc.constantFrom(...LINGUISTIC_DECODERS),
      userWords: fc.constantFrom(['zenvarian'], ['Stet', 'z'.repeat(MAX_KEY_LENGTH + 8)]),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 30, size: 'max' }), options, (words, chosen) =>
      agree(words.join(' '), chosen),
    ),
    { seed: 11, numRuns: Number(process.env.STET_PROPERTY_RUNS ?? 60) },
  );
});
