import { isUtf8 } from 'node:buffer';
import * as windows1252 from 'windows-1252';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

/** A text with all that is needed to encode it to the same bytes again. */
export interface DecodedText {
  /** The text has no byte order mark, and its line ends are as they were. */
  readonly text: string;
  readonly hasByteOrderMark: boolean;
  /** The default is UTF-8. */
  readonly encoding?: Encoding;
}

export class BinaryError extends Error {}

const BYTE_ORDER_MARK = '\uFEFF';
const UTF_32_MARKS = ['fffe0000', '0000feff'];
/** How much of a file's start is looked at to tell what it is. */
const SAMPLE_LENGTH = 8192;
/**
 * Text holds tabs, line and page ends, and a terminal's codes. Random bytes hold over twice this share of other control
 * characters.
 */
const MAX_CONTROL_SHARE = 0.03;
/** The share of NULs that a text may have. */
const MAX_NUL_SHARE = 0.05;
const CONTROLS = /[\x01-\x06\x0E-\x19\x1C-\x1F]/g; // eslint-disable-line no-control-regex

export function decode(bytes: Buffer): DecodedText {
  if (UTF_32_MARKS.includes(bytes.toString('hex', 0, 4))) throw new Error('it is UTF-32; save it as UTF-8');
  const encoding = utf16Of(bytes) ?? (isUtf8(bytes) ? 'UTF-8' : 'Windows-1252');
  const text = decodeAs(encoding, bytes);
  if (isBinary(text) || hasBinaryZeros(text, encoding)) throw new BinaryError('it is a binary file');
  if (encoding === 'Windows-1252') refuseDamagedUtf8(bytes);
  else if (encoding !== 'UTF-8' && bytes.length % 2 === 1)
    throw new Error('it is UTF-16, and ends in the middle of a character');
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: hasByteOrderMark ? text.slice(BYTE_ORDER_MARK.length) : text, hasByteOrderMark, encoding };
}

export function encode({ text, hasByteOrderMark, encoding = 'UTF-8' }: DecodedText): Buffer {
  const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === 'UTF-8') return Buffer.from(whole);
  if (encoding === 'UTF-16LE') return Buffer.from(whole, 'utf16le');
  if (encoding === 'UTF-16BE') return Buffer.from(whole, 'utf16le').swap16();
  if (!canEncode(whole, encoding))
    throw new Error(`it is in ${encoding}, which lacks a letter of the new text; save it as UTF-8`);
  return Buffer.from(windows1252.encode(whole));
}

export function canEncode(text: string, encoding: Encoding | undefined): boolean {
  return encoding !== 'Windows-1252' || !windows1252.encode(text, { mode: 'replacement' }).includes(0xfffd);
}

function decodeAs(encoding: Encoding, bytes: Buffer): string {
  if (encoding === 'UTF-8') return bytes.toString('utf8');
  if (encoding === 'UTF-16LE') return bytes.toString('utf16le');
  if (encoding === 'UTF-16BE')
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString('utf16le');
  // Node's own decoder takes this encoding for Latin-1 in some versions. They differ only in this range.
  return bytes.toString('latin1').replace(/[\x80-\x9F]/g, (byte) => windows1252.decode(byte));
}

/** Without a byte order mark, UTF-16 shows in that every other byte of English is zero. */
function utf16Of(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'UTF-16LE' : 'UTF-16BE';
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(CONTROLS)?.length ?? 0;
  return sample.startsWith('%PDF-') || (controls > 1 && controls > sample.length * MAX_CONTROL_SHARE);
}

/** A program may have a NUL in a string here and there. A binary file has runs of them, or many, or is not UTF-8. */
function hasBinaryZeros(text: string, encoding: Encoding): boolean {
  if (!text.includes('\0')) return false;
  if (encoding !== 'UTF-8' || text.includes('\0\0\0\0') || !/[\r\n]/.test(text)) return true;
  return text.length - text.replaceAll('\0', '').length > text.length * MAX_NUL_SHARE;
}

/**
 * Windows-1252 seldom forms a sound UTF-8 character by chance. Reading UTF-8 as it would garble every accent, and a fix
 * would mix the two.
 */
function refuseDamagedUtf8(bytes: Buffer): void {
  const text = bytes.toString('utf8');
  let soundLead = 0;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 0x7f) soundLead += text[index] === '\uFFFD' ? -1 : 1;
  }
  if (soundLead < 0 && !text.startsWith(BYTE_ORDER_MARK)) return;
  const line = text.slice(0, text.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
  throw new Error(`it is UTF-8, but line ${line} holds a byte that is not`);
}
