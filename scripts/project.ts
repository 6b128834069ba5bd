import { homedir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..');
export const VSIX = join(ROOT, 'stet.vsix');
/** Holds the editors that `npm start` and `npm test` fetch. It is safe to delete. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'stet');
