/** What the server does before anything else. */
import { setFlagsFromString } from 'node:v8';
import { readBundledModelAhead } from '../store/bundledModel';

// With less inlining, the compiler gets to the engine's many hot functions sooner, and the first documents are checked about a sixth faster.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');

/** Read while the rest of the server starts. */
export const modelFiles = readBundledModelAhead();
