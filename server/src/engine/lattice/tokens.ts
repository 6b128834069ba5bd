import type { Span } from '../finding';
import { NO_WORD } from '../lexicon/letterGraph';
import { keyOf } from '../lexicon/letters';
import type { Lexicon } from '../lexicon/lexicon';
import { Shape } from '../lexicon/shape';
import { FIRST_WORD_SYMBOL, isRareClass, rareClassOf } from '../lexicon/symbols';
import { type TokenSink, scan } from './scanner';

/** A word, mark or special form, as the language models and the grammar see it. */
export interface Term {
  /** Its number in the lexicon, or `NO_WORD`. */
  readonly word: number;
  readonly symbol: number;
  readonly shape: Shape;
  /** Only for one of the writer's own words that is offered as a fix. */
  readonly spelling?: string;
}

export interface Token extends Term, Span {}

export const isWord = ({ symbol }: Term): boolean => symbol >= FIRST_WORD_SYMBOL || isRareClass(symbol);

/** Terms and tokens are made alike, as code that meets objects of one layout runs much faster. */
export const tokenOf = (word: number, symbol: number, shape: Shape, start: number, end: number): Token => ({ word, symbol, shape, start, end });
export const termOf = (word: number, symbol: number, shape: Shape): Term => tokenOf(word, symbol, shape, 0, 0);
export const markTerm = (symbol: number): Term => termOf(NO_WORD, symbol, Shape.Lower);

class Tokeniser implements TokenSink {
  readonly tokens: Token[] = [];

  constructor(private readonly lexicon: Lexicon, private readonly prose: string) {}

  word(start: number, end: number, shape: Shape): void {
    const word = this.lexicon.graph.wordAt(this.prose, start, end);
    this.tokens.push(word === NO_WORD ? this.folded(start, end, shape) : tokenOf(word, this.lexicon.symbol(word), shape, start, end));
  }

  other(start: number, end: number, symbol: number): void {
    this.tokens.push(tokenOf(NO_WORD, symbol, Shape.Lower, start, end));
  }

  /** A word that is unknown as it stands may be known without its accents or its curly apostrophe. */
  private folded(start: number, end: number, shape: Shape): Token {
    const key = keyOf(this.prose.slice(start, end));
    const word = this.lexicon.graph.wordAt(key);
    return tokenOf(word, word === NO_WORD ? rareClassOf(key, shape) : this.lexicon.symbol(word), shape, start, end);
  }
}

/** The tokens of `span`, which must start and end at the edges of clusters. */
export function tokenise(lexicon: Lexicon, prose: string, span: Span = { start: 0, end: prose.length }): Token[] {
  const tokeniser = new Tokeniser(lexicon, prose);
  scan(prose, span, tokeniser);
  return tokeniser.tokens;
}
