import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../scripts/project';
import { countWords } from '../server/src/evaluation/score';
import { readTextFile } from '../server/src/store/textFile';

/** The Markdown files named, or else the project's own manual. */
export function readDocuments(paths: readonly string[]): string[] {
  const manual = readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(ROOT, 'docs', name));
  // npm runs a script in the project's root, wherever it was asked to.
  const documents = (paths.length > 0 ? paths : manual).map(
    (path) => readTextFile(resolve(process.env.INIT_CWD ?? '.', path)).text,
  );
  if (documents.every((text) => countWords(text) === 0)) throw new Error('The files hold no words.');
  return documents;
}

/**
 * A document of about `size` characters, repeating the given ones if need be, with an empty paragraph near its middle
 * to type in.
 */
export function documentToTypeIn(documents: readonly string[], size: number): { text: string; caret: number } {
  const all = `${documents.join('\n\n')}\n\n`;
  const text = all.repeat(Math.ceil(size / all.length)).slice(0, size);
  // Typing in a block of code would cost nothing.
  const isProse = (at: number): boolean => text.slice(0, at).split(/^ *(?:```|~~~)/m).length % 2 === 1;
  const at =
    [...text.matchAll(/\n\r?\n/g)].map(({ index }) => index).find((index) => index >= size / 2 && isProse(index)) ?? 0;
  return { text: `${text.slice(0, at)}\n\n\n\n${text.slice(at)}`, caret: at + 2 };
}
