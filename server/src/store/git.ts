import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { dirname } from 'node:path';

/** Runs Git in a folder, with no shell. */
export function git(folder: string, args: readonly string[], timeout?: number): SpawnSyncReturns<Buffer> {
  return spawnSync('git', ['-C', folder, ...args], {
    // Windows would look for the program in the current folder first, which may be a workspace that is not trusted.
    cwd: dirname(process.execPath),
    maxBuffer: Infinity,
    timeout,
    windowsHide: true,
  });
}
