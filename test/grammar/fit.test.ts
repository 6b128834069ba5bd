import assert from 'node:assert/strict';
import { test } from 'node:test';
import { margin, contextOf } from './helpers';

for (const [feature, marked] of [
  ['argumentFit', 'We must «salve→solve» this very old problem.'],
  ['argumentFit', 'She opened the heavy wooden «doom→door» again.'],
  ['prepositionFit', 'The answer depends almost entirely «of→on» the weather.'],
  ['prepositionFit', 'The new engine is faster on steep hills «then→than» the old one.'],
  ['modifierFit', 'They drank some hot black «toffee→coffee» there.'],
  ['determinerFit', 'This lets «attacker→attackers» read the file.'],
])
  test(`${feature}: ${marked}`, () => assert.ok(margin(contextOf(marked), feature) > 0.5));
