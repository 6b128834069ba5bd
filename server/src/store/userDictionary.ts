import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { refuseLinkOut, STET_FOLDER } from './projectFiles';
import { updateStore, userFolder, type Store, type Tell } from './storeFile';

const COMMENT = '#';
const COMMENT_LINE = /^[^\S\n]*#.*/gm;
const NAME = 'dictionary.txt';

export function userDictionaryPath(env: NodeJS.ProcessEnv = process.env): string {
  return join(userFolder(env), NAME);
}

export function workspaceDictionaryPath(folder: string): string {
  return join(folder, STET_FOLDER, NAME);
}

/** Gives the entries as a text with one on each line, among blank lines. A missing file has none. */
export function dictionaryStore(path: string): Store<string> {
  return { path, parse: (text) => text.replaceAll('\r', '\n').replace(COMMENT_LINE, '') };
}

/** Whether the dictionary would give this back as one word. */
export function isStorableWord(word: unknown): word is string {
  return typeof word === 'string' && /^[^\s\p{Cc}]+$/u.test(word) && !word.startsWith(COMMENT);
}

/** A sorted list stays sorted, and any other gains the word at its end. The user's own lines and line ends are kept. */
export function addWord(path: string, word: string, tell: Tell): Promise<void> {
  return updateStore(dictionaryStore(path), tell, (_, text) => {
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const lines = /[^\r\n]/.test(text.slice(-1)) ? text + lineEnd : text;
    const place = placeFor(word, lines);
    return place === undefined ? undefined : lines.slice(0, place) + word + lineEnd + lines.slice(place);
  });
}

/** Takes out every line that holds just the entry, and keeps the rest as it is. */
export function removeEntry(path: string, entry: string, tell: Tell): Promise<void> {
  return updateStore(dictionaryStore(path), tell, (_, text) =>
    text.replace(/[^\r\n]+(?:\r\n?|\n)?/g, (line) => (line.trim() === entry ? '' : line)),
  );
}

export async function createDictionary(path: string, tell: Tell): Promise<void> {
  if (!existsSync(path)) await updateStore(dictionaryStore(path), tell, (_, text) => text);
}

export function writableWorkspaceDictionary(folder: string): string {
  const path = workspaceDictionaryPath(folder);
  refuseLinkOut(folder, path);
  return path;
}

export async function addWorkspaceWord(folder: string, word: string, tell: Tell): Promise<void> {
  await addWord(writableWorkspaceDictionary(folder), word, tell);
}

/** Where the word's line goes, or undefined if the text has it. A list may be sorted with or without regard to case. */
function placeFor(word: string, text: string): number | undefined {
  const orders = [(entry: string): string => entry.toLowerCase(), (entry: string): string => entry].map((keyOf) => ({
    keyOf,
    key: keyOf(word),
    isKept: true,
    previous: '',
    place: text.length,
  }));
  // A list may have half a million lines, so it is gone through once, and not split.
  const lines = text.replaceAll('\r', '\n');
  for (let start = 0, end; (end = lines.indexOf('\n', start)) >= 0; start = end + 1) {
    const entry = lines.slice(start, end).trim();
    if (entry === word) return undefined;
    if (entry === '' || entry.startsWith(COMMENT)) continue;
    for (const order of orders) {
      if (!order.isKept) continue;
      const key = order.keyOf(entry);
      order.isKept = order.previous <= key;
      order.previous = key;
      if (start < order.place && key > order.key) order.place = start;
    }
  }
  return orders.find(({ isKept }) => isKept)?.place ?? text.length;
}
