import { LetterModel, type Lexicon } from '../lexicon';
import { NO_WORD, type Ngrams, type Relation, Shape, Sym, isRareClass } from '../tables';
import { type Purview, type Term, isWord, keyAt, spaceAfter, termOf } from '../tokens';
import type { Correction } from './correction/corrector';
import { type Edge, type Method, offeredCost } from './edge';
import { SET_PHRASE_RUN_ON_RATE, isSetPhrase } from './setPhrases';
import type { Spellings } from './spellings';

/** About one word in a hundred is mistyped. */
export const MISTYPING_COST = 4.6;
/** A word that the corpus only shows with a capital is taken to be in lower case this often. */
const MIN_LOWER_SHARE = 0.02;

/** Makes edges, and gives each its costs. */
export class EdgeMaker {
  constructor(
    private readonly tables: { lexicon: Lexicon; ngrams: Ngrams; letters: LetterModel },
    private readonly spellings: Spellings,
  ) {}

  edge(
    from: number,
    to: number,
    method: Method,
    terms: readonly Term[],
    errorCost: number,
    errors = 1,
    relation?: Relation,
  ): Edge {
    let wordCost = 0;
    for (let i = 0; i < terms.length; i++) wordCost += this.wordCost(terms[i]);
    return {
      from,
      to,
      terms,
      method,
      errorCost,
      errors,
      wordCost,
      relation,
      isWellKnown: false,
      clash: undefined,
      keySlip: undefined,
      compound: undefined,
    };
  }

  typed(purview: Purview, index: number, isDoubtful: boolean): Edge {
    const { lexicon, ngrams, letters } = this.tables;
    const token = purview.tokens[index];
    let wordCost = this.wordCost(token);
    if (isDoubtful && token.word === NO_WORD)
      wordCost += this.spellings.of(keyAt(purview, index)).cost - ngrams.unigramCost(token.symbol);
    // The n-grams know no case, and "im" is far rarer than "IM".
    else if (isDoubtful && token.shape === Shape.Lower)
      wordCost -= Math.log(1 + MIN_LOWER_SHARE - lexicon.capitalShare(token.word));
    // An identifier competes with words only as the focus, and then its letters count as theirs do.
    else if (token.symbol === Sym.Identifier && index === purview.focus)
      wordCost += letters.assess(keyAt(purview, index)).cost;
    return {
      from: index,
      to: index + 1,
      terms: [token],
      method: 'typed',
      errorCost: 0,
      errors: 0,
      wordCost,
      relation: undefined,
      isWellKnown: false,
      clash: undefined,
      keySlip: undefined,
      compound: undefined,
    };
  }

  /** The corrections of a doubtful word, alone and with the space on either side. */
  corrections(purview: Purview, index: number): Edge[] {
    const { corrections, unlistedCorrections } = this.spellings.of(keyAt(purview, index));
    const edges = corrections.map((correction) => this.corrected(purview, index, index + 1, 'spelling', correction));
    for (const { term, cost, errors } of unlistedCorrections)
      edges.push(this.edge(index, index + 1, 'spelling', [term], MISTYPING_COST + cost, errors));
    edges.push(...this.joins(purview, index - 1), ...this.joins(purview, index));
    return edges;
  }

  /** Readings in which the space after `first` is an error. */
  joins(purview: Purview, first: number): Edge[] {
    if (!spaceAfter(purview, first) || !isWord(purview.tokens[first]) || !isWord(purview.tokens[first + 1])) return [];
    return this.spellings
      .joined(keyAt(purview, first), keyAt(purview, first + 1))
      .map((correction) => this.corrected(purview, first, first + 2, 'join', correction));
  }

  /** The words as they would be written in place of the token at `from`. */
  terms(purview: Purview, from: number, words: readonly number[]): Term[] {
    const { lexicon } = this.tables;
    return words.map((word, i) =>
      termOf(word, lexicon.symbol(word), (i === 0 && purview.tokens[from].shape) || lexicon.usualShape(word)),
    );
  }

  private corrected(
    purview: Purview,
    from: number,
    to: number,
    method: Method,
    { words, cost, errors, relation }: Correction,
  ): Edge {
    const terms = this.terms(purview, from, words);
    const closesUp =
      method === 'spelling' &&
      errors === 1 &&
      terms.length === 2 &&
      isSetPhrase(this.tables.ngrams, terms[0].symbol, terms[1].symbol) &&
      words.map((word) => this.tables.lexicon.graph.keyOf(word)).join('') === keyAt(purview, from);
    return this.edge(
      from,
      to,
      method,
      terms,
      closesUp ? -Math.log(SET_PHRASE_RUN_ON_RATE) : MISTYPING_COST + cost,
      errors,
      relation,
    );
  }

  private wordCost(term: Term): number {
    const { lexicon, ngrams } = this.tables;
    return isRareClass(term.symbol) && (term.word !== NO_WORD || term.spelling)
      ? offeredCost(lexicon, term) - ngrams.unigramCost(term.symbol)
      : 0;
  }
}
