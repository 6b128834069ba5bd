import { existsSync, realpathSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { foldersUpFrom, isWithin } from '../folders';
import { ROOT_MANIFESTS } from './manifests';

const REPOSITORY_MARKS = ['.git', '.hg', '.svn', '.jj'];

/**
 * The project that the files in `folder` belong to: their repository, or else the nearest folder with a manifest, or
 * else the one that the user has `opened`. Undefined for loose files, whose neighbours are nothing to do with them.
 */
export function projectFolderOf(folder: string, opened: string | undefined): string | undefined {
  const nearestWith = (names: readonly string[], from: string): string | undefined =>
    foldersUpFrom(from).find((each) => names.some((name) => existsSync(join(each, name))));
  const repository = nearestWith(REPOSITORY_MARKS, folder);
  if (repository !== undefined && !isCatchAll(repository)) return repository;
  return [nearestWith(ROOT_MANIFESTS, opened ?? folder), opened].find(
    (each) => each !== undefined && !isCatchAll(each) && !isWithin(each, homedir()),
  );
}

function isCatchAll(folder: string): boolean {
  return dirname(folder) === folder || [homedir(), tmpdir()].some((each) => isSameFolder(each, folder));
}

/** The home and temporary folders are often reached through a link. */
function isSameFolder(first: string, second: string): boolean {
  return existsSync(first) && existsSync(second) && realpathSync.native(first) === realpathSync.native(second);
}
