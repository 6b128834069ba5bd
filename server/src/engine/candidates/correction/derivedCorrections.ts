import { Lexicon, Morphology, rareClassOf } from '../../lexicon';
import { ErrorRules, MAX_KEY_LENGTH, NO_WORD, Shape } from '../../tables';
import type { UnlistedCorrection } from './corrector';
import { forEachRewriting } from './rewritings';

/** A shorter key has too many derivations within one error, and nobody coins them. */
const MIN_LENGTH = 7;
/** Rarer errors are not looked for in words that are rare themselves. */
const MAX_RULE_COST = 6.5;
const MAX_CORRECTIONS = 2;

/**
 * Correction interleaved with morphology (Bowden 1995, Carter 1992): the words that no list has, but that the affixes
 * derive, and of which one error rule makes the key. The error may lie in the root, in an affix or between them.
 */
export function derivedCorrections(
  { lexicon, morphology }: { readonly lexicon: Lexicon; readonly morphology: Morphology },
  rules: ErrorRules,
  key: string,
  maxTotal: number,
): UnlistedCorrection[] {
  if (key.length < MIN_LENGTH || key.length > MAX_KEY_LENGTH) return [];
  const costs = new Map<string, number>();
  forEachRewriting(rules, key, MAX_RULE_COST, (form, cost) =>
    costs.set(form, Math.min(cost, costs.get(form) ?? Infinity)),
  );
  // Two suffixes on one root are too rare to be worth the search.
  const affixes = morphology.hasPrefix(key) ? 2 : 1;
  const found: (UnlistedCorrection & { total: number })[] = [];
  for (const [spelling, cost] of costs) {
    const derivation = lexicon.graph.wordAt(spelling) === NO_WORD ? morphology.derive(spelling, affixes) : undefined;
    if (!derivation || cost + derivation.cost > maxTotal) continue;
    const term = {
      word: NO_WORD,
      symbol: rareClassOf(spelling, Shape.Lower),
      shape: Shape.Lower,
      spelling,
      cost: derivation.cost,
    };
    found.push({ term, cost, errors: 1, total: cost + derivation.cost });
  }
  return found.sort((a, b) => a.total - b.total).slice(0, MAX_CORRECTIONS);
}
