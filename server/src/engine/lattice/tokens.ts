import type { Span } from '../finding';
import { NO_WORD } from '../lexicon/letterGraph';
import { keyOf } from '../lexicon/letters';
import type { Lexicon } from '../lexicon/lexicon';
import { Shape } from '../lexicon/shape';
import { FIRST_WORD_SYMBOL, Sym, isRareClass, rareClassOf } from '../lexicon/symbols';
import { scan } from './scanner';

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

export const markTerm = (symbol: number): Term => ({ word: NO_WORD, symbol, shape: Shape.Lower });

/** The tokens of `span`, which must start and end at the edges of clusters. */
export function tokenise(lexicon: Lexicon, prose: string, span: Span = { start: 0, end: prose.length }): Token[] {
  const tokens: Token[] = [];
  scan(prose, span, {
    word(start, end, shape) {
      let word = lexicon.graph.wordAt(prose, start, end);
      let symbol: number = Sym.RareWord;
      if (word === NO_WORD) {
        const key = keyOf(prose.slice(start, end));
        word = lexicon.graph.wordAt(key);
        symbol = rareClassOf(key, shape);
      }
      tokens.push({ word, symbol: word === NO_WORD ? symbol : lexicon.symbol(word), shape, start, end });
    },
    other(start, end, symbol) {
      tokens.push({ word: NO_WORD, symbol, shape: Shape.Lower, start, end });
    },
  });
  return tokens;
}
