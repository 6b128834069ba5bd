import { join } from 'node:path';
import { updateEntries } from './entryStore';
import { pathWithin } from './folders';
import { ignoredTextStore } from './ignoredTexts';
import type { ReadStore } from './storedOptions';
import type { Store, Tell } from './storeFile';
import { uncheckedFileStore } from './uncheckedFiles';

/** The absolute paths of a file or a folder, before and after. */
export interface Renamed {
  readonly from: string;
  readonly to: string;
}

/** Moves what is stored of some files to their new paths. A store that has nothing on them is not written. */
export async function followRenames(renames: readonly Renamed[], read: ReadStore, tell: Tell): Promise<void> {
  function newPathOf(path: string): string | undefined {
    for (const { from, to } of renames) {
      const below = pathWithin(from, path);
      if (below !== undefined) return join(to, below);
    }
    return undefined;
  }

  const stores: Store<{ readonly file: string }[]>[] = [ignoredTextStore(), uncheckedFileStore()];
  for (const store of stores) {
    if (!read(store).some(({ file }) => newPathOf(file) !== undefined)) continue;
    await updateEntries(store, tell, (all) => {
      const moved = all.map((entry) => ({ ...entry, file: newPathOf(entry.file) ?? entry.file }));
      return [...new Map(moved.map((entry) => [JSON.stringify(entry), entry])).values()];
    });
  }
}
