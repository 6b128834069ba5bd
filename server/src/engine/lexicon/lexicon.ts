import { firstPassing } from '../binarySearch';
import { COST_STEP } from '../model/costs';
import { sectionText } from '../model/sections';
import type { CategorySet } from './categories';
import { LetterGraph } from './letterGraph';
import { Shape, inShape } from './shape';

export const DIALECTS = ['US', 'UK', 'CA', 'AU'] as const;
export type Dialect = (typeof DIALECTS)[number];

export const WordFlag = {
  /** Accepted outright in lower case. */
  Listed: 1,
  /** Accepted outright when it has a capital. */
  ListedCapitalised: 2,
  /** In a word list, however far down; the others are known from edited text alone. */
  InWordList: 4,
  TakesAn: 8,
  TakesA: 16,
  /** Accepted when typed, but never offered. */
  Unsuggested: 32,
  /** Some dialect spells it otherwise. */
  Regional: 64,
  /** So short and rare that it may well be a piece of another word. */
  Fragment: 128,
} as const;

/** From `symbols` to `technicalities`, the arrays are indexed by word number. */
export interface LexiconSections {
  graph: Int32Array;
  reversedGraph: Int32Array;
  symbols: Uint16Array;
  costs: Uint8Array;
  flags: Uint8Array;
  categories: Uint32Array;
  shapes: Uint8Array;
  /** In 255ths, of the word's uses inside a sentence. */
  capitalShares: Uint8Array;
  /** The log odds that a text with the word is technical, against those of any text. */
  technicalities: Int8Array;
  /** JSON: word number to spelling, where key and shape do not give it. */
  spellings: Uint8Array;
  /** Rows of a regional word and its spelling in each of `DIALECTS`, sorted. */
  variants: Int32Array;
  /** JSON: `MorphologyData`. */
  morphology: Uint8Array;
  letterCosts: Uint8Array;
}

const VARIANT_ROW = 1 + DIALECTS.length;

/** What is known of each word, by its number in the letter graph. */
export class Lexicon {
  readonly graph: LetterGraph;
  readonly reversedGraph: LetterGraph;
  readonly size: number;
  private spellings?: Record<number, string>;

  constructor(private readonly sections: LexiconSections) {
    this.graph = new LetterGraph(sections.graph);
    this.reversedGraph = new LetterGraph(sections.reversedGraph);
    this.size = sections.symbols.length;
  }

  symbol(word: number): number {
    return this.sections.symbols[word];
  }

  /** The cost of the word with no context. */
  cost(word: number): number {
    return this.sections.costs[word] * COST_STEP;
  }

  has(word: number, flag: number): boolean {
    return (this.sections.flags[word] & flag) !== 0;
  }

  isListed(word: number, shape: Shape): boolean {
    return this.has(word, shape === Shape.Lower ? WordFlag.Listed : WordFlag.Listed | WordFlag.ListedCapitalised);
  }

  categories(word: number): CategorySet {
    return this.sections.categories[word];
  }

  usualShape(word: number): Shape {
    return this.sections.shapes[word] as Shape;
  }

  capitalShare(word: number): number {
    return this.sections.capitalShares[word] / 255;
  }

  technicality(word: number): number {
    return this.sections.technicalities[word] * COST_STEP;
  }

  /** The word as a dictionary prints it. */
  spelling(word: number): string {
    this.spellings ??= JSON.parse(sectionText(this.sections.spellings)) as Record<number, string>;
    return this.spellings[word] ?? inShape(this.graph.keyOf(word), this.usualShape(word));
  }

  /** The same word as `dialect` spells it. */
  inDialect(word: number, dialect: Dialect): number {
    if (!this.has(word, WordFlag.Regional)) return word;
    const { variants } = this.sections;
    const row = firstPassing(variants.length / VARIANT_ROW, (i) => variants[i * VARIANT_ROW] >= word);
    return variants[row * VARIANT_ROW + 1 + DIALECTS.indexOf(dialect)];
  }
}
