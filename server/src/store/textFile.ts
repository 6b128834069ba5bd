import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { BinaryError, decode, encode, type DecodedText } from './encodings';
import { replaceFile } from './wholeWrites';

const MAX_FILE_MEGABYTES = 16;
/** The limit is in bytes for a file, and in characters for a document in the editor. */
export const MAX_FILE_SIZE = MAX_FILE_MEGABYTES * 2 ** 20;
const LINE_FEED = 10;
export const TOO_LARGE = `it is over the size limit of ${MAX_FILE_MEGABYTES} MB`;

/** Its message names the file and the cause, and can be shown as it is. */
export class FileError extends Error {
  get isBinary(): boolean {
    return this.cause instanceof BinaryError;
  }
}

export interface TextFile extends DecodedText {
  readonly path: string;
}

/** Reads UTF-8, UTF-16 or Windows-1252. */
export function readTextFile(path: string): TextFile {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (stats.size > MAX_FILE_SIZE) throw new Error(TOO_LARGE);
    return { path, ...decode(readFileSync(path)) };
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Text that `isCut` ends at its last whole line, so as to cut no word or character in two. */
export function readStart(path: string, length: number, isCut: boolean): string {
  const descriptor = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(length);
    const bytes = buffer.subarray(0, readSync(descriptor, buffer));
    return decode(isCut ? bytes.subarray(0, bytes.lastIndexOf(LINE_FEED) + 1) : bytes).text;
  } finally {
    closeSync(descriptor);
  }
}

/** Reads standard input or another pipe, as if it were the file at `path`. */
export async function readTextStream(stream: AsyncIterable<Buffer>, path: string): Promise<TextFile> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stream) {
      size += chunk.length;
      if (size > MAX_FILE_SIZE) throw new Error(TOO_LARGE);
      chunks.push(chunk);
    }
    return { path, ...decode(Buffer.concat(chunks)) };
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Writes the whole text or leaves the old one. Keeps the file's encoding, mode and links. */
export function writeTextFile(file: TextFile): void {
  const { path } = file;
  try {
    // Renaming would replace a read-only file without complaint.
    if (existsSync(path)) accessSync(path, constants.W_OK);
    else mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, encode(file));
  } catch (error) {
    throw fileError('write', path, error);
  }
}

export function fileError(verb: string, path: string, cause: unknown): FileError {
  const { code, errno, message } = cause as NodeJS.ErrnoException;
  const reason = code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
  return new FileError(`Cannot ${verb} ${path}: ${reason}.`, { cause });
}
