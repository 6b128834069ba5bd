import type { WordUse } from '../../../../shared/messages';
import { formsOf, WORD_KINDS, type WordKind } from '../../engine';
import { ignoreText, stopIgnoring } from '../../store/ignoredTexts';
import type { Tell } from '../../store/storeFile';
import { areWordKinds, teachWord } from '../../store/taughtWords';
import { addWord, addWorkspaceWord, userDictionaryPath } from '../../store/userDictionary';
import { folderFor, pathOf } from '../paths';
import type { Services } from '../services';
import { ArgumentError, asOpened, asWord, type Command } from './arguments';

const TITLES: Record<WordKind, string> = {
  name: 'A name',
  thing: 'A thing that can be counted',
  action: 'An action',
  quality: 'A word that describes',
};

/** Tells whether the store was written, once every open document shows it. */
async function store({ stores, documents }: Services, work: (tell: Tell) => Promise<void>): Promise<boolean> {
  const written = await stores.write(work);
  await documents.update();
  return written;
}

export const addToDictionary: Command = (services, given) => {
  const word = asWord(given);
  return store(services, (tell) => addWord(userDictionaryPath(), word, tell));
};

export const addToWorkspaceDictionary: Command = (services, given, uri) => {
  const word = asWord(given);
  const folder = folderFor(services.stores.folders, typeof uri === 'string' ? pathOf(uri) : undefined);
  return store(services, async (tell) => {
    if (folder === undefined) throw new Error('There is no workspace dictionary, because no folder is open.');
    await addWorkspaceWord(folder, word, tell);
  });
};

export const ignoreInFile: Command = (services, text, uri) => {
  if (typeof text !== 'string' || text.trim() === '') throw new ArgumentError('the text to ignore');
  const { document, path, ignored } = asOpened(services, uri);
  document.typist.noteIgnored(text);
  return store(services, async (tell) =>
    path === undefined ? void ignored.add(text) : ignoreText({ file: path, text }, tell),
  );
};

export const stopIgnoringInFile: Command = (services, uri) => {
  const { path, ignored } = asOpened(services, uri);
  return store(services, async (tell) => (path === undefined ? ignored.clear() : stopIgnoring(path, tell)));
};

export function wordUses({ engines: { model }, stores }: Services, word: string): WordUse[] {
  const taught = stores.current.options.taughtWords.find((each) => each.word === word)?.kinds ?? [];
  return WORD_KINDS.map((kind) => ({
    kind,
    title: TITLES[kind],
    forms: model ? formsOf(model, { word, kinds: [kind] }) : [word],
    isTaught: taught.includes(kind),
  }));
}

export const teach: Command = async (services, given, chosen) => {
  const word = asWord(given);
  const kinds = chosen ?? (await askKind(services, word));
  if (kinds === undefined) return false;
  if (!areWordKinds(kinds)) throw new ArgumentError(`a list drawn from ${WORD_KINDS.join(', ')} after the word`);
  return store(services, (tell) => teachWord({ word, kinds }, tell));
};

/** The protocol's question takes one answer, so it adds to what was taught before. */
async function askKind(services: Services, word: string): Promise<string[] | undefined> {
  const uses = wordUses(services, word);
  const answerOf = ({ title, forms }: WordUse): string => `${title}: ${forms.join(', ')}`;
  const answer = await services.editor.ask(`What is “${word}”?`, uses.map(answerOf));
  return answer === undefined
    ? undefined
    : uses.filter((use) => use.isTaught || answerOf(use) === answer).map(({ kind }) => kind);
}
