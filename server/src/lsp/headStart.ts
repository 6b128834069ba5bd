/** What the server does before anything else. */
import { readBundledModelAhead } from '../store/bundledModel';
import { tuneRuntime } from './runtime';

tuneRuntime();

/** Read while the rest of the server starts. */
export const modelFiles = readBundledModelAhead();
