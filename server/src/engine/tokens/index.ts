/**
 * Tokenisation, sentence splitting, and the purview: the sliding window of Bowden (1995).
 *
 * The scanner splits each cluster into words, marks and special forms, which are regular expressions as in Carter
 * (1992). Carter keeps every way of splitting a cluster. We keep one here, and `candidates` adds the others as edges.
 */
export * from './clusters';
export * from './purview';
export * from './purviews';
export * from './scanner';
export * from './sentences';
export * from './tokens';
export * from './register';
