import { fileURLToPath } from 'node:url';
import { isWithin } from '../store/folders';

const NOTEBOOK_CELL = /^vscode-notebook-cell:(?:\/\/[^/]*)?(?=\/)/;

/** Undefined unless the URI names a file on this machine. A cell has its notebook's path. */
export function pathOf(uri: string): string | undefined {
  try {
    const file = uri.replace(NOTEBOOK_CELL, 'file://');
    return file.startsWith('file:') ? fileURLToPath(file) : undefined;
  } catch {
    return undefined;
  }
}

export function pathsOf(folders: readonly { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []);
}

/** The innermost workspace folder that holds the file, or else the first. */
export function folderFor(folders: readonly string[], path: string | undefined): string | undefined {
  const holding = folders.filter((folder) => path !== undefined && isWithin(folder, path));
  return holding.sort((a, b) => b.length - a.length).at(0) ?? folders.at(0);
}
