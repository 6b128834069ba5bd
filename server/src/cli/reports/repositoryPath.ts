import { dirname, resolve } from 'node:path';
import { pathWithin, repositoryOf } from '../../store/folders';

/**
 * Gives a function for a file's path from the top of its repository, which is how a code host knows it, or undefined
 * for a file that has no such path. The outer repository comes first, since a host sees a submodule as a folder of it.
 */
export function repositoryPaths(): (file: string) => string | undefined {
  const workspace = process.env.GITHUB_WORKSPACE;
  const outer = [workspace && repositoryOf(workspace), repositoryOf(process.cwd())];
  return (file) => {
    const path = resolve(file);
    const from = (top: string | undefined): string | undefined => (top ? pathWithin(top, path) : undefined);
    // A checkout that was made without Git has no repository, but still starts at the workspace.
    return from(outer.find(from) ?? [repositoryOf(dirname(path)), workspace, process.cwd()].find(from));
  };
}
