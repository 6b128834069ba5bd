import { readFileSync, statSync } from 'node:fs';
import { decode } from './encodings';
import { GitIgnore } from './gitIgnore';
import { MAX_FILE_SIZE } from './textFile';
import { walk } from './walk';

const MAX_PROJECT_CHARACTERS = 128 * 2 ** 20;

/** Reads all the text in a project, once and only if asked, since any file may link to a heading in another. */
export class ProjectTexts {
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
      const onFault = (_: string, error: unknown): never => {
        throw error;
      };
      for (const { path, kind } of walk(this.root, { git: GitIgnore.above(this.root), onFault }))
        if (kind === 'file' && paths.push(path) > this.maxFiles) return undefined;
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

/** References are matched by their ASCII letters, so any decoding will do for all but UTF-16. */
function textOf(bytes: Buffer): string {
  if (!bytes.includes(0)) return bytes.toString();
  try {
    return decode(bytes).text;
  } catch {
    return '';
  }
}
