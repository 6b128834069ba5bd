import { entryStore, updateEntries } from './entryStore';
import { isSameFile } from './ignoredTexts';
import type { Store, Tell } from './storeFile';

/** Past this many entries, the oldest are dropped. */
const MAX_UNCHECKED = 5000;

/** A file in which the writer has turned Stet off. */
export interface UncheckedFile {
  /** The absolute path. */
  readonly file: string;
}

export function uncheckedFileStore(): Store<UncheckedFile[]> {
  return entryStore<UncheckedFile>('unchecked.json', ({ file }) => typeof file === 'string');
}

export function setUnchecked(path: string, isUnchecked: boolean, tell: Tell): Promise<void> {
  return updateEntries(uncheckedFileStore(), tell, (all) =>
    [...all.filter(({ file }) => !isSameFile(file, path)), ...(isUnchecked ? [{ file: path }] : [])].slice(
      -MAX_UNCHECKED,
    ),
  );
}
