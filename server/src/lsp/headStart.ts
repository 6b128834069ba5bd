/** What the server does before anything else. */
import { setFlagsFromString } from 'node:v8';
import { readBundledModelAhead } from '../store/bundledModel';

/**
 * The first 100,000 words are checked while V8's optimiser works through its queue. These shorten that queue, and have the code that waits in it
 * compiled rather than interpreted. An inlined `map` also makes arrays of another kind, which undoes the optimising of all that reads them.
 */
const V8_FLAGS = ['--max-inlined-bytecode-size-cumulative=200', '--no-turbo-inline-array-builtins', '--no-turbo-loop-peeling', '--always-sparkplug'];
for (const flag of V8_FLAGS) setFlagsFromString(flag);

/** Read while the rest of the server starts. */
export const modelFiles = readBundledModelAhead();
