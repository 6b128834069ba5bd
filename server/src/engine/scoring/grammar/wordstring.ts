import { MAX_WORDSTRING_LENGTH, LeftEdge, MAX_TAGS, Sym, isMark } from '../../tables';
import type { CategorisedTerm } from '../context';
import { Setting, type TagLexicon, entryOf } from './tagLexicon';

const isSilent = (symbol: number): boolean =>
  symbol === Sym.OpenQuote ||
  symbol === Sym.CloseQuote ||
  symbol === Sym.AbbreviationStop ||
  symbol === Sym.Nothing ||
  symbol === Sym.Hyphen;

function closingBracket(terms: readonly CategorisedTerm[], open: number): number {
  for (let i = open, depth = 0; i < terms.length; i++) {
    if (terms[i].symbol === Sym.OpenBracket) depth++;
    else if (terms[i].symbol === Sym.CloseBracket && --depth === 0) return i;
  }
  return -1;
}

/**
 * Terms as the tagger and the parser read them, each with its possible tags. Quotation marks and asides in brackets are
 * left out, and a hyphenated compound is one word. The tags of the word at `position` are in the slots from `position *
 * MAX_TAGS`.
 */
export class Wordstring {
  length = 0;
  leftEdge: LeftEdge = LeftEdge.Unseen;
  readonly symbols = new Uint16Array(MAX_WORDSTRING_LENGTH);
  readonly entries = new Int32Array(MAX_WORDSTRING_LENGTH);
  /** The index of the term that each word came from. */
  readonly sources = new Int32Array(MAX_WORDSTRING_LENGTH);
  readonly tagCounts = new Uint8Array(MAX_WORDSTRING_LENGTH);
  readonly tags = new Uint8Array(MAX_WORDSTRING_LENGTH * MAX_TAGS);
  /**
   * The cost of the word given the tag, less its cost with no context: so a rare word is no worse than a common one.
   */
  readonly costs = new Float32Array(MAX_WORDSTRING_LENGTH * MAX_TAGS);

  constructor(readonly tagLexicon: TagLexicon) {}

  /**
   * Reads `terms`, of which those from `focusStart` are being judged. Only the innermost brackets around the focus are
   * read. The words that come before the focus never depend on what follows them.
   */
  read(terms: readonly CategorisedTerm[], focusStart = terms[0]?.symbol === Sym.SentenceStart ? 1 : 0): void {
    this.restart(LeftEdge.Unseen);
    this.append(terms, 0, focusStart);
  }

  /** Keeps the first `length` words, and reads on from the term at `from`. */
  reread(length: number, terms: readonly CategorisedTerm[], from: number): void {
    this.length = length;
    this.append(terms, from, from);
  }

  /** How many words came from the terms before `index`. */
  wordsBefore(index: number): number {
    let count = this.length;
    while (count > 0 && this.sources[count - 1] >= index) count--;
    return count;
  }

  /** How unusual the slot's tag is for its word. */
  rarity(slot: number): number {
    return this.costs[slot] + this.tagLexicon.cost(this.tags[slot]);
  }

  private restart(edge: LeftEdge): void {
    this.length = 0;
    this.leftEdge = edge;
  }

  private append(terms: readonly CategorisedTerm[], from: number, focusStart: number): void {
    for (let i = from; i < terms.length && this.length < MAX_WORDSTRING_LENGTH; i++) {
      const { symbol } = terms[i];
      if (symbol === Sym.SentenceStart || symbol === Sym.Unseen) {
        if (i >= focusStart) return;
        this.restart(symbol === Sym.Unseen ? LeftEdge.Unseen : LeftEdge.Sentence);
      } else if (symbol === Sym.OpenBracket) {
        const close = closingBracket(terms, i);
        if (i < focusStart && (close < 0 || close >= focusStart)) this.restart(LeftEdge.Bracket);
        else if (close < 0) return;
        else i = close;
      } else if (symbol === Sym.CloseBracket && i < focusStart) this.restart(LeftEdge.Unseen);
      else if (!isSilent(symbol) && !startsCompound(terms, i, focusStart)) {
        this.push(terms, i);
        if (symbol === Sym.CloseBracket) return;
      }
    }
  }

  private push(terms: readonly CategorisedTerm[], index: number): void {
    const { tagLexicon } = this;
    const term = terms[index];
    const position = this.length++;
    const opensClause =
      position === 0 || (isMark(this.symbols[position - 1]) && this.symbols[position - 1] !== Sym.Comma);
    let setting: Setting = opensClause ? Setting.First : Setting.Inside;
    if (index > 0 && terms[index - 1].symbol === Sym.Hyphen && !isMark(term.symbol)) setting = Setting.AfterHyphen;
    this.symbols[position] = term.symbol;
    this.entries[position] = entryOf(term, setting);
    this.sources[position] = index;
    this.tagCounts[position] = tagLexicon.lookUp(term, setting);
    for (let i = 0; i < this.tagCounts[position]; i++) {
      this.tags[position * MAX_TAGS + i] = tagLexicon.tags[i];
      this.costs[position * MAX_TAGS + i] = tagLexicon.costs[i] - tagLexicon.cost(tagLexicon.tags[i]);
    }
  }
}

function startsCompound(terms: readonly CategorisedTerm[], index: number, focusStart: number): boolean {
  return (
    index + 1 < terms.length &&
    index + 1 !== focusStart &&
    terms[index + 1].symbol === Sym.Hyphen &&
    !isMark(terms[index].symbol)
  );
}
