import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { foldersUpFrom, isRepository, isWithin } from './folders';
import { FileError } from './textFile';

/** The folder in which a project keeps its files for Stet. */
export const STET_FOLDER = '.stet';

/** The nearest folder that has this file of Stet's, going up no further than the top of a repository. */
export function nearestProjectWith(
  name: string,
  folder: string,
  exists: (path: string) => boolean = existsSync,
): string | undefined {
  for (const each of foldersUpFrom(folder)) {
    if (exists(join(each, STET_FOLDER, name))) return each;
    if (isRepository(each)) break;
  }
  return undefined;
}

/** No write follows a link out of the folder, since whoever made the workspace may have put one there. */
export function refuseLinkOut(folder: string, path: string): void {
  for (const part of [dirname(path), path]) {
    if (!existsSync(part) || isWithin(realpathSync(folder), realpathSync(part))) continue;
    throw new FileError(`Cannot write ${path}: a link leads out of the workspace.`);
  }
}
