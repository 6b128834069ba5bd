/**
 * Writes that are whole or do not happen. A full disk or a size limit lets `writeSync` write only a part without an
 * error, so all bytes go through `writeFileSync`, which carries on until the system refuses.
 */
import {
  appendFileSync,
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The first number is the id of the process that is writing it. */
const TEMPORARY_NAME = /^\.stet-(\d+)-[\da-z]+\.tmp$/;
/** A process id may be used again, but no write takes this long. */
const ABANDONED_MS = 3_600_000;
/** What Windows answers while a virus scanner or an indexer has the file open. */
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
/** Their sum is less than the time after which a store's lock counts as stale. */
const RENAME_PAUSES_MS = [5, 20, 75, 200, 500, 1200];

const sweptFolders = new Set<string>();

/** Gives a file new content, or makes it. Keeps its mode, owner and hard links, and follows a symbolic link. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  const target = stats ? realpathSync(path) : path;
  removeAbandonedFiles(dirname(target));
  if (stats && stats.nlink > 1) overwriteWithBackup(target, bytes, stats);
  else writeAndRename(target, bytes, stats);
}

/** Adds to a file that no other process writes. `mode` is for a new file. */
export function appendToFile(path: string, bytes: Uint8Array, mode: number): void {
  const before = statSync(path, { throwIfNoEntry: false });
  try {
    appendFileSync(path, bytes, { mode });
  } catch (error) {
    tryTo(() => (before ? truncateSync(path, before.size) : rmSync(path)));
    throw error;
  }
}

export function renameWithRetries(from: string, to: string): void {
  for (const pause of RENAME_PAUSES_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!BUSY_CODES.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

function writeAndRename(path: string, bytes: Uint8Array, original: Stats | undefined): void {
  const temporary = join(dirname(path), `.stet-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    withFile(openSync(temporary, 'wx', original?.mode), (file) => {
      writeFileSync(file, bytes);
      if (!original) return;
      // Only root may give a file away, and some file systems have no owners or modes.
      if (!tryTo(() => fchownSync(file, original.uid, original.gid))) tryTo(() => fchownSync(file, -1, original.gid));
      tryTo(() => fchmodSync(file, original.mode));
    });
    renameWithRetries(temporary, path);
  } catch (error) {
    tryTo(() => rmSync(temporary));
    throw error;
  }
}

/** A rename would part the file from its other names, so it is written in place, with a backup in case of a kill. */
function overwriteWithBackup(path: string, bytes: Uint8Array, stats: Stats): void {
  const backup = `${path}.stet-backup`;
  const old = readFileSync(path);
  const interrupted = `a write was cut short, and the text from before it is in ${basename(backup)}`;
  if (existsSync(backup) && !readFileSync(backup).equals(old))
    throw new Error(`${interrupted}. Compare the two, and delete that file`);
  writeAndRename(backup, old, stats);
  try {
    overwrite(path, bytes);
  } catch (error) {
    if (!tryTo(() => readFileSync(path).equals(old) || overwrite(path, old)))
      throw new Error(interrupted, { cause: error });
    tryTo(() => rmSync(backup));
    throw error;
  }
  tryTo(() => rmSync(backup));
}

function overwrite(path: string, bytes: Uint8Array): void {
  withFile(openSync(path, 'r+'), (file) => {
    writeFileSync(file, bytes);
    ftruncateSync(file, bytes.length);
  });
}

/** Flushes before it closes, since some file systems report a full disk only then. */
function withFile(file: number, write: (file: number) => void): void {
  try {
    write(file);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Removes the temporary files that killed processes left, the first time that a folder is written in. */
function removeAbandonedFiles(folder: string): void {
  if (sweptFolders.has(folder)) return;
  sweptFolders.add(folder);
  tryTo(() => {
    for (const name of readdirSync(folder)) {
      const [, writer] = TEMPORARY_NAME.exec(name) ?? [];
      const path = join(folder, name);
      if (writer) tryTo(() => isAbandoned(path, Number(writer)) && rmSync(path));
    }
  });
}

function isAbandoned(path: string, writer: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(writer, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') return true;
  }
  return Date.now() - lstatSync(path).mtimeMs > ABANDONED_MS;
}

/** Runs a step whose failure must not hide the outcome of the write, and tells whether it worked. */
function tryTo(step: () => unknown): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
