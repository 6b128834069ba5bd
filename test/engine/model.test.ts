import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { buildGraph, categorySet, compareKeys } from '../../server/src/engine/lexicon';
import { GramTable, LetterGraph, NO_WORD } from '../../server/src/engine/tables';
import { DamagedModelError, decodeSections, encodeSections } from '../../server/src/engine/kernel';
import { GramTableBuilder } from '../../server/src/training/gramTableBuilder';
import { model } from '../support/markedText';

const runs = { seed: 3, numRuns: 60 };
const key = fc.string({ unit: fc.constantFrom(..."abcs'"), minLength: 1, maxLength: 6 });

test('the lexicon is open English, with categories', () => {
  const { lexicon } = model;
  assert.ok(lexicon.size >= 150_000);
  const categories = (word: string) => lexicon.categories(lexicon.graph.wordAt(word));
  assert.equal(categories('mice'), categorySet('NNS'));
  assert.equal(categories('wrote'), categorySet('VBD'));
  assert.equal(categories('walks') & categorySet('NNS', 'VBZ'), categorySet('NNS', 'VBZ'));
});

test('a letter graph numbers exactly its words, in order', () => {
  fc.assert(
    fc.property(fc.uniqueArray(key, { minLength: 1, maxLength: 40 }), key, (keys, other) => {
      const graph = new LetterGraph(
        buildGraph(
          keys,
          keys.map(() => 1),
        ).cells,
      );
      for (const [word, sorted] of keys.toSorted(compareKeys).entries())
        assert.deepEqual([graph.wordAt(sorted), graph.keyOf(word)], [word, sorted]);
      assert.equal(graph.wordAt(other) !== NO_WORD, keys.includes(other));
    }),
    runs,
  );
});

test('a letter graph shares endings', () => {
  const { transitions, trieTransitions } = buildGraph(['talked', 'talking', 'walked', 'walking'], [1, 1, 1, 1]);
  assert.deepEqual([transitions, trieTransitions], [10, 18]);
});

test('a table of n-grams gives back every value put in', () => {
  const entry = fc.tuple(fc.integer(), fc.nat(65_535), fc.nat(63));
  fc.assert(
    fc.property(
      fc.uniqueArray(entry, { selector: ([high, low]) => `${high} ${low}`, maxLength: 300, size: 'max' }),
      (entries) => {
        const builder = new GramTableBuilder();
        for (const [high, low, value] of entries) builder.add(high, low, value);
        const table = new GramTable(builder.build());
        for (const [high, low, value] of entries) assert.equal(table.get(high, low), value);
      },
    ),
    runs,
  );
});

test('a model file reads back whole, and not at all once a byte is changed or lost', () => {
  const sections = { costs: Uint8Array.of(1, 2, 3), weights: Float32Array.of(0.5, -2) };
  const bytes = encodeSections(sections);
  assert.deepEqual(decodeSections(bytes), sections);
  for (let at = 0; at < bytes.length; at++) {
    assert.throws(() => decodeSections(bytes.with(at, bytes[at] ^ 0x10)), DamagedModelError);
    assert.throws(() => decodeSections(bytes.slice(0, at)), DamagedModelError);
  }
});
