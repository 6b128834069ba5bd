import assert from 'node:assert/strict';
import { test } from 'node:test';
import { categorySet } from '../../server/src/engine/lexicon';
import { ALL, START, grammar, margin, contextOf, termsOf } from './helpers';

const tagsOf = (terms) =>
  grammar
    .describe([START, ...terms])
    .tags.slice(1)
    .join(' ');

test('context chooses among the categories of a word', () => {
  assert.equal(tagsOf(termsOf('They book a flight.')), 'we VB a NN stop');
  assert.equal(tagsOf(termsOf('They wrote a book.')), 'we VBD a NN stop');
});

test('unknown words get tags from their shape and ending', () => {
  assert.equal(
    tagsOf(termsOf('Then Zorblax snarfled the glorpish wuggets blimply.')),
    'then NNP VBD the JJ NNS RB stop',
  );
});

test('the categories given with a term overrule its ending', () => {
  const [coined] = termsOf('snarfled');
  assert.equal(
    tagsOf([...termsOf('They'), { ...coined, categories: categorySet('VB') }, ...termsOf('it.')]),
    'we VB it stop',
  );
});

for (const tags of ['trigrams', 'binary']) {
  test(`tags in the form "${tags}" prefer a run that English has`, () => {
    assert.ok(margin(contextOf('We gave it to «the they→them» of course.'), 'tagCost', { ...ALL, tags }) > 2);
  });
}

test('the binary form costs nothing where every trigram is attested', () => {
  const [typed, meant] = grammar.assess(contextOf('She opened the «door→doors» of the house.'), {
    ...ALL,
    tags: 'binary',
  });
  assert.deepEqual([typed[0], meant[0]], [0, 0]);
});
