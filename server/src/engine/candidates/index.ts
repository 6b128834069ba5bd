/**
 * Candidate generation for a noisy channel: what the focus could have been meant as, and at what cost.
 *
 * The readings are edges of a lattice, found by switchable recovery methods (Carter 1992). A word that is not accepted
 * outright is corrected by error rules over the letter graph (Bowden 1995), with the space as a letter and costs learnt
 * from real errors (Ingels 1996). Bowden allows one error a word, at no cost; we allow three. A listed word gets its
 * confusion set, and a compound its other spellings. The decoder is Ingels's token passing, a Viterbi beam search, and
 * keeps the n best readings. His decoder decides; ours only draws up the list for `scoring`.
 */
export * from './candidateGenerator';
export * from './candidateSet';
export * from './compoundEdges';
export * from './compounds';
export * from './contextConfusions';
export * from './correction/corrector';
export * from './correction/damerau';
export * from './correction/keyboard';
export * from './correction/letterTrigrams';
export * from './correction/rewritings';
export * from './correction/trigramCorrector';
export * from './decoder';
export * from './edge';
export * from './edgeMaker';
export * from './keySlipEdges';
export * from './keySlips';
export * from './lattice';
export * from './mendings';
export * from './pairIndex';
export * from './phrases';
export * from './pruner';
export * from './setPhrases';
export * from './spellings';
export * from './tokenStatus';
export * from './userWords';
export * from './wordList';
export * from './wordListCorrector';
