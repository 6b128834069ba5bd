import type { Finding } from '../engine';
import { entryStore, updateEntries } from './entryStore';
import type { Store, Tell } from './storeFile';

/** Past this many entries, the oldest are dropped. */
const MAX_IGNORED = 5000;

/** What the writer has told Stet to ignore in one file. */
export interface IgnoredText {
  /** The absolute path. */
  readonly file: string;
  readonly text: string;
}

export function ignoredTextStore(): Store<IgnoredText[]> {
  return entryStore<IgnoredText>(
    'ignored.json',
    ({ file, text }) => typeof file === 'string' && typeof text === 'string',
  );
}

/** Windows has one file under any case, and editors and shells differ on the drive's letter. */
export function isSameFile(a: string, b: string): boolean {
  return process.platform === 'win32' ? a.toLowerCase() === b.toLowerCase() : a === b;
}

export function ignoreText(ignored: IgnoredText, tell: Tell): Promise<void> {
  return updateEntries(ignoredTextStore(), tell, (all) =>
    [...all.filter(({ file, text }) => !isSameFile(file, ignored.file) || text !== ignored.text), ignored].slice(
      -MAX_IGNORED,
    ),
  );
}

export function stopIgnoring(path: string, tell: Tell): Promise<void> {
  return updateEntries(ignoredTextStore(), tell, (all) => all.filter(({ file }) => !isSameFile(file, path)));
}

/** An ignored text may be a real word or several, which no list of accepted words would clear. */
export function withoutIgnored(findings: readonly Finding[], ignored: readonly string[]): readonly Finding[] {
  if (ignored.length === 0) return findings;
  const texts = new Set(ignored.map((text) => text.toLowerCase()));
  return findings.filter(({ typed }) => !texts.has(typed.toLowerCase()));
}
