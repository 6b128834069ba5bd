/** What the server does before anything else. */
import { setFlagsFromString } from 'node:v8';
import { readBundledModelAhead } from '../store/bundledModel';

/**
 * The first 100,000 words are checked while V8's optimiser works through its queue. These shorten that queue, and have the code that waits in it
 * compiled rather than interpreted. An inlined `map` also makes arrays of another kind, which undoes the optimising of all that reads them.
 */
const QUICK_OPTIMISING = ['--max-inlined-bytecode-size-cumulative=200', '--no-turbo-inline-array-builtins', '--no-turbo-loop-peeling', '--always-sparkplug'];
/** Little garbage outlives a sentence, yet V8 would grow the young heap to 32 MB, which costs more in fresh pages than it saves in collections. */
const SMALL_YOUNG_HEAP = '--semi-space-growth-factor=1';
for (const flag of [...QUICK_OPTIMISING, SMALL_YOUNG_HEAP]) setFlagsFromString(flag);

/** Read while the rest of the server starts. */
export const modelFiles = readBundledModelAhead();
