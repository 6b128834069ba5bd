import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FileError, fileError, readTextFile, writeTextFile, type TextFile } from './textFile';
import { renameWithRetries } from './wholeWrites';

/** A lock is held for a moment, so one this old was left by a process that died. */
const STALE_LOCK_MS = 4000;
const LOCK_PATIENCE_MS = 3 * STALE_LOCK_MS;
const LOCK_RETRY_MS = 20;

/** Shows a message to the user. */
export type Tell = (message: string) => void;

/** The file could be read, but what it holds makes no sense. */
export class DamagedStoreError extends FileError {}

/** One of the files in which Stet keeps something of the user's. */
export interface Store<T> {
  readonly path: string;
  /** A missing file is given as empty text. Throws a DamagedStoreError if the text makes no sense. */
  parse(text: string): T;
}

/** The folder of all that belongs to the user rather than to a workspace. */
export function userFolder(env: NodeJS.ProcessEnv = process.env): string {
  const folders = [env.XDG_CONFIG_HOME, process.platform === 'win32' ? env.APPDATA : undefined];
  // The XDG specification says to ignore a relative path.
  return join(folders.find((path) => path && isAbsolute(path)) ?? join(homedir(), '.config'), 'stet');
}

export function readStore<T>(store: Store<T>): T {
  return store.parse(readOrEmpty(store.path).text);
}

/**
 * Changes the store as it now is on disk, under a lock, so that what other windows have written is kept.
 * `change` gives the new text, or undefined to leave the file. A damaged file is set aside first.
 */
export async function updateStore<T>(
  store: Store<T>,
  tell: Tell,
  change: (value: T, text: string) => string | undefined,
): Promise<void> {
  const release = await lock(store.path);
  try {
    const { file, value } = readOrSetAside(store, tell);
    const text = change(value, file.text);
    if (text !== undefined) writeTextFile({ ...file, text });
  } finally {
    release();
  }
}

export function setAsideIfDamaged<T>(store: Store<T>, tell: Tell): Promise<void> {
  return updateStore(store, tell, () => undefined);
}

function readOrSetAside<T>(store: Store<T>, tell: Tell): { file: TextFile; value: T } {
  try {
    const file = readOrEmpty(store.path);
    return { file, value: store.parse(file.text) };
  } catch (error) {
    if (!(error instanceof DamagedStoreError)) throw error;
    tell(`${error.message} It is kept as ${setAside(store.path)}, and Stet starts a new one.`);
    return { file: emptyFile(store.path), value: store.parse('') };
  }
}

function setAside(path: string): string {
  let count = 1;
  while (existsSync(`${path}.damaged-${count}`)) count++;
  try {
    renameWithRetries(path, `${path}.damaged-${count}`);
  } catch (error) {
    throw fileError('set aside the damaged', path, error);
  }
  return `${path}.damaged-${count}`;
}

function emptyFile(path: string): TextFile {
  return { path, text: '', hasByteOrderMark: false };
}

function readOrEmpty(path: string): TextFile {
  try {
    return existsSync(path) ? readTextFile(path) : emptyFile(path);
  } catch (error) {
    throw error instanceof FileError && error.isBinary ? new DamagedStoreError(error.message, { cause: error }) : error;
  }
}

function ignoreSignal(): void {}

async function lock(path: string): Promise<() => void> {
  // Loading it patches the process's file functions and signals, which start-up can do without.
  const { lockSync } = await import('proper-lockfile');
  // The library ends the process on a signal that only it listens for. A write past the size limit must merely fail.
  if (!process.listeners('SIGXFSZ').includes(ignoreSignal)) process.on('SIGXFSZ', ignoreSignal);
  for (const deadline = Date.now() + LOCK_PATIENCE_MS; ; await sleep(LOCK_RETRY_MS * (1 + Math.random()))) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      return lockSync(existsSync(path) ? realpathSync(path) : path, { realpath: false, stale: STALE_LOCK_MS });
    } catch (error) {
      // The library would also wait on faults that no waiting mends, such as a read-only folder.
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw fileError('write', path, error);
      if (Date.now() > deadline)
        throw new FileError(`Cannot write ${path}: another program keeps it locked.`, { cause: error });
    }
  }
}
