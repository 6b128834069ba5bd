import { resolve } from 'node:path';
import type { EngineOptions, Habit } from '../engine';
import { habitStore } from './habits';
import { ignoredTextStore, isSameFile } from './ignoredTexts';
import { readStore, type Store } from './storeFile';
import { taughtWordStore } from './taughtWords';
import { dictionaryStore, userDictionaryPath, workspaceDictionaryPath } from './userDictionary';

export interface StoredOptions {
  /** These are passed to `createEngine`. */
  readonly options: Pick<EngineOptions, 'dictionaries' | 'taughtWords'>;
  /** These are passed to `Engine.useHabits`. */
  readonly habits: readonly Habit[];
  /** Gives the texts that are ignored in one file. */
  ignoredIn(file: string): string[];
}

export type ReadStore = <T>(store: Store<T>) => T;

/**
 * All that is stored for the user and for these workspace folders. A folder need not have a dictionary. It writes
 * nothing. By default, a store that cannot be read throws a FileError.
 */
export function storedOptions(folders: readonly string[], read: ReadStore = readStore): StoredOptions {
  const dictionaries = [userDictionaryPath(), ...folders.map(workspaceDictionaryPath)];
  const ignored = read(ignoredTextStore());
  return {
    options: {
      dictionaries: dictionaries.map((path) => read(dictionaryStore(path))),
      taughtWords: read(taughtWordStore()),
    },
    habits: read(habitStore()),
    ignoredIn: (path) => ignored.filter(({ file }) => isSameFile(file, resolve(path))).map(({ text }) => text),
  };
}
