import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { readTextFile, writeTextFile, type TextFile } from './textFile';

const COMMENT = '#';

export function userDictionaryPath(env: NodeJS.ProcessEnv = process.env): string {
  const folders = [env.XDG_CONFIG_HOME, process.platform === 'win32' ? env.APPDATA : undefined];
  // The XDG specification says to ignore a relative path.
  const folder = folders.find((path) => path && isAbsolute(path)) ?? join(homedir(), '.config');
  return join(folder, 'stet', 'dictionary.txt');
}

/** Whether the dictionary would give this back as one word. */
export function isStorableWord(word: unknown): word is string {
  return typeof word === 'string' && /^[^\s\p{Cc}]+$/u.test(word) && !word.startsWith(COMMENT);
}

/** The file has a word on each line. A missing file has no words. */
export function readWords(path: string): string[] {
  return wordsIn(readOrEmpty(path).text);
}

/** Appends to the file as it is now, so that words which others have added since it was read are kept. */
export function addWord(path: string, word: string): void {
  const file = readOrEmpty(path);
  if (wordsIn(file.text).includes(word)) return;
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
  const lastLineIsOpen = /[^\r\n]/.test(file.text.slice(-1));
  writeTextFile({ ...file, text: file.text + (lastLineIsOpen ? lineEnd : '') + word + lineEnd });
}

function readOrEmpty(path: string): TextFile {
  return existsSync(path) ? readTextFile(path) : { path, text: '', hasByteOrderMark: false };
}

function wordsIn(text: string): string[] {
  return text.split(/[\r\n]+/).map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith(COMMENT));
}
