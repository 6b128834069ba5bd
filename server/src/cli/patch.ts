import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { formatPatch, structuredPatch } from 'diff';
import { encode } from '../store/encodings';
import { repositoryOf } from '../store/folders';
import type { TextFile } from '../store/textFile';
import { withoutCommands } from './terminal';

const CONTEXT_LINES = 3;

/**
 * The change to a file, as `git diff` would print it. Git compares bytes, so the patch holds the file's own encoding
 * and line ends.
 */
export function patchOf(before: TextFile, after: TextFile): Uint8Array {
  const [oldBytes, newBytes] = [before, after].map((file) => encode(file).toString('latin1'));
  // No name holds a NUL, so it can stand in for a `#` that a CI runner would obey, and have the name quoted.
  const name = withoutCommands(nameInPatch(before.path), (marks) => marks.replaceAll('#', '\0'));
  const patch = structuredPatch(`a/${name}`, `b/${name}`, oldBytes, newBytes, '', '', { context: CONTEXT_LINES });
  const text = formatPatch({ ...patch, isGit: true });
  return Buffer.from(text.replace(/^[^]*?\n@@ /, restoreHashes), 'latin1');
}

/** Turns each quoted NUL into a quoted `#`. */
function restoreHashes(header: string): string {
  return header.replace(/\\(?:\\|000)/g, (escape) => (escape === '\\000' ? '\\043' : escape));
}

/** `git apply` counts paths from the top of the repository that it is run in, and follows no symbolic link. */
function nameInPatch(path: string): string {
  const top = repositoryOf(process.cwd()) ?? process.cwd();
  return relative(top, existsSync(path) ? realpathSync(path) : resolve(path)).replaceAll(sep, '/');
}
