import { realpathSync, statSync, type Stats } from 'node:fs';
import { resolve, sep } from 'node:path';
import { languageIdOf } from '../prose/languages';
import { matcherOf } from '../store/cspell/globs';
import { picomatch } from '../store/cspell/libraries';
import { pathWithin } from '../store/folders';
import { GitIgnore } from '../store/gitIgnore';
import { walk } from '../store/walk';
import { ownFilesIn } from './ownFiles';
import { FileError, fileError } from '../store/textFile';

export const STANDARD_INPUT = '-';

export interface FindOptions {
  readonly gitignore: boolean;
  readonly exclude?: readonly string[];
  readonly skipUnknown?: boolean;
  /** Whether a folder gives the files that are not its own writing too. */
  readonly all?: boolean;
}

export interface FoundFile {
  /** The path is as the user would write it. */
  readonly path: string;
  readonly size: number;
  /** Whether it is standard input or a pipe, which can be read only once. */
  readonly isStream: boolean;
}

/** Turns the arguments into files, in order and each once. */
export class FileFinder {
  readonly faults: string[] = [];
  private readonly found = new Map<string, FoundFile>();
  private readonly isExcluded: (path: string) => boolean;

  constructor(private readonly options: FindOptions) {
    this.isExcluded = matcherOf((options.exclude ?? []).map((glob) => ({ glob, root: process.cwd() })));
  }

  find(args: readonly string[]): FoundFile[] {
    for (const argument of args) this.attempt(argument, () => this.addArgument(argument));
    return [...this.found.values()];
  }

  private addArgument(argument: string): void {
    if (argument === STANDARD_INPUT) return void this.found.set(argument, { path: argument, size: 0, isStream: true });
    const glob = argument.replaceAll(sep, '/');
    if (!statSync(argument, { throwIfNoEntry: false }) && picomatch().scan(glob).isGlob) return this.addGlob(glob);
    const stats = statSync(argument);
    if (stats.isDirectory()) this.addFolder(argument);
    else this.addIf(!this.options.skipUnknown || hasFormat(argument), argument, stats);
  }

  private addFolder(folder: string): void {
    const isOwn = this.options.all ? undefined : ownFilesIn(folder);
    for (const path of this.filesIn(folder, Infinity)) this.addIf(hasFormat(path) && (isOwn?.(path) ?? true), path);
  }

  private addGlob(whole: string): void {
    const { base, glob, negated } = picomatch().scan(whole, { unescape: true });
    if (negated) throw new FileError(`Cannot use ${whole}: leave files out with --exclude.`);
    const folder = base || '.';
    const isMatch = picomatch()(glob, { dot: true });
    const all = statSync(folder, { throwIfNoEntry: false })
      ? this.filesIn(folder, glob.includes('**') ? Infinity : glob.split('/').length)
      : [];
    const paths = all.filter((path) => isMatch(pathWithin(folder, path) ?? path));
    if (paths.length === 0) throw new FileError(`No file matches ${whole}.`);
    // A glob that names no ending is as broad as a folder.
    const takesAny = !glob.endsWith('*') && !this.options.skipUnknown;
    for (const path of paths) this.addIf(takesAny || hasFormat(path), path);
  }

  /** Lists the files in order of name, with each folder's files together. */
  private filesIn(top: string, depth: number): string[] {
    const git = this.options.gitignore ? GitIgnore.above(resolve(top)) : undefined;
    return [...walk(top, { git, depth, onFault: (folder, error) => this.addFault(folder, error) })]
      .flatMap(({ path, kind }) => (kind === 'file' ? { path, key: path.replaceAll(sep, '\0') } : []))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ path }) => path);
  }

  private addIf(isWanted: boolean, path: string, known?: Stats): void {
    if (!isWanted || this.isExcluded(resolve(path))) return;
    this.attempt(path, () => {
      const stats = known ?? statSync(path);
      const identity = stats.isFile() ? realpathSync.native(path) : path;
      if (!this.found.has(identity)) this.found.set(identity, { path, size: stats.size, isStream: !stats.isFile() });
    });
  }

  private attempt(path: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.addFault(path, error);
    }
  }

  private addFault(path: string, error: unknown): void {
    this.faults.push((error instanceof FileError ? error : fileError('read', path, error)).message);
  }
}

function hasFormat(path: string): boolean {
  return languageIdOf(path) !== undefined;
}
