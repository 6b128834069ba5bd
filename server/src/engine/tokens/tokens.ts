import type { Span } from '../finding';
import { Gap, NO_WORD, ROOT, Shape, standsForWord } from '../tables';
import { type Lexicon, keyOf, rareClassOf } from '../lexicon';
import { type TokenSink, scan } from './scanner';

/** A word, mark or special form, as the language models and the grammar see it. */
export interface Term {
  /** Its number in the lexicon, or `NO_WORD`. */
  readonly word: number;
  readonly symbol: number;
  readonly shape: Shape;
  /** Only for a word that is offered as a fix and that the lexicon lacks: the writer's own, or a derived one. */
  readonly spelling?: string;
  /** The cost of a derived word with no context. */
  readonly cost?: number;
}

export interface Token extends Term, Span {
  /** The word that it spells together with the token before, or `NO_WORD`. */
  readonly closedUp: number;
  readonly gap: Gap;
}

export const isWord = ({ symbol }: Term): boolean => standsForWord(symbol);

/** Terms and tokens are made alike, as code that meets objects of one layout runs much faster. */
export const tokenOf = (
  word: number,
  symbol: number,
  shape: Shape,
  start: number,
  end: number,
  closedUp = NO_WORD,
  gap = Gap.None,
): Token => ({ word, symbol, shape, start, end, closedUp, gap });
export const termOf = (word: number, symbol: number, shape: Shape): Term => tokenOf(word, symbol, shape, 0, 0);
export const markTerm = (symbol: number): Term => termOf(NO_WORD, symbol, Shape.Lower);

class Tokeniser implements TokenSink {
  readonly tokens: Token[] = [];
  /** The last token's word, and where that left the letter graph. */
  private lastWord = NO_WORD;
  private lastState = ROOT;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly prose: string,
  ) {}

  word(start: number, end: number, shape: Shape): void {
    const { lexicon, prose } = this;
    const { graph } = lexicon;
    const closedUp =
      this.lastWord === NO_WORD ? NO_WORD : graph.wordAfter(this.lastWord, this.lastState, prose, start, end);
    const word = graph.wordAt(prose, start, end);
    this.lastWord = word;
    this.lastState = graph.lastState;
    this.tokens.push(
      word === NO_WORD
        ? this.folded(start, end, shape)
        : tokenOf(word, lexicon.symbol(word), shape, start, end, closedUp, this.gapBefore(start)),
    );
  }

  other(start: number, end: number, symbol: number): void {
    this.lastWord = NO_WORD;
    this.tokens.push(tokenOf(NO_WORD, symbol, Shape.Lower, start, end, NO_WORD, this.gapBefore(start)));
  }

  private gapBefore(start: number): Gap {
    const end = this.tokens.at(-1)?.end ?? start;
    if (end === start) return Gap.None;
    const isSpace = (start === end + 1 && this.prose[end] === ' ') || /^\s+$/.test(this.prose.slice(end, start));
    return isSpace ? Gap.Space : Gap.Other;
  }

  /** A word that is unknown as it stands may be known without its accents or its curly apostrophe. */
  private folded(start: number, end: number, shape: Shape): Token {
    const key = keyOf(this.prose.slice(start, end));
    const word = this.lexicon.graph.wordAt(key);
    const symbol = word === NO_WORD ? rareClassOf(key, shape) : this.lexicon.symbol(word);
    return tokenOf(word, symbol, shape, start, end, NO_WORD, this.gapBefore(start));
  }
}

/** The tokens of `span`, which must start and end at the edges of clusters. */
export function tokenise(lexicon: Lexicon, prose: string, span: Span = { start: 0, end: prose.length }): Token[] {
  const tokeniser = new Tokeniser(lexicon, prose);
  scan(prose, span, tokeniser);
  return tokeniser.tokens;
}
