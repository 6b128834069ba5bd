import { FIRST_NAMED_ROW, cellOf, keyOf, rowOfCell, rowOfKey, shapeOfCell } from '../../engine/lexicon';
import { EditTag } from '../../engine/scoring';
import { type Shape, Sym, endsSentence } from '../../engine/tables';
import { type TokenSink, scan } from '../../engine/tokens';
import type { Corpus } from '../corpus/corpus';
import { GrowingArray } from '../growingArray';
import type { Random } from '../random';

/**
 * The share of each file's paragraphs that is taken, by the first match. Two thirds of the sample are about software.
 */
const SHARES: readonly (readonly [name: RegExp, share: number])[] = [
  [/biomedical/, 0.15],
  [/wikipedia/, 0.35],
  [/windows|dotnet|mdn|fiction/, 0.7],
  [/./, 1],
];

/** A sentence with fewer words, or a smaller share of words among its tokens, teaches little. */
const MIN_WORDS = 3;
const MIN_WORD_SHARE = 0.5;

/** The paragraphs of the counted prose that the sentence model learns from. */
export function* sampledParagraphs(corpus: Corpus, random: Random): Generator<string> {
  for (const { name, counted } of corpus.prose()) {
    const share = SHARES.find(([pattern]) => pattern.test(name))?.[1] ?? 1;
    for (const paragraph of counted) if (random.next() < share) yield paragraph;
  }
}

/** The bits of a cell under its tag. */
const TAG_SHIFT = 26;
const untagged = (cell: number): number => cell % (1 << TAG_SHIFT);

/** Sentences as `server/python` reads them, with `Sym.SentenceStart` before each. */
export interface Text {
  rows: Uint16Array;
  shapes: Uint8Array;
  /** The `EditTag` of each token. */
  tags: Uint8Array;
}

/** Distinct sentences. It uses the scanner alone, so it is the same under any lexicon. */
export class Sample implements TokenSink {
  /** Rows are not chosen yet, so a word's row here is `FIRST_NAMED_ROW` + its place in `keys`. */
  private readonly cells = new GrowingArray();
  /** Where each sentence's cells end. */
  private readonly ends = new GrowingArray();
  private readonly keys: string[] = [];
  private readonly places = new Map<string, number>();
  private readonly seen = new Set<number>();
  private sentence: number[] = [];
  private paragraph = '';
  private tags?: ReadonlyMap<number, EditTag>;

  /** `tags` has those of the tokens that are wrong, by their starts. */
  add(paragraph: string, tags?: ReadonlyMap<number, EditTag>): void {
    this.paragraph = paragraph;
    this.tags = tags;
    scan(paragraph, { start: 0, end: paragraph.length }, this);
    this.endSentence();
  }

  get sentences(): number {
    return this.ends.length;
  }

  /** How often each word is used. */
  uses(): Map<string, number> {
    const counts = new Int32Array(FIRST_NAMED_ROW + this.keys.length);
    for (const cell of this.cells.values()) counts[rowOfCell(untagged(cell))]++;
    return new Map(this.keys.map((key, place) => [key, counts[FIRST_NAMED_ROW + place]]));
  }

  /** The sentences of these numbers, in this order. */
  text(sentences: readonly number[], rowsByName: ReadonlyMap<string, number>): Text {
    const keyRows = this.keys.map((key) => rowOfKey(rowsByName, key));
    const [cells, ends] = [this.cells.values(), this.ends.values()];
    const startOf = (sentence: number): number => (sentence === 0 ? 0 : ends[sentence - 1]);
    const size = sentences.reduce((sum, sentence) => sum + ends[sentence] - startOf(sentence), 0);
    const text = { rows: new Uint16Array(size), shapes: new Uint8Array(size), tags: new Uint8Array(size) };
    let length = 0;
    for (const sentence of sentences) {
      for (let i = startOf(sentence); i < ends[sentence]; i++, length++) {
        const value = rowOfCell(untagged(cells[i]));
        text.rows[length] = value < FIRST_NAMED_ROW ? value : keyRows[value - FIRST_NAMED_ROW];
        text.shapes[length] = shapeOfCell(cells[i]);
        text.tags[length] = cells[i] >> TAG_SHIFT;
      }
    }
    return text;
  }

  word(start: number, end: number, shape: Shape): void {
    const key = keyOf(this.paragraph.slice(start, end));
    let place = this.places.get(key);
    if (place === undefined) this.places.set(key, (place = this.keys.push(key) - 1));
    this.push(start, cellOf(FIRST_NAMED_ROW + place, shape));
  }

  other(start: number, _end: number, symbol: Sym): void {
    this.push(start, cellOf(symbol));
    if (endsSentence(symbol)) this.endSentence();
  }

  private push(start: number, cell: number): void {
    this.sentence.push(cell | ((this.tags?.get(start) ?? EditTag.Keep) << TAG_SHIFT));
  }

  private endSentence(): void {
    const { sentence, seen } = this;
    this.sentence = [];
    let words = 0;
    let low = 0;
    let high = 0;
    for (const cell of sentence) {
      if (rowOfCell(untagged(cell)) >= FIRST_NAMED_ROW) words++;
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
