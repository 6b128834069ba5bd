import { Lexicon, categorySet, keyOf } from '../../engine/lexicon';
import { CONTENT_WORD_COST } from '../../engine/tables';
import type { ErrorPair } from '../corpus/errorData';
import { type Family, WELL_KNOWN_FAMILY } from './families';

/** The rate goes with this power of the ratio of the two words' frequencies. */
const DAMPING = 0.7;

/**
 * Gives the cost of an ordinary writer's typing one word of a well-known confusion for another, or nothing for any
 * other pair. All share one rate, learnt from everyday errors. It is damped where the typed word is the rarer, since
 * writers reach for the word that they know better.
 */
export function wellKnownCosts(
  lexicon: Lexicon,
  families: ReadonlyMap<number, readonly Family[]>,
  everydayErrors: readonly ErrorPair[],
  wordsTyped: number,
): (typed: number, meant: number) => number | undefined {
  const meantBy = (typed: number): number[] =>
    (families.get(typed) ?? []).flatMap(({ name, words }) =>
      name === WELL_KNOWN_FAMILY ? words.filter((word) => word !== typed) : [],
    );
  const damping = (typed: number, meant: number): number =>
    Math.max(0, lexicon.cost(typed) - lexicon.cost(meant)) * DAMPING;

  let exposure = 1;
  for (const typed of families.keys())
    for (const meant of meantBy(typed)) exposure += wordsTyped * Math.exp(-lexicon.cost(meant) - damping(typed, meant));
  const wordOf = (text: string): number => lexicon.graph.wordAt(keyOf(text));
  const count = everydayErrors.filter(({ typed, meant }) => meantBy(wordOf(typed)).includes(wordOf(meant))).length;
  const cost = Math.log(exposure / (count + 1));
  return (typed, meant) => (meantBy(typed).includes(meant) ? cost + damping(typed, meant) : undefined);
}

/** The cost of an ordinary writer's putting an apostrophe in a plain plural or verb, as in "photo's". */
export function strayApostropheCost(
  lexicon: Lexicon,
  everydayErrors: readonly ErrorPair[],
  wordsTyped: number,
): number {
  const endsInS = categorySet('NNS', 'VBZ');
  let exposure = 1;
  for (let word = 0; word < lexicon.size; word++)
    if (lexicon.categories(word) & endsInS && lexicon.cost(word) > CONTENT_WORD_COST)
      exposure += wordsTyped * Math.exp(-lexicon.cost(word));
  const count = everydayErrors.filter(({ typed, meant }) => keyOf(typed) === keyOf(meant).replace(/s$/, "'s")).length;
  return Math.log(exposure / (count + 1));
}
