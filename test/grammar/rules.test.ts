import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGrammarRules } from '../../server/src/training/grammar/grammarRules';
import { compileLeftCorners } from '../../server/src/training/grammar/leftCornerTable';

const LABELS = ['Noun[sg]', 'Noun[pl]', 'Verb[sg]', 'Verb[pl]'];
const compile = (clausal) =>
  compileLeftCorners(
    readGrammarRules(
      `
  feature n = sg pl
  phrasal
  Noun[n] -> the? NN
  Verb[n] -> VB
  clausal
  Segment -> Sentence
  Ending -> ()
  ${clausal}`,
      ['the', 'NN', 'VB'],
    ),
    LABELS,
  );

function accepts({ arcs, complete }, phrases) {
  const next = (states, phrase) =>
    states.flatMap((state) => arcs[state].filter(({ label }) => LABELS[label] === phrase).map(({ target }) => target));
  return phrases
    .split(' ')
    .reduce(next, [1])
    .some((state) => complete[state]);
}

test('a variable has one value throughout a rule, and a star repeats', () => {
  const table = compile('Sentence -> Noun[n] Verb[n] Noun[sg]*');
  assert.ok(accepts(table, 'Noun[pl] Verb[pl]'));
  assert.ok(accepts(table, 'Noun[sg] Verb[sg] Noun[sg] Noun[sg]'));
  assert.ok(!accepts(table, 'Noun[pl] Verb[sg]'));
  assert.ok(!accepts(table, 'Noun[pl]'));
});

test('a fault in the rules is named', () => {
  assert.throws(() => compile('Sentence -> Nuon[sg]'), /Sentence uses Nuon\[sg\], which is not defined/);
  assert.throws(() => compile('Sentence -> Noun[sg]:topic'), /role is unknown/);
  assert.throws(() => compile('Sentence Noun[sg]'), /expected -> after Sentence/);
  assert.throws(() => compile('Sentence -> Sentence Noun[sg]'), /Sentence is its own left corner/);
});
