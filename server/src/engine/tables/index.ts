/**
 * The readers of the model's packed tables. Every file here but this one is compiled both ways: as TypeScript for the
 * engine and the training, and as AssemblyScript into the kernel, so that each format has one reader. They keep to what
 * both compilers take: no `import type`, `as const`, destructuring, closures or regular expressions, and `i32` for
 * whole numbers.
 *
 * The letter graph is a DAWG, after Bowden (1995). He stores categories on its transitions; we number the words along
 * them, so that more endings are shared. The n-grams are Kneser-Ney trigrams in binary fuse filters. The error rules
 * and the confusion sets are the two halves of the noisy channel: for non-words, and for real words.
 */
export * from './checksum';
export * from './confusionSets';
export * from './costs';
export * from './errorRules';
export * from './gramTable';
export * from './layout';
export * from './letterGraph';
export * from './letters';
export * from './linguisticDecoder';
export * from './ngrams';
export * from './parserSections';
export * from './sentenceLayers';
export * from './shape';
export * from './symbols';
export * from './wordClasses';
export * from './wordFacts';
