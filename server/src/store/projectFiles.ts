import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from './encodings';
import { GitIgnore } from './gitIgnore';
import { MAX_FILE_SIZE } from './textFile';

export const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', '.stet', 'node_modules']);
const MAX_PROJECT_CHARACTERS = 128 * 2 ** 20;

/** Reads all the text in a project, once and only if asked, since any file may link to a heading in another. */
export class ProjectFiles {
  private read: { texts: ReadonlyMap<string, string> | undefined } | undefined;

  constructor(
    private readonly root: string,
    private readonly maxFiles: number,
  ) {}

  /** The texts of all files but one, or undefined if the project is too large or part of it cannot be read. */
  textsBesides(path: string): string[] | undefined {
    const { texts } = (this.read ??= { texts: this.readAll() });
    return texts && [...texts].flatMap(([each, text]) => (each === path ? [] : text));
  }

  private readAll(): Map<string, string> | undefined {
    const texts = new Map<string, string>();
    let characters = 0;
    try {
      const paths: string[] = [];
      for (const path of filesIn(this.root, GitIgnore.above(this.root)))
        if (paths.push(path) > this.maxFiles) return undefined;
      for (const path of paths) {
        const text = statSync(path).size > MAX_FILE_SIZE ? '' : textOf(readFileSync(path));
        characters += text.length;
        if (characters > MAX_PROJECT_CHARACTERS) return undefined;
        texts.set(path, text);
      }
    } catch {
      return undefined;
    }
    return texts;
  }
}

function* filesIn(folder: string, outer: GitIgnore): Generator<string> {
  const rules = outer.entering(folder);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (NEVER_ENTERED.has(entry.name) || rules.ignores(path, entry.isDirectory())) continue;
    if (entry.isFile()) yield path;
    else if (entry.isDirectory()) yield* filesIn(path, rules);
  }
}

/** References are matched by their ASCII letters, so any decoding will do for all but UTF-16. */
function textOf(bytes: Buffer): string {
  if (!bytes.includes(0)) return bytes.toString();
  try {
    return decode(bytes).text;
  } catch {
    return '';
  }
}
