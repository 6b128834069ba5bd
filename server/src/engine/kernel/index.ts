/**
 * The engine's inner loops in WebAssembly, the memory that they share with it, and the model's file format.
 *
 * `assembly/` is the AssemblyScript source: the prefilter and n-gram pruner, Bowden's (1995) walk of the letter graph,
 * the two passes of Carter's (1992) parser, and the networks. It sees only numbers. `calls.ts` declares what it
 * exports. The papers need no such layer. We have it because JavaScript takes some 100,000 words to be optimised.
 */
export * from './calls';
export * from './kernel';
export * from './modelFile';
