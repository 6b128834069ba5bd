import { firstPassing } from '../../text/binarySearch';
import { type Lexicon, categorySet } from '../lexicon';
import { COST_STEP, NO_WORD, Shape, Sym } from '../tables';
import { type Term, isWord } from '../tokens';
import { type PairSections, rowsOf } from './pairIndex';

/** The most words that hyphens are put between. */
export const MAX_PARTS = 4;
/** In a row, this stands for any word that has a meaning of its own, as in "…-based" and "self-…". */
export const ANY_PART = Sym.Unseen;
/** The byte of a cost, where the slip is not proposed. */
export const NO_SLIP = 255;

/**
 * The bytes that describe a compound. A lead is the log odds of the joined spelling against the open one, as a signed
 * byte.
 */
export enum CompoundColumn {
  /** The logarithm of one more than its uses, however it is spelt. */
  Uses,
  EditedLead,
  UneditedLead,
  /** The same, where it stands before a noun. */
  EditedLeadBeforeNoun,
  UneditedLeadBeforeNoun,
  /** The costs of typing it open where it should be joined, and joined where it should be open. */
  OpeningCost,
  JoiningCost,
}
export const COMPOUND_ROW = CompoundColumn.JoiningCost + 1;

/** The pair index is that of the hyphenated compounds, by their first two parts. */
export interface CompoundSections extends PairSections {
  /** For each row, its third and fourth part, or `Sym.Nothing`. */
  rests: Uint16Array;
  hyphenated: Uint8Array;
  /** The words that are also written as two, sorted, and the length of the first of the two. */
  closedWords: Int32Array;
  cuts: Uint8Array;
  closed: Uint8Array;
}

/** How the corpus writes a compound, and how it writes all those that share its first or last part. */
export interface CompoundUse {
  readonly own?: Uint8Array;
  readonly pattern?: Uint8Array;
}

export const costIn = (row: Uint8Array | undefined, column: CompoundColumn): number | undefined =>
  row === undefined || row[column] === NO_SLIP ? undefined : COST_STEP * row[column];

export const leadIn = (row: Uint8Array | undefined, column: CompoundColumn): number =>
  row === undefined ? 0 : COST_STEP * ((row[column] << 24) >> 24);

const NUMERAL = categorySet('CD');
const NOMINAL = categorySet('NN', 'NNS', 'NNP', 'JJ');
const FUNCTIONAL = categorySet('DT', 'IN', 'CC', 'PRP', 'PRP$', 'MD', 'TO', 'WDT', 'WP', 'WRB', 'CONTRACTION');
/** The lists know even "are" and "have" as nouns, but no true noun is as common as those. */
const MIN_CONTENT_COST = 5.9;

/** The symbol that a term has as a part. All numbers are alike, so "10-year" tells of "two-year". */
export function partOf(lexicon: Lexicon, { word, symbol }: Term): number {
  return symbol === Sym.One || (word !== NO_WORD && lexicon.categories(word) & NUMERAL) ? Sym.Number : symbol;
}

export const mayBePart = (term: Term): boolean =>
  isWord(term) || (term.symbol >= Sym.One && term.symbol <= Sym.Measure) || term.symbol === Sym.Identifier;

/** Whether `ANY_PART` stands for the term. */
export function isContent(lexicon: Lexicon, term: Term): boolean {
  if (term.word === NO_WORD) return isWord(term) || term.symbol === Sym.Identifier;
  const categories = lexicon.categories(term.word);
  return lexicon.cost(term.word) > MIN_CONTENT_COST && (categories & NOMINAL) !== 0 && (categories & FUNCTIONAL) === 0;
}

/** Whether a modifier may stand before the term. */
export function mayBeModified(lexicon: Lexicon, term?: Term): boolean {
  if (!term) return false;
  return term.symbol === Sym.Opaque || (term.shape !== Shape.Capitalised && isContent(lexicon, term));
}

const rowAt = (rows: Uint8Array, row: number): Uint8Array =>
  rows.subarray(row * COMPOUND_ROW, (row + 1) * COMPOUND_ROW);

/** A compound of so many terms that the corpus writes with hyphens. */
export interface Hyphenated extends CompoundUse {
  readonly length: number;
  /** The cost of leaving the hyphens out. */
  readonly cost: number;
}

const NO_COMPOUNDS: readonly Hyphenated[] = [];

/** The words that the corpus writes open, closed or with hyphens, and how often it writes each way. */
export class Compounds {
  constructor(
    private readonly sections: CompoundSections,
    private readonly lexicon: Lexicon,
  ) {}

  /** The compounds that the terms begin, from `index` on, and that want hyphens. */
  hyphenatedAt(terms: readonly Term[], index: number): readonly Hyphenated[] {
    const { sections, lexicon } = this;
    if (index + 1 >= terms.length || !mayBePart(terms[index]) || !mayBePart(terms[index + 1])) return NO_COMPOUNDS;
    const [first, second] = [partOf(lexicon, terms[index]), partOf(lexicon, terms[index + 1])];
    const pattern =
      (isContent(lexicon, terms[index]) ? this.pattern(ANY_PART, second) : undefined) ??
      (isContent(lexicon, terms[index + 1]) ? this.pattern(first, ANY_PART) : undefined);
    let found = NO_COMPOUNDS;
    let isPairKnown = false;
    for (const row of rowsOf(sections, first, second)) {
      const length = this.lengthOf(row, terms, index);
      if (length === 0) continue;
      isPairKnown ||= length === 2;
      const own = rowAt(sections.hyphenated, row);
      const cost = costIn(own, CompoundColumn.OpeningCost);
      if (cost !== undefined) found = [...found, { length, cost, own, pattern: length === 2 ? pattern : undefined }];
    }
    const cost = isPairKnown ? undefined : costIn(pattern, CompoundColumn.OpeningCost);
    return cost === undefined ? found : [...found, { length: 2, cost, pattern }];
  }

  /** Where a closed word is cut when it is written as two, and how the corpus writes it. */
  closed(word: number): { cut: number; own: Uint8Array } | undefined {
    const { closedWords, cuts, closed } = this.sections;
    const row = firstPassing(closedWords.length, (i) => closedWords[i] >= word);
    return closedWords[row] === word ? { cut: cuts[row], own: rowAt(closed, row) } : undefined;
  }

  private pattern(first: number, second: number): Uint8Array | undefined {
    const rows = rowsOf(this.sections, first, second);
    return rows.length > 0 ? rowAt(this.sections.hyphenated, rows[0]) : undefined;
  }

  /** How many parts the row has, or 0 if the terms do not go on as it does. */
  private lengthOf(row: number, terms: readonly Term[], index: number): number {
    for (let length = 2; length < MAX_PARTS; length++) {
      const part = this.sections.rests[row * (MAX_PARTS - 2) + length - 2];
      if (part === Sym.Nothing) return length;
      if (index + length >= terms.length || partOf(this.lexicon, terms[index + length]) !== part) return 0;
    }
    return MAX_PARTS;
  }
}
