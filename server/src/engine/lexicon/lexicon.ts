import { DIALECTS, type Dialect } from '../options';
import { firstPassing } from '../../text/binarySearch';
import { COST_STEP, LetterGraph, type Shape, WordFacts, WordFlag } from '../tables';
import { sectionText } from '../kernel';
import type { CategorySet } from './categories';
import { inShape } from './capitals';

/** From `symbols` to `technicalities`, the arrays are indexed by word number. */
export interface LexiconSections {
  graph: Int32Array;
  reversedGraph: Int32Array;
  symbols: Uint16Array;
  costs: Uint8Array;
  flags: Uint8Array;
  categories: Uint32Array;
  shapes: Uint8Array;
  /** The share of the word's uses inside a sentence that have a capital, in 255ths. */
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
export class Lexicon extends WordFacts {
  readonly graph: LetterGraph;
  readonly reversedGraph: LetterGraph;
  readonly size: number;
  private spellings?: Record<number, string>;

  constructor(private readonly sections: LexiconSections) {
    super(sections.symbols, sections.costs, sections.flags);
    this.graph = new LetterGraph(sections.graph);
    this.reversedGraph = new LetterGraph(sections.reversedGraph);
    this.size = sections.symbols.length;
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
