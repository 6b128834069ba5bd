import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CheckedDocument } from '../../server/src/document/checkedDocument';
import { type ProjectTerm, createEngine } from '../../server/src/engine';
import { check, findingsOf, markUp, model } from '../support/markedText';

const term = (spelling: string, uses: Partial<ProjectTerm>): ProjectTerm => ({
  spelling,
  declared: false,
  codeUses: 0,
  codeFiles: 0,
  proseUses: 0,
  proseFiles: 0,
  ...uses,
});

function fixesWith(terms: ProjectTerm[], text: string) {
  const engine = createEngine(model);
  engine.useProjectTerms(terms);
  const document = new CheckedDocument(engine, 'plaintext', text);
  document.check();
  return document
    .findings()
    .filter(({ verdict }) => verdict === 'suggest')
    .map(({ typed, fixes }) => `${typed}→${fixes[0].text}`);
}

test('jargon that many projects use is left alone', () => {
  check('The hook is a noop unless the filepath matches the glob, and semver decides which globals are kept.');
});

test('terse comments need no articles', () => {
  const code = '// Open log file\n// Set up worker pool\n// Skip if cache entry is stale\n';
  assert.equal(markUp(code, undefined, 'c'), code);
});

test("a project's term is spared", () => {
  const text = 'The browser has to rendr the page again.';
  assert.equal(fixesWith([], text).length, 1);
  assert.deepEqual(fixesWith([term('rendr', { declared: true })], text), []);
});

test("a project's term is offered for a slip in it, but not for its plural", () => {
  const terms = [term('Marrowgate', { proseUses: 9, proseFiles: 5 })];
  assert.deepEqual(fixesWith(terms, 'Restart Marorwgate after the change.'), ['Marorwgate→Marrowgate']);
  assert.deepEqual(fixesWith(terms, 'Restart both Marrowgates after the change.'), []);
});

test('a plain misspelling stays one, however often the project and the document make it', () => {
  const terms = [term('seperate', { codeUses: 40, codeFiles: 9, proseUses: 30, proseFiles: 12 })];
  assert.equal(fixesWith(terms, 'Keep them in seperate files.\n\n'.repeat(8)).length, 8);
});

test('a long document with no misspelling mutes an unknown word far more than a wrong one', () => {
  const clean = 'The garden was quiet, and the gate stood open all day.\n\n'.repeat(300);
  const logOdds = (text: string) => -Math.log(1 / findingsOf(text, { sensitivity: 1 })[0].confidence - 1);
  const fall = (sentence: string) => logOdds(sentence) - logOdds(`${sentence}\n\n${clean}`);
  assert.ok(fall('We sat on the rck by the river.') > 1);
  assert.ok(fall('We had a message form the landlord.') < 0.8);
});

test('the headings of a document in another language get no squiggle', () => {
  const text = '# Resultat\n\nNous avons passé toute la journée au bord de la rivière avec nos amis.\n';
  assert.equal(markUp(text, undefined, 'markdown'), text);
});
