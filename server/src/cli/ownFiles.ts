import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ignore from 'ignore';
import { HEAD_LENGTH, isOwnWriting } from '../document/ownWriting';
import { pathWithin } from '../store/folders';
import { readStart, readTextFile } from '../store/textFile';

/** A line of .gitattributes that tells GitHub that files are, or are not, the project's own. */
const ATTRIBUTE = /^([^\s#]\S*)[ \t](?:.*[ \t])?([-!]?)linguist-(?:vendored|generated)(=false)?/gm;

/** Gives a test of whether a file in the folder is its own writing. Only the path below the folder counts. */
export function ownFilesIn(folder: string): (path: string) => boolean {
  // A project that configures cSpell has said what to leave out, and gets the same files as there.
  if (readdirSync(folder).some((name) => /^\.?cspell\./i.test(name))) return () => true;
  const attributes = join(folder, '.gitattributes');
  const lines = existsSync(attributes) ? [...readTextFile(attributes).text.matchAll(ATTRIBUTE)] : [];
  const declared = ignore({ ignorecase: false }).add(
    lines.map(([, glob, unset, isFalse]) => (unset || isFalse ? `!${glob}` : glob)),
  );
  return (path) => {
    const relative = pathWithin(folder, path) ?? '';
    return !(ignore.isPathValid(relative) && declared.ignores(relative)) && isOwnWriting(relative, headOf(path));
  };
}

function headOf(path: string): string {
  try {
    return readStart(path, HEAD_LENGTH, false);
  } catch {
    // The fault is reported when the file is checked.
    return '';
  }
}
