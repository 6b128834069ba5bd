import { pathToFileURL } from 'node:url';
import { MAX_LISTED_WORDS, type ListedWord } from '../../../../shared/messages';
import { teachWord } from '../../store/taughtWords';
import {
  addWord,
  createDictionary,
  dictionaryStore,
  removeEntry,
  userDictionaryPath,
  workspaceDictionaryPath,
  writableWorkspaceDictionary,
} from '../../store/userDictionary';
import { folderFor, pathOf } from '../paths';
import type { Services } from '../services';
import { ArgumentError, asWord, type Command } from './arguments';
import { store } from './store';

/** The dictionary of the folder that holds the URI, or else of the first. */
function workspaceDictionary({ stores }: Services, uri: unknown): string {
  const folder = folderFor(stores.folders, typeof uri === 'string' ? pathOf(uri) : undefined);
  if (folder === undefined) throw new Error('There is no workspace dictionary, because no folder is open.');
  return writableWorkspaceDictionary(folder);
}

function entriesOf({ stores }: Services, path: string): string[] {
  const lines = stores.contentOf(dictionaryStore(path)).split('\n');
  return lines.map((line) => line.trim()).filter((entry) => entry !== '');
}

export const addToDictionary: Command = (services, given) => {
  const word = asWord(given);
  return store(services, (tell) => addWord(userDictionaryPath(), word, tell));
};

export const addToWorkspaceDictionary: Command = (services, given, uri) => {
  const word = asWord(given);
  return store(services, (tell) => addWord(workspaceDictionary(services, uri), word, tell));
};

/** Makes the file if it is missing. Gives its URI, for an editor that cannot be asked to show it, or null. */
async function open(services: Services, findPath: () => string): Promise<string | null> {
  if (!(await store(services, (tell) => createDictionary(findPath(), tell)))) return null;
  const { href } = pathToFileURL(findPath());
  await services.editor.show(href);
  return href;
}

export const openDictionary: Command = (services) => open(services, userDictionaryPath);

export const openWorkspaceDictionary: Command = (services, uri) =>
  open(services, () => workspaceDictionary(services, uri));

export const listWords: Command = (services): ListedWord[] => {
  const { folders, current } = services.stores;
  const sources = new Map<string, Set<ListedWord['sources'][number]>>();
  function add(source: ListedWord['sources'][number], words: readonly string[]): void {
    for (const word of words.slice(-MAX_LISTED_WORDS)) sources.set(word, new Set(sources.get(word)).add(source));
  }
  const taught = current.options.taughtWords.map(({ word }) => word);
  add('user', entriesOf(services, userDictionaryPath()));
  for (const folder of folders) add('workspace', entriesOf(services, workspaceDictionaryPath(folder)));
  add('taught', taught);
  const { compare } = new Intl.Collator('en');
  return [...sources].map(([word, all]) => ({ word, sources: [...all] })).sort((a, b) => compare(a.word, b.word));
};

/** Takes the entry out of each place that has it, since any one of them would keep it accepted. */
export const removeWord: Command = (services, word) => {
  if (typeof word !== 'string' || word.trim() === '') throw new ArgumentError('an entry of a dictionary');
  const { folders, current } = services.stores;
  const has = (path: string): boolean => entriesOf(services, path).includes(word);
  return store(services, async (tell) => {
    if (has(userDictionaryPath())) await removeEntry(userDictionaryPath(), word, tell);
    for (const folder of folders.filter((each) => has(workspaceDictionaryPath(each))))
      await removeEntry(writableWorkspaceDictionary(folder), word, tell);
    if (current.options.taughtWords.some((each) => each.word === word)) await teachWord({ word, kinds: [] }, tell);
  });
};
