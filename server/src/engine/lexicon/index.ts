/**
 * The words and their morphology: a DAWG with two-level spelling rules, as in Bowden (1995).
 *
 * Bowden joins roots and affixes at every look-up. We compile the inflections that the word lists confirm into the
 * graph, and analyse only other derivations when they are typed. His lexicon says yes or no; ours gives each word a
 * cost, and a model of letter 4-grams gives one to any string that it lacks.
 */
export * from './articles';
export * from './capitals';
export * from './categories';
export * from './functionWords';
export * from './graphBuilder';
export * from './keys';
export * from './letterModel';
export * from './lexicon';
export * from './morphology';
export * from './rareClasses';
export * from './spellingRules';
export * from './projectUsage';
export * from './sentenceRows';
