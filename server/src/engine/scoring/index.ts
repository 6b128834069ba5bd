/**
 * Discriminative reranking of the decoder's n best readings.
 *
 * A network with one hidden layer gives each candidate's log odds against the text as typed. Its features come from
 * the letters, the n-grams, and in `grammar/` from tag trigrams and partial parsing (Bowden 1995) and from agreement
 * and selectional restrictions (Carter 1992). In the papers each of these is a test that a reading passes or fails.
 * Here each is a cost, and their weights are learnt. Where that first pass leaves doubt, a second adds the sentence
 * model and its head, and Platt scaling fits the result to proofread text.
 */
export * from './calibration';
export * from './context';
export * from './editTags';
export * from './evidence';
export * from './featureLayout';
export * from './grammar/agreement/agreement';
export * from './grammar/agreement/features';
export { FIRST_FORM, type ParadigmSections } from './grammar/agreement/paradigms';
export { type AutomatonSections, DEMANDED_SHIFT } from './grammar/agreement/unifier';
export * from './grammar/cover';
export * from './grammar/grammar';
export * from './grammar/headKinds';
export * from './grammar/headPairs';
export * from './grammar/parser';
export * from './grammar/selectionalFit';
export * from './grammar/tagLexicon';
export * from './grammar/tagger';
export * from './grammar/wordstring';
export * from './reranker';
export * from './scorer';
export * from './scoringTables';
export * from './secondPass';
export * from './sentenceModel';
export * from './sentenceNetwork';
