/**
 * A model file is named typed arrays, read in place:
 *
 *   "STET" | version | checksum of all that follows | directory length      four 32-bit words, little-endian
 *   directory                                                               JSON: [name, type, length] for each section
 *   sections                                                                each padded to a multiple of four bytes
 */
import type { Kernel } from './kernel';
import { addWords } from '../tables';

const MAGIC = 0x54455453;
const VERSION = 1;
const HEADER_WORDS = 4;
const CHECKED_FROM_WORD = 3;
const CHECKSUM_PIECE = 1 << 16;

const ARRAY_TYPES = {
  i8: Int8Array,
  u8: Uint8Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  f32: Float32Array,
};
type ArrayType = keyof typeof ARRAY_TYPES;
export type Section = Int8Array | Uint8Array | Uint16Array | Int32Array | Uint32Array | Float32Array;

/** The bytes are not a model file that this build can read. The message gives the cause. */
export class DamagedModelError extends Error {}

const padded = (bytes: number): number => Math.ceil(bytes / 4) * 4;

function checksum(words: Int32Array, kernel?: Kernel): number {
  let sum = 0;
  // The sum is taken in pieces, so that later pieces run the code that V8 has optimised meanwhile.
  for (let from = CHECKED_FROM_WORD; from < words.length; from += CHECKSUM_PIECE) {
    const to = Math.min(words.length, from + CHECKSUM_PIECE);
    sum = kernel ? kernel.calls.addWords(sum, kernel.array(words), from, to) : addWords(sum, words, from, to);
  }
  return sum;
}

/** The checksum in the header of the bytes that `encodeSections` gave. */
export const checksumOf = (file: Uint8Array): number => new DataView(file.buffer, file.byteOffset).getInt32(8, true);

export const textSection = (text: string): Uint8Array => new TextEncoder().encode(text);
export const sectionText = (section: Uint8Array): string => new TextDecoder().decode(section);

export function encodeSections<T extends Record<keyof T, Section>>(sections: T): Uint8Array {
  const entries = Object.entries<Section>(sections);
  const typeOf = (section: Section): string | undefined =>
    Object.entries(ARRAY_TYPES).find(([, type]) => section instanceof type)?.[0];
  const directory = textSection(
    JSON.stringify(entries.map(([name, section]) => [name, typeOf(section), section.length])),
  );
  const parts = [
    directory,
    ...entries.map(([, section]) => new Uint8Array(section.buffer, section.byteOffset, section.byteLength)),
  ];
  const bytes = new Uint8Array(parts.reduce((size, part) => size + padded(part.length), HEADER_WORDS * 4));
  let offset = HEADER_WORDS * 4;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += padded(part.length);
  }
  const words = new Int32Array(bytes.buffer);
  words.set([MAGIC, VERSION, 0, directory.length]);
  words[2] = checksum(words);
  return bytes;
}

/**
 * Reads the sections of a file that was written from a `T`, as views on `file`. If the file lies in a kernel's memory,
 * passing that kernel makes the checksum faster.
 */
export function decodeSections<T extends Record<keyof T, Section>>(file: Uint8Array, kernel?: Kernel): T {
  const bytes = file.byteOffset % 4 === 0 ? file : new Uint8Array(file);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >>> 2);
  if (words.length < HEADER_WORDS || words[0] !== MAGIC) throw new DamagedModelError('it is not a Stet model file');
  if (words[1] !== VERSION)
    throw new DamagedModelError(`it has format ${words[1]}, and this build reads format ${VERSION}`);
  if (words[2] !== checksum(words, kernel)) throw new DamagedModelError('its checksum is wrong');

  let offset = HEADER_WORDS * 4;
  const directory = JSON.parse(sectionText(bytes.subarray(offset, offset + words[3]))) as [string, ArrayType, number][];
  offset += padded(words[3]);
  const sections: Record<string, Section> = {};
  for (const [name, type, length] of directory) {
    sections[name] = new ARRAY_TYPES[type](bytes.buffer as ArrayBuffer, bytes.byteOffset + offset, length);
    offset += padded(sections[name].byteLength);
  }
  return sections as T;
}
