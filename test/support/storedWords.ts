import { readStore } from '../../server/src/store/storeFile';
import { dictionaryStore } from '../../server/src/store/userDictionary';

export const readWords = (path: string) =>
  readStore(dictionaryStore(path))
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
