import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin } from './folders';
import { updateStore, userFolder, type Store, type Tell } from './storeFile';
import { FileError } from './textFile';

const COMMENT = '#';
const NAME = 'dictionary.txt';

export function userDictionaryPath(env: NodeJS.ProcessEnv = process.env): string {
  return join(userFolder(env), NAME);
}

export function workspaceDictionaryPath(folder: string): string {
  return join(folder, '.stet', NAME);
}

/** The file has a word on each line. A missing file has no words. */
export function dictionaryStore(path: string): Store<string[]> {
  return {
    path,
    parse: (text) =>
      text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith(COMMENT)),
  };
}

/** Whether the dictionary would give this back as one word. */
export function isStorableWord(word: unknown): word is string {
  return typeof word === 'string' && /^[^\s\p{Cc}]+$/u.test(word) && !word.startsWith(COMMENT);
}

/** A sorted list stays sorted, and any other gains the word at its end. The user's own lines and line ends are kept. */
export function addWord(path: string, word: string, tell: Tell): Promise<void> {
  return updateStore(dictionaryStore(path), tell, (words, text) => {
    if (words.includes(word)) return undefined;
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const lines = (/[^\r\n]/.test(text.slice(-1)) ? text + lineEnd : text).split(/(?<=\n|\r(?!\n))/);
    const next = successorIn(words, word);
    lines.splice(
      next === undefined ? lines.length : lines.findIndex((line) => line.trim() === next),
      0,
      word + lineEnd,
    );
    return lines.join('');
  });
}

/** Follows no link out of the folder, since whoever made the workspace may have put one there. */
export async function addWorkspaceWord(folder: string, word: string, tell: Tell): Promise<void> {
  const path = workspaceDictionaryPath(folder);
  for (const part of [dirname(path), path]) {
    if (!existsSync(part) || isWithin(realpathSync(folder), realpathSync(part))) continue;
    throw new FileError(`Cannot write ${path}: a link leads out of the workspace.`);
  }
  await addWord(path, word, tell);
}

/** The word that `word` goes before, if the list is sorted, with or without regard to case. */
function successorIn(words: readonly string[], word: string): string | undefined {
  const keys = [(text: string): string => text.toLowerCase(), (text: string): string => text];
  const key = keys.find((keyOf) => words.every((each, index) => index === 0 || keyOf(words[index - 1]) <= keyOf(each)));
  return key && words.find((each) => key(each) > key(word));
}
