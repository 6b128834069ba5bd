import type { TextSink } from './codeAndProse';

export interface WordCount {
  /** The uses in a manifest or in the name of a file. */
  declared: number;
  code: number;
  prose: number;
}

/** A file's counts as a line for each spelling. It is a tenth the size of a map, and holds on to none of the file. */
export type PackedCounts = string;

const LETTERS = String.raw`A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F`;
const TOKEN = new RegExp(`[${LETTERS}\\d_]+`, 'g');
const PROSE_TOKEN = new RegExp(`[${LETTERS}\\d_]+(?:['’](?!s\\b)[a-z]+)?`, 'g');
const WORD = new RegExp(`^[${LETTERS}]{2,40}$`);
const PART = /\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu;
/** Hashes and encoded data fall into parts that are no words. */
const DATA = /^\d|\d\D+\d+\D+\d|.{61}/;
/** Nobody writes a longer identifier as one word of prose. */
const MAX_CLOSED_UP_PARTS = 3;
const MAX_REMEMBERED = 100_000;

/** An identifier's parts, which are in lower case as their capitals only mark them off, and the whole closed up. */
function wordsInName(name: string): string[] {
  if (DATA.test(name)) return [];
  const parts = name.match(PART) ?? [];
  const whole = name.replaceAll('_', '');
  if (parts.length === 1 && parts[0] === whole) return [whole];
  return [...parts.map((part) => part.toLowerCase()), ...(parts.length <= MAX_CLOSED_UP_PARTS ? [whole] : [])];
}

/** Counts the uncommon words of one file after another. */
export class WordCounter implements TextSink {
  private readonly counts = new Map<string, WordCount>();
  /** The uncommon words of each token, as most tokens come again and again. */
  private readonly inNames = new Map<string, readonly string[]>();
  private readonly inProse = new Map<string, readonly string[]>();

  constructor(private readonly isEveryday: (word: string) => boolean) {}

  declared(name: string): void {
    this.count('declared', name.match(TOKEN), this.inNames, wordsInName);
  }

  code(text: string): void {
    this.count('code', text.match(TOKEN), this.inNames, wordsInName);
  }

  prose(text: string): void {
    this.count('prose', text.match(PROSE_TOKEN), this.inProse, (token) => [token]);
  }

  /** What was counted since the last call. */
  take(): PackedCounts {
    const lines = Array.from(
      this.counts,
      ([word, { declared, code, prose }]) => `${word} ${declared} ${code} ${prose}`,
    );
    this.counts.clear();
    return ['', ...lines].join('\n');
  }

  private count(
    use: keyof WordCount,
    tokens: readonly string[] | null,
    known: Map<string, readonly string[]>,
    wordsIn: (token: string) => string[],
  ): void {
    if (known.size > MAX_REMEMBERED) known.clear();
    for (const token of tokens ?? []) {
      let words = known.get(token);
      if (!words)
        known.set(token, (words = wordsIn(token).filter((word) => WORD.test(word) && !this.isEveryday(word))));
      for (const word of words) {
        let count = this.counts.get(word);
        if (!count) this.counts.set(word, (count = { declared: 0, code: 0, prose: 0 }));
        count[use]++;
      }
    }
  }
}

export function* unpack(counts: PackedCounts): Generator<[spelling: string, count: WordCount]> {
  for (const [, spelling, declared, code, prose] of counts.matchAll(/\n(\S+) (\d+) (\d+) (\d+)/g))
    yield [spelling, { declared: Number(declared), code: Number(code), prose: Number(prose) }];
}
