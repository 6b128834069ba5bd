import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { Kernel, decodeSections } from '../../server/src/engine/kernel';
import { Lexicon } from '../../server/src/engine/lexicon';
import { SENTENCE_MEASURES, SENTENCE_REACH, SentenceModel } from '../../server/src/engine/scoring';
import { NO_WORD, Shape, Sym } from '../../server/src/engine/tables';
import { purviewAt, sentencesOf, tokenise } from '../../server/src/engine/tokens';
import { assertMatchesTrained } from '../support/sentenceProbes';

const read = (name: string) => decodeSections(readFileSync(`server/model/${name}.bin`));
const [sections, lexicon] = [read('sentence'), new Lexicon(read('lexicon'))];
const newModel = () => new SentenceModel(new Kernel(8 << 20), sections, lexicon);
const model = newModel();

/** The focus is the first word of «typed→fix». The fix has one term more for each of `extra`. */
function setOf(marked: string, ...extra: object[]) {
  const [, before, typed, fix, after] = /^(.*)«(.*)→(.*)»(.*)$/.exec(marked);
  const prose = before + typed + after;
  const [{ tokens }] = sentencesOf(tokenise(lexicon, prose), true);
  const from = 1 + tokenise(lexicon, before).length;
  const terms = tokenise(lexicon, fix).map(({ word, symbol, shape, start, end }) =>
    word === NO_WORD ? { word, symbol, shape, spelling: fix.slice(start, end) } : { word, symbol, shape },
  );
  return {
    purview: purviewAt({ prose, tokens, size: { breadth: 12, lag: 4 } }, from),
    candidates: [{ edge: { from, to: from + tokenise(lexicon, typed).length, terms: [...terms, ...extra] } }],
  };
}

/** By measure: how much less the fix costs than the typed text. */
function gains(marked: string) {
  const [typed, fix] = model.measures(setOf(marked));
  return Object.fromEntries(SENTENCE_MEASURES.map((name, i) => [name, typed[i] - fix[i]]));
}

test('the kernel gives the costs that the trained model gave', () => assertMatchesTrained('server/model'));

for (const [kind, marked] of Object.entries({
  'a wrong word': 'This one is much larger «then→than» the other.',
  'a wrong number': 'It returns one of these «value→values» to the caller.',
  'an omitted word': 'The file can «found→be found» in the same folder.',
  'an extra word': 'You should «to→» read the file first.',
  'two words in the wrong order': 'The name «the of→of the» file is too long.',
  'a split word': 'We left early «be cause→because» it was late.',
  'two words run together': 'It is one «ofthe→of the» best books.',
})) {
  test(`it prefers the fix of ${kind}, and by as much the right text to that error`, () => {
    const { slotCost } = gains(marked);
    assert.ok(slotCost > 1, `the fix gains ${slotCost}`);
    const undone = marked.replace(/«(.*)→(.*)» (\w+)/, (_, typed, fix, next) => `«${fix} ${next}→${typed} ${next}»`);
    assert.ok(Math.abs(gains(undone).slotCost + slotCost) < 1e-6);
  });
}

test('the words on either side fit better beside the fix', () => {
  assert.ok(gains('It is «a→an» error to do so.').nextCost > 1);
  assert.ok(gains('We have a «files→file» for that.').previousCost > 0);
  assert.ok(gains('The file can «found→be found» in the same folder.').gapCost > 1);
});

test('the head sees an error where there is one, and names its edit', () => {
  for (const [wrong, right] of [
    ['It returns one of these «value→values» to the caller.', 'It returns one of these «values→value» to the caller.'],
    ['The file can «found→be found» in the folder.', 'The file can be «found→be found» in the folder.'],
    ['You should «to→» read the file first.', 'You want «to→» read the file first.'],
    ['It is a «well known→well-known» problem.', 'The problem is «well known→well-known» here.'],
  ])
    assert.ok(gains(wrong).tagCost > gains(right).tagCost + 2, wrong);
});

test("a writer's own word is read as it would be if it were typed", () => {
  assert.ok(Math.abs(gains('We are «zorbling→zorbling» the files.').slotCost) < 1e-6);
  assert.ok(gains('We are «zorbles→zorbling» the files.').slotCost > 0);
});

test('nothing beyond its reach changes a measure', () => {
  const sentence = (far: string) =>
    `${far} ${'and so '.repeat(SENTENCE_REACH.left / 2)}on «then→than» ${'or not '.repeat(SENTENCE_REACH.right / 2)}${far}`;
  assert.deepEqual(model.measures(setOf(sentence('more'))), model.measures(setOf(sentence('cats '.repeat(500)))));
});

test('a fix of any length is measured', () => {
  const terms = new Array(1000).fill({ word: NO_WORD, symbol: Sym.Comma, shape: Shape.Lower });
  assert.ok(model.measures(setOf('It is «a→an» error.', ...terms))[1].every(Number.isFinite));
});

test('what it read before changes no measure', () => {
  const words = (minLength: number, maxLength: number) =>
    fc
      .array(fc.constantFrom(...'the The a of is files zorb , 3'.split(' ')), { minLength, maxLength, size: 'max' })
      .map((chosen) => chosen.join(' '));
  fc.assert(
    fc.property(words(0, 22), words(1, 2), words(0, 3), words(0, 10), (before, typed, fix, after) => {
      const set = setOf(`${before} «${typed}→${fix}» ${after}`);
      assert.deepEqual(model.measures(set), newModel().measures(set));
    }),
    { seed: 5, numRuns: 40 },
  );
});
