import { dirname } from 'node:path';
import { guessCommentPrefix } from '../prose/commitComments';
import { languageOf } from '../prose/languages';
import { git } from './git';

const GIT_PATIENCE_MS = 2000;

/** What starts Git's comments in a commit message, if this is one and Git's configuration says. */
export function commentPrefixOf(languageId: string, path: string | undefined, text: string): string | undefined {
  if (languageOf(languageId) !== 'git-commit') return undefined;
  // Git is asked, since the setting may come from the system, the user, the repository or a file that one includes.
  const folder = path === undefined ? process.cwd() : dirname(path);
  const query = ['config', '-z', '--get-regexp', '^core\\.comment(char|string)$'];
  const { stdout, status } = git(folder, query, GIT_PATIENCE_MS);
  if (status !== 0) return undefined;
  // Each entry is a name, a line break, the value and a NUL. The two names are one setting, and the last entry counts.
  const [, prefix] = /\n([^\0]+)\0$/.exec(stdout.toString()) ?? [];
  return prefix?.toLowerCase() === 'auto' ? guessCommentPrefix(text) : prefix;
}
