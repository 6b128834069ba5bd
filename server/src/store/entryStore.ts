import { join } from 'node:path';
import { DamagedStoreError, updateStore, userFolder, type Store, type Tell } from './storeFile';
import { FileError } from './textFile';

const VERSION = 1;

/** A file that holds `{ "version": 1, "entries": [...] }`. By default it is one of the user's. */
export function entryStore<T>(
  name: string,
  isEntry: (entry: Partial<Record<keyof T, unknown>>) => boolean,
  folder = userFolder(),
): Store<T[]> {
  const path = join(folder, name);
  const damaged = (reason: string): Error => new DamagedStoreError(`Cannot read ${path}: ${reason}.`);
  function parse(text: string): T[] {
    if (text === '') return [];
    let content: { version?: unknown; entries?: unknown } | null;
    try {
      content = JSON.parse(text);
    } catch {
      throw damaged('it is not JSON');
    }
    const { version, entries } = content ?? {};
    // Not damage: the newer Stet still needs the file where it is.
    if (typeof version === 'number' && version > VERSION)
      throw new FileError(`Cannot read ${path}: a newer version of Stet wrote it.`);
    if (version !== VERSION || !Array.isArray(entries)) throw damaged('it lacks its version or its entries');
    const bad = entries.findIndex((entry) => !isEntry(entry ?? {}));
    if (bad >= 0) throw damaged(`entry ${bad + 1} makes no sense`);
    return entries;
  }
  return { path, parse };
}

/** Writes an entry a line, so that the file is easy to read and to compare. */
export function updateEntries<T>(store: Store<T[]>, tell: Tell, change: (entries: T[]) => readonly T[]): Promise<void> {
  return updateStore(store, tell, (entries) => {
    const lines = change(entries).map((entry) => `\n  ${JSON.stringify(entry)}`);
    return `{"version":${VERSION},"entries":[${lines.join(',')}\n]}\n`;
  });
}
