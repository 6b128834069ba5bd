import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUpFrom, isRepository, pathWithin } from './folders';
import { MAX_FILE_SIZE, readTextFile } from './textFile';

interface RuleFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/** What Git ignores in one folder, by its own .gitignore and those above it. All paths are absolute. */
export class GitIgnore {
  static readonly NONE = new GitIgnore([]);

  private constructor(private readonly nearestFirst: readonly RuleFile[]) {}

  /** Gives the rules of the folders above, up to the top of the repository, or outside one up to the current folder. */
  static above(folder: string): GitIgnore {
    const folders = foldersUpFrom(folder);
    const top = folders.findIndex(isRepository);
    const above = folders.slice(1, 1 + (top < 0 ? folders.indexOf(process.cwd()) : top));
    const rules = above.reduceRight((outer, each) => outer.entering(each), GitIgnore.NONE);
    // Whoever names an ignored folder wants it checked.
    return dirname(folder) !== folder && rules.ignores(folder, true) ? GitIgnore.NONE : rules;
  }

  entering(folder: string): GitIgnore {
    const texts = [join(folder, '.git', 'info', 'exclude'), join(folder, '.gitignore')]
      .filter((path) => existsSync(path))
      .map(rulesIn);
    const outer = isRepository(folder) ? [] : this.nearestFirst.map((each) => takingBack(each, folder));
    return new GitIgnore(
      texts.length === 0 ? outer : [{ folder, rules: ignore({ ignorecase: false }).add(texts.join('\n')) }, ...outer],
    );
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.nearestFirst) {
      const relative = `${pathWithin(folder, path)}${isFolder ? '/' : ''}`;
      if (!ignore.isPathValid(relative)) continue;
      const { ignored, unignored } = rules.test(relative);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

/** The library ignores all that is in an ignored folder, even if a nearer .gitignore has taken the folder back. */
function takingBack(file: RuleFile, entered: string): RuleFile {
  const relative = `${pathWithin(file.folder, entered)}/`;
  if (!ignore.isPathValid(relative) || !file.rules.ignores(relative)) return file;
  const exception = `!/${relative.replace(/[\\*?[\]]/g, '\\$&')}`;
  return { ...file, rules: ignore({ ignorecase: false }).add(file.rules).add(exception) };
}

/** Git takes the file as bytes, so one that is no sound text still has rules. */
function rulesIn(path: string): string {
  let text: string;
  try {
    text = readTextFile(path).text;
  } catch (error) {
    const stats = statSync(path);
    if (stats.isFile() && stats.size > MAX_FILE_SIZE) throw error;
    text = stats.isFile() ? readFileSync(path, 'utf8').replace(/^\uFEFF/, '') : '';
  }
  return text.replace(/\r\n?/g, '\n');
}
