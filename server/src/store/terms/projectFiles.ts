import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { languageIdOf } from '../../prose/languages';
import type { CspellProject } from '../cspell/cspellProject';
import { GitIgnore } from '../gitIgnore';
import { type PathTest, walk } from '../walk';
import { manifestReaderOf } from './manifests';
import type { Steps } from './steps';

/** Files and folders are listed from the top down until there are this many. */
const MAX_ENTRIES = 30_000;
const MAX_FILES = 3000;
const MAX_TOTAL_BYTES = 8 * 2 ** 20;
const MAX_FILE_BYTES = 256 * 2 ** 10;

/** Hidden files, installed packages and lock files are not the project's own writing. */
const NOT_OWN = /^\.(?!github$)|^(?:site-packages|__pycache__)$|[.-]lock\.\w+$|\.min\.\w+$/;
/** Looking for cSpell's configuration under each of its names would take longer than the listing. */
const MAY_CONFIGURE = /cspell|^(?:package\.json|\.vscode|\.config)$/i;

export interface ProjectFile {
  readonly path: string;
  readonly size: number;
  /** The stamp changes when the file does. */
  readonly stamp: string;
}

export interface Listing {
  /** The names of all the project's files and folders. */
  readonly names: readonly string[];
  /** The files to read. */
  readonly files: readonly ProjectFile[];
  /** How many bytes of each file to read. */
  readonly allowance: number;
}

/** Lists a project, and passes over what cannot be read. The order depends on the names alone. */
export function* listProject(root: string, cspell: CspellProject): Steps<Listing> {
  const names: string[] = [];
  const files: ProjectFile[] = [];
  const skippedIn = (folder: string, siblings: readonly string[], outer?: PathTest): PathTest => {
    if (outer && !siblings.some((name) => MAY_CONFIGURE.test(name))) return outer;
    const isIgnored = cspell.ignoredIn(folder);
    return (path) => NOT_OWN.test(basename(path)) || isIgnored(path);
  };
  let seen = 0;
  for (const { path, name, kind } of walk(root, { git: GitIgnore.NONE, skippedIn })) {
    if (++seen > MAX_ENTRIES) break;
    yield;
    if (kind !== 'skipped') names.push(name);
    const file = kind === 'file' && files.length < MAX_FILES && isReadable(path) && projectFileAt(path);
    if (file) files.push(file);
  }
  return { names, files, allowance: allowanceFor(files) };
}

function projectFileAt(path: string): ProjectFile | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? { path, size: stats.size, stamp: `${stats.size} ${stats.mtimeMs}` } : undefined;
  } catch {
    return undefined;
  }
}

function isReadable(path: string): boolean {
  return languageIdOf(path) !== undefined || manifestReaderOf(path) !== undefined;
}

/** The small files are read whole, and the large ones share equally what is left, so that every part has its say. */
function allowanceFor(files: readonly ProjectFile[]): number {
  const sizes = Float64Array.from(files, ({ size }) => size).sort();
  let left = MAX_TOTAL_BYTES;
  for (const [index, size] of sizes.entries()) {
    const share = Math.min(MAX_FILE_BYTES, Math.floor(left / (sizes.length - index)));
    if (size > share) return share;
    left -= size;
  }
  return MAX_FILE_BYTES;
}
