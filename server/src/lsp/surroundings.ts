import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Surroundings } from '../document/safety/safeFixes';
import { isWithin, pathWithin, repositoryOf } from '../store/folders';
import { ProjectTexts } from '../store/projectTexts';
import { folderFor } from './paths';

/** No other request is answered while the files are read, so the editor gives up sooner than the command line. */
const MAX_PROJECT_FILES = 5_000;

/** Where an open document lies. `openTexts` are those of the other open documents, whose links may not be saved yet. */
export function surroundingsOf(
  path: string | undefined,
  folders: readonly string[],
  openTexts: () => string[],
): Surroundings {
  if (path === undefined) return {};
  const folder = folderFor(folders, path);
  const root = repositoryOf(dirname(path)) ?? (folder && isWithin(folder, path) ? folder : dirname(path));
  const files = new ProjectTexts(root, MAX_PROJECT_FILES);
  return {
    path: pathWithin(root, path) ?? basename(path),
    otherTexts: () => (existsSync(root) ? files.textsBesides(path) : [])?.concat(openTexts()),
  };
}
