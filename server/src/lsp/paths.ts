import { fileURLToPath } from 'node:url';
import { isWithin } from '../store/userDictionary';

/** Undefined unless the URI names a file on this machine. */
export function pathOf(uri: string): string | undefined {
  try {
    return uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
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
