import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { formatPatch, structuredPatch } from 'diff';
import { encode } from '../store/encodings';
import { repositoryOf } from '../store/folders';
import type { TextFile } from '../store/textFile';

const CONTEXT_LINES = 3;

/**
 * The change to a file, as `git diff` would print it. Git compares bytes, so the patch holds the file's own encoding
 * and line ends.
 */
export function patchOf(before: TextFile, after: TextFile): Uint8Array {
  const [oldBytes, newBytes] = [before, after].map((file) => encode(file).toString('latin1'));
  const name = nameInPatch(before.path);
  const patch = structuredPatch(`a/${name}`, `b/${name}`, oldBytes, newBytes, '', '', { context: CONTEXT_LINES });
  return Buffer.from(formatPatch({ ...patch, isGit: true }), 'latin1');
}

/** `git apply` counts paths from the top of the repository that it is run in, and follows no symbolic link. */
function nameInPatch(path: string): string {
  const top = repositoryOf(process.cwd()) ?? process.cwd();
  return relative(top, existsSync(path) ? realpathSync(path) : resolve(path)).replaceAll(sep, '/');
}
