import assert from 'node:assert/strict';
import { test } from 'node:test';
import { articleBefore } from '../../server/src/engine/lexicon';
import { markUp, model } from '../support/markedText';

const takes = (article: string | undefined, texts: string) =>
  assert.deepEqual(
    texts.split(' ').filter((text) => articleBefore(model.lexicon, text) !== article),
    [],
  );

test('the article goes by the first sound of a word, an initialism, an identifier or a number', () => {
  takes('an', 'hour apple MRI HTTP XQZ HTTPServer iterator int32 AsyncClient 8 11 18000 80');
  takes('a', 'user European one NASA UDP PDF Zorbkit userName StringBuilder 7 110 1');
});

test('where the sound cannot be told, neither article is called for', () => {
  takes(undefined, 'fnzq xq 1800 éclair _private ,');
});

test('“a” and “an” are checked before code, in any format that has code spans', () => {
  assert.equal(
    markUp('It returns a `Iterator` over the rows.', undefined, 'markdown'),
    'It returns «a→an» `Iterator` over the rows.',
  );
  assert.equal(
    markUp('// Takes an `String` and a `Path`.\n', undefined, 'rust'),
    '// Takes «an→a» `String` and a `Path`.\n',
  );
  for (const text of ['It returns an `Iterator` or a `User`.', 'Put an `&` or a `-` before it.'])
    assert.equal(markUp(text, undefined, 'markdown'), text);
});
