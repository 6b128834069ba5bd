import { FIRST_NAMED_ROW, cellOf, keyOf, rowOfCell } from '../../engine/lexicon';
import { type Shape, Sym, endsSentence } from '../../engine/tables';
import { type TokenSink, scan } from '../../engine/tokens';
import type { Corpus } from '../corpus/corpus';
import { GrowingArray } from '../growingArray';
import { Random } from '../random';

/**
 * The share of each file's paragraphs that is taken, by the first match. A little over half the sample is about
 * software.
 */
const SHARES: readonly (readonly [name: RegExp, share: number])[] = [
  [/biomedical/, 0.1],
  [/wikipedia/, 0.17],
  [/windows|dotnet|mdn/, 0.3],
  [/comments|manuals|proposals|commits|fiction/, 0.7],
  [/project|handbooks|forums/, 0.85],
  [/./, 1],
];

/** A sentence with fewer words, or a smaller share of words among its tokens, teaches little. */
const MIN_WORDS = 3;
const MIN_WORD_SHARE = 0.5;

/** Distinct sentences of the counted prose. It uses the scanner alone, so it is the same under any lexicon. */
export class Sample implements TokenSink {
  /** Rows are not chosen yet, so a word's row here is `FIRST_NAMED_ROW` + its place in `keys`. */
  readonly cells = new GrowingArray();
  /** Where each sentence's cells end. */
  readonly ends = new GrowingArray();
  readonly keys: string[] = [];
  private readonly places = new Map<string, number>();
  private readonly seen = new Set<number>();
  private sentence: number[] = [];
  private paragraph = '';

  constructor(corpus: Corpus) {
    const random = new Random(1);
    for (const { name, counted } of corpus.prose()) {
      const share = SHARES.find(([pattern]) => pattern.test(name))?.[1] ?? 1;
      for (this.paragraph of counted) {
        if (random.next() >= share) continue;
        scan(this.paragraph, { start: 0, end: this.paragraph.length }, this);
        this.endSentence();
      }
    }
  }

  word(start: number, end: number, shape: Shape): void {
    const key = keyOf(this.paragraph.slice(start, end));
    let place = this.places.get(key);
    if (place === undefined) this.places.set(key, (place = this.keys.push(key) - 1));
    this.sentence.push(cellOf(FIRST_NAMED_ROW + place, shape));
  }

  other(_start: number, _end: number, symbol: Sym): void {
    this.sentence.push(cellOf(symbol));
    if (endsSentence(symbol)) this.endSentence();
  }

  private endSentence(): void {
    const { sentence, seen } = this;
    this.sentence = [];
    let words = 0;
    let low = 0;
    let high = 0;
    for (const cell of sentence) {
      if (rowOfCell(cell) >= FIRST_NAMED_ROW) words++;
      low = Math.imul(low ^ cell, 0x01000193);
      high = (Math.imul(high, 31) + cell) | 0;
    }
    if (words < MIN_WORDS || words < MIN_WORD_SHARE * sentence.length) return;
    if (seen.size === seen.add((high & 0xfffff) * 2 ** 32 + (low >>> 0)).size) return;
    this.cells.push(cellOf(Sym.SentenceStart));
    for (const cell of sentence) this.cells.push(cell);
    this.ends.push(this.cells.length);
  }
}
