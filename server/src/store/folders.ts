import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** The path from the folder, with slashes, or undefined if it is not inside. */
export function pathWithin(folder: string, path: string): string | undefined {
  const steps = relative(folder, path).split(sep);
  return steps[0] === '..' || isAbsolute(steps.join(sep)) ? undefined : steps.join('/');
}

/** Whether `path` is below `folder`, and not the folder itself. */
export function isWithin(folder: string, path: string): boolean {
  return Boolean(pathWithin(folder, path));
}

/** The folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

export const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

/** The top of the Git repository that the folder is in, if any. */
export function repositoryOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find(isRepository);
}
