import { isUtf8 } from 'node:buffer';
import { accessSync, constants, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import writeFileAtomic from 'write-file-atomic';

const BYTE_ORDER_MARK = '\uFEFF';

/** Its message names the file and the cause, and can be shown as it is. */
export class FileError extends Error {}

export interface TextFile {
  readonly path: string;
  /** Without the byte order mark, and with the line ends as they are. */
  readonly text: string;
  readonly hasByteOrderMark: boolean;
}

/** Refuses all but UTF-8, since writing back a wrong guess would damage the file. */
export function readTextFile(path: string): TextFile {
  try {
    const bytes = readFileSync(path);
    if (!isUtf8(bytes) || bytes.includes(0)) throw new Error('it is not UTF-8 text');
    const text = bytes.toString('utf8');
    const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
    return { path, text: hasByteOrderMark ? text.slice(BYTE_ORDER_MARK.length) : text, hasByteOrderMark };
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Leaves the old file or the new one, whatever happens. Keeps the file's mode and follows a symbolic link. */
export function writeTextFile({ path, text, hasByteOrderMark }: TextFile): void {
  try {
    // Renaming would replace a read-only file without complaint.
    if (existsSync(path)) accessSync(path, constants.W_OK);
    else mkdirSync(dirname(path), { recursive: true });
    writeFileAtomic.sync(path, hasByteOrderMark ? BYTE_ORDER_MARK + text : text);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

function fileError(verb: string, path: string, cause: unknown): FileError {
  const { code, errno, message } = cause as NodeJS.ErrnoException;
  const reason = code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
  return new FileError(`Cannot ${verb} ${path}: ${reason}.`, { cause });
}
