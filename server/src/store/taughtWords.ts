import { WORD_KINDS, type TaughtWord, type WordKind } from '../engine';
import { entryStore, updateEntries } from './entryStore';
import type { Store, Tell } from './storeFile';
import { isStorableWord } from './userDictionary';

export function areWordKinds(kinds: unknown): kinds is WordKind[] {
  return Array.isArray(kinds) && kinds.every((kind) => WORD_KINDS.includes(kind));
}

export function taughtWordStore(): Store<TaughtWord[]> {
  return entryStore<TaughtWord>('taught.json', ({ word, kinds }) => isStorableWord(word) && areWordKinds(kinds));
}

/** Replaces what was taught of the word before. With no kinds, the word is forgotten. */
export function teachWord(taught: TaughtWord, tell: Tell): Promise<void> {
  return updateEntries(taughtWordStore(), tell, (words) => [
    ...words.filter(({ word }) => word !== taught.word),
    ...(taught.kinds.length > 0 ? [taught] : []),
  ]);
}
