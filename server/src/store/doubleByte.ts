import type { Span } from '../engine';
import { type DecodedText, encode } from './encodings';

/** Encodings in which the second byte of a character may have the value of an ASCII letter or mark. */
const DOUBLE_BYTE_ENCODINGS = ['shift_jis', 'gb18030', 'big5'];
/** A second byte that reads as a backslash, a bracket or another mark, or the escape that starts ISO-2022's pairs. */
const FALSE_MARK = /[^\0-\x7F][@[-`{-~]|\x1B\$/; // eslint-disable-line no-control-regex
const NOT_ASCII = /[^\0-\x7F]/;

/**
 * Shift-JIS, GBK and Big5 are read as Windows-1252, which splits their characters in two. Gives a test of whether a
 * span is read rightly all the same: it touches no such character, and none before it has been taken for markup.
 */
export function soundlyDecoded(file: DecodedText): (span: Span) => boolean {
  if (!mayBeDoubleByte(file)) return () => true;
  const falseMark = file.text.search(FALSE_MARK);
  return ({ start, end }) =>
    (falseMark < 0 || end < falseMark) && !NOT_ASCII.test(file.text.slice(Math.max(0, start - 2), end + 1));
}

function mayBeDoubleByte(file: DecodedText): boolean {
  if (file.encoding !== 'Windows-1252') return file.text.includes('\x1B$');
  const bytes = encode(file);
  return DOUBLE_BYTE_ENCODINGS.some((encoding) => {
    try {
      new TextDecoder(encoding, { fatal: true }).decode(bytes);
      return true;
    } catch (error) {
      // A build of Node without these decoders cannot rule them out.
      return error instanceof RangeError;
    }
  });
}
