import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { diffArrays } from 'diff';
import { decode } from '../store/encodings';
import { pathWithin, repositoryOf } from '../store/folders';
import { git } from '../store/git';
import { fileError, MAX_FILE_SIZE, readTextFile, TOO_LARGE, type TextFile } from '../store/textFile';
import type { Row } from './reports/rows';

/** Comparing takes time by the square of the number of lines that differ, so it stops at this many. */
const MAX_EDITED_LINES = 2000;
/** A record of `git diff --raw -z`. A renamed file has its old name before its new one. */
const RECORD = /:\d+ (\d+) (\w+) (\w+) (?:[RC]\d*\0[^\0]+|[A-Z]\d*)\0([^\0]+)\0/g;
const REGULAR_FILE_MODE = /^100/;
const NO_BLOB = /^0+$/;

/** The ids of a file's content in Git, before the change and in the index. */
interface Blobs {
  readonly before?: string;
  readonly staged?: string;
}

/** What has changed in the current folder's repository. No file's name is ever passed to Git. */
export class Changes {
  private readonly top: string;
  private readonly byPath = new Map<string, Blobs>();

  /** With a ref, it is the working tree against the commit where HEAD left that ref. Otherwise it is what is staged. */
  constructor(
    private readonly since: string | undefined,
    args: readonly string[],
  ) {
    const flag = this.isStaged ? '--staged' : '--since';
    const top = repositoryOf(process.cwd());
    if (top === undefined) throw new Error(`${flag} needs Git, but the current folder is in no repository.`);
    this.top = realpathSync.native(top);
    const outside = args.find((path) => existsSync(path) && !this.holds(path));
    if (outside !== undefined) throw new Error(`${flag} cannot check ${outside}, which is outside the repository.`);

    const base = since === undefined ? '--cached' : this.forkPoint(since);
    const records = this.ask(['diff', '--raw', '-z', '--no-abbrev', '--find-renames', '--diff-filter=d', base, '--']);
    for (const [, mode, before, staged, name] of records.toString().matchAll(RECORD)) {
      if (REGULAR_FILE_MODE.test(mode))
        this.byPath.set(join(this.top, name), { before: NO_BLOB.test(before) ? undefined : before, staged });
    }
    if (this.isStaged) return;
    const untracked = this.ask(['ls-files', '-z', '--others', '--exclude-standard']).toString().split('\0');
    for (const name of untracked) this.byPath.set(join(this.top, name), {});
  }

  get isStaged(): boolean {
    return this.since === undefined;
  }

  has(path: string): boolean {
    return this.blobsOf(path) !== undefined;
  }

  /** Gives the text that is to be judged, which for a staged file may differ from that on disk. */
  read(path: string): TextFile {
    const blob = this.isStaged ? this.blobsOf(path)?.staged : undefined;
    if (blob === undefined) return readTextFile(path);
    try {
      const bytes = this.ask(['cat-file', 'blob', blob]);
      if (bytes.length > MAX_FILE_SIZE) throw new Error(TOO_LARGE);
      return { path, ...decode(bytes) };
    } catch (error) {
      throw fileError('read', path, error);
    }
  }

  /** Of one file's findings, those that touch a line which was added or changed. */
  onChangedLines(rows: readonly Row[]): readonly Row[] {
    const before = rows.length > 0 ? this.blobsOf(rows[0].file)?.before : undefined;
    if (before === undefined) return rows;
    const isChanged = changedLines(textOf(this.ask(['cat-file', 'blob', before])), this.read(rows[0].file).text);
    return rows.filter(({ region }) => isChanged.slice(region.startLine - 1, region.endLine).includes(true));
  }

  private holds(path: string): boolean {
    return pathWithin(this.top, realpathSync.native(resolve(path))) !== undefined;
  }

  private blobsOf(path: string): Blobs | undefined {
    return this.byPath.get(realpathSync.native(path));
  }

  private forkPoint(ref: string): string {
    const idFrom = (args: string[], fault: string): string => this.ask(args, fault).toString().trim();
    const shallow = 'If this is a shallow clone, fetch more of its history.';
    const commit = idFrom(
      ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`],
      `Git knows no commit ${JSON.stringify(ref)}. ${shallow}`,
    );
    return idFrom(
      ['merge-base', '--end-of-options', commit, 'HEAD'],
      `HEAD has no commit in common with ${JSON.stringify(ref)}. ${shallow}`,
    );
  }

  /** `fault` is the message for when Git fails without giving a reason. */
  private ask(args: readonly string[], fault = 'Git failed.'): Buffer {
    const { error, status, stdout, stderr } = git(this.top, args);
    if (error) throw fileError('run', 'git', error);
    if (status !== 0) throw new Error(stderr.length > 0 ? `Git failed: ${stderr.toString().trim()}` : fault);
    return stdout;
  }
}

/** Content that was no text has no line in common with the file as it is now. */
function textOf(bytes: Buffer): string {
  try {
    return decode(bytes).text;
  } catch {
    return '';
  }
}

/** Tells for each line of `after` whether it is new. Text is compared, so encodings and line ends do not count. */
function changedLines(before: string, after: string): boolean[] {
  const [oldLines, newLines] = [before, after].map((text) => text.split(/\r\n?|\n/));
  const parts = diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITED_LINES });
  if (parts) return parts.flatMap(({ added, removed, value }) => (removed ? [] : value.map(() => added)));
  const known = new Set(oldLines);
  return newLines.map((line) => !known.has(line));
}
