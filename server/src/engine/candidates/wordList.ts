import { keyOf } from '../lexicon';

const PLAIN_LINE = /[A-Za-z']+\n/y;
const BETWEEN_WORDS = /[\s\-‐‑]+/g;
const ASCII = /^[ -~]*$/;
const WORD = /[\p{L}\p{M}'’\u00AD]+/gu;
const LOWER_CASE_BIT = 32;
const NO_ENTRY = -1;

/** Folds each word as `keyOf` does, and makes a hyphen, a line break and a space all one. */
export function entryKeyOf(text: string): string {
  const spaced = text.replace(BETWEEN_WORDS, ' ');
  return ASCII.test(spaced) ? spaced.toLowerCase() : spaced.replace(WORD, keyOf);
}

/** FNV-1a, blind to the case of ASCII letters. */
function hashOf(text: string, start = 0, end = text.length): number {
  let hash = 0x811c9dc5;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ (text.charCodeAt(i) | LOWER_CASE_BIT), 0x01000193);
  return hash >>> 1;
}

/**
 * A hash table over a text that has an entry on each line. It makes no string of a plain word, so that half a million
 * are indexed in a moment, and again whenever one is added.
 */
export class WordList {
  /** The entries that are not just ASCII letters and apostrophes. */
  readonly unusual: string[] = [];
  private readonly text: string;
  /** Where each entry starts in the text. */
  private readonly starts: Int32Array;
  /** The last entry of each bucket, and the one before each entry in its bucket. */
  private readonly last: Int32Array;
  private readonly previous: Int32Array;

  constructor(lines: readonly string[]) {
    const text = (this.text = [...lines, ''].join('\n'));
    let count = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) count++;
    const starts = new Int32Array(count);
    this.previous = new Int32Array(count);
    this.last = new Int32Array(count | 1).fill(NO_ENTRY);

    let entry = 0;
    for (let start = 0, end; start < text.length; start = end + 1) {
      PLAIN_LINE.lastIndex = start;
      const isPlain = PLAIN_LINE.test(text);
      end = isPlain ? PLAIN_LINE.lastIndex - 1 : text.indexOf('\n', start);
      const line = isPlain ? undefined : text.slice(start, end).trim();
      if (line === '') continue;
      if (line) this.unusual.push(line);
      const bucket = (line ? hashOf(entryKeyOf(line)) : hashOf(text, start, end)) % this.last.length;
      this.previous[entry] = this.last[bucket];
      this.last[bucket] = entry;
      starts[entry++] = start;
    }
    this.starts = starts.subarray(0, entry);
  }

  get size(): number {
    return this.starts.length;
  }

  /** The entry with this key, as it is written. A later entry hides an earlier one. */
  find(key: string): string | undefined {
    for (let entry = this.last[hashOf(key) % this.last.length]; entry !== NO_ENTRY; entry = this.previous[entry]) {
      const spelling = this.entryAt(this.starts[entry]);
      if (entryKeyOf(spelling) === key) return spelling;
    }
    return undefined;
  }

  keys(): string[] {
    return [...new Set(Array.from(this.starts, (start) => entryKeyOf(this.entryAt(start))))];
  }

  private entryAt(start: number): string {
    return this.text.slice(start, this.text.indexOf('\n', start)).trim();
  }
}
