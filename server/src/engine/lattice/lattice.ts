import { NO_WORD } from '../lexicon/letterGraph';
import { WordFlag } from '../lexicon/lexicon';
import { Shape } from '../lexicon/shape';
import { Sym, isMark, isRareClass } from '../lexicon/symbols';
import type { Knowledge } from '../model/model';
import type { Purview } from '../purview/purview';
import type { Correction } from '../recovery/corrector';
import { Relation } from '../recovery/neighbours';
import type { Screen } from '../recovery/screen';
import type { Spellings } from '../recovery/spellings';
import { type Edge, type Method, offeredCost } from './edge';
import type { Standing, Standings } from './standing';
import { type Term, isWord } from './tokens';

/** About one word in a hundred is mistyped. */
const MISTYPING_COST = 4.6;
const DOUBLING_COST = 7;
/** Of a space inside a word, where both parts are words. */
const SPLITTING_COST = 7;
/** Words this near the focus may be errors themselves, and then have this many readings beside the typed one. */
const CONTEXT = { reach: 2, candidates: 4 };

const NO_EDGES: readonly Edge[] = [];

/** Gives the readings of the tokens in a purview. */
export class Lattice {
  constructor(
    private readonly knowledge: Knowledge,
    private readonly standings: Standings,
    private readonly spellings: Spellings,
    private readonly screen: Screen,
  ) {}

  /** The candidates that the token at `index` answers for. A listed word has none unless one passes the screen. */
  candidates(purview: Purview, index: number, standing: Standing): readonly Edge[] {
    if (standing === 'doubtful') return this.corrections(purview, index);
    return standing === 'listed' ? this.rivals(purview, index) : NO_EDGES;
  }

  /** The readings of the tokens around the focus: each as typed, and corrected where it is likely wrong itself. */
  context(purview: Purview): Edge[] {
    const { focus } = purview;
    const edges: Edge[] = [];
    for (let i = Math.max(purview.start, focus - CONTEXT.reach); i < Math.min(purview.end, focus + CONTEXT.reach + 2); i++) {
      const standing = this.standings.of(purview, i);
      edges.push(this.typed(purview, i, standing));
      if (i === focus || i > focus + CONTEXT.reach || (standing !== 'doubtful' && !this.isFragment(purview, i))) continue;
      const apart = this.candidates(purview, i, standing).filter(({ from, to }) => (i < focus ? to <= focus && from >= focus - CONTEXT.reach : from > focus));
      edges.push(...this.likeliest(apart));
    }
    return edges;
  }

  /** The few that are best with no context. */
  likeliest(edges: Edge[]): Edge[] {
    return edges.sort((a, b) => this.isolatedCost(a) - this.isolatedCost(b)).slice(0, CONTEXT.candidates);
  }

  private typed(purview: Purview, index: number, standing: Standing): Edge {
    const token = purview.tokens[index];
    const wordCost = standing === 'doubtful' && token.word === NO_WORD
      ? this.spellings.of(purview.keyAt(index)).cost - this.knowledge.ngrams.unigramCost(token.symbol)
      : this.wordCost(token);
    return { from: index, to: index + 1, terms: [token], method: 'typed', errorCost: 0, errors: 0, wordCost };
  }

  private corrections(purview: Purview, index: number): Edge[] {
    const { corrections, ownCorrections } = this.spellings.of(purview.keyAt(index));
    return [
      ...corrections.map((correction) => this.corrected(purview, index, index + 1, 'spelling', correction)),
      ...ownCorrections.map(({ term, cost, errors }) => this.edge(index, index + 1, 'spelling', [term], MISTYPING_COST + cost, errors)),
      ...this.joins(purview, index - 1),
      ...this.joins(purview, index),
    ];
  }

  /** Readings in which the space after `first` is an error. */
  private joins(purview: Purview, first: number): Edge[] {
    if (!this.areSpacedWords(purview, first)) return [];
    return this.spellings.joined(purview.keyAt(first), purview.keyAt(first + 1)).map((correction) => this.corrected(purview, first, first + 2, 'join', correction));
  }

  private rivals(purview: Purview, index: number): readonly Edge[] {
    const { lexicon, neighbours } = this.knowledge;
    const { screen } = this;
    const { word } = purview.tokens[index];
    let edges = NO_EDGES;

    const typedCost = screen.typedCost(purview, index, index + 1);
    for (let entry = neighbours.first(word); entry < neighbours.end(word); entry = neighbours.next(entry)) {
      const errorCost = neighbours.cost(entry);
      if (screen.isHopeless(errorCost, typedCost)) break;
      const relation = neighbours.relation(entry);
      const second = relation === Relation.RunOn ? lexicon.symbol(neighbours.word(entry + 1)) : Sym.Nothing;
      if (!screen.passes(purview, index, index + 1, typedCost, errorCost, lexicon.symbol(neighbours.word(entry)), second)) continue;
      edges = [...edges, { ...this.edge(index, index + 1, 'neighbour', this.termsOf(purview, index, neighbours.words(entry)), errorCost), relation }];
    }

    if (purview.has(index + 1)) {
      const next = purview.tokens[index + 1];
      if (next.word === word && purview.spaceAfter(index)) edges = [...edges, this.edge(index, index + 2, 'doubled', [purview.tokens[index]], DOUBLING_COST)];
      else if (next.word !== NO_WORD) edges = this.withSplit(edges, purview, index);
      edges = this.withOmissions(edges, purview, index, index + 1);
    }
    // The gap after a word is that word's to answer for.
    if (purview.has(index - 1) && !isWord(purview.tokens[index - 1])) edges = this.withOmissions(edges, purview, index, index);
    return edges;
  }

  private withSplit(edges: readonly Edge[], purview: Purview, first: number): readonly Edge[] {
    const { lexicon } = this.knowledge;
    let joins: Edge[];
    if (this.isFragment(purview, first) || this.isFragment(purview, first + 1)) joins = this.joins(purview, first);
    else {
      const word = lexicon.graph.wordAcross(purview.prose, purview.tokens[first], purview.tokens[first + 1]);
      if (word === NO_WORD || !lexicon.isListed(word, Shape.Lower) || lexicon.has(word, WordFlag.Unsuggested) || !purview.spaceAfter(first)) return edges;
      joins = [this.edge(first, first + 2, 'join', this.termsOf(purview, first, [word]), SPLITTING_COST)];
    }
    const typedCost = this.screen.typedCost(purview, first, first + 2);
    return [...edges, ...joins.filter(({ terms, errorCost }) => this.screen.passes(purview, first, first + 2, typedCost, errorCost, terms[0].symbol, terms[1]?.symbol))];
  }

  /** Adds the function words that may be missing before the token at `gap`, which is the token at `index` or the next. */
  private withOmissions(known: readonly Edge[], purview: Purview, index: number, gap: number): readonly Edge[] {
    const { lexicon, neighbours } = this.knowledge;
    const { tokens } = purview;
    if (tokens[gap - 1].symbol === Sym.SentenceStart || tokens[gap - 1].end === tokens[gap].start || isMark(tokens[gap].symbol)) return known;
    let edges = known;
    const typedCost = this.screen.typedCost(purview, gap, gap);
    for (let entry = neighbours.first(neighbours.gap); entry < neighbours.end(neighbours.gap); entry++) {
      const errorCost = neighbours.cost(entry);
      if (this.screen.isHopeless(errorCost, typedCost)) break;
      const word = neighbours.word(entry);
      if (!this.screen.passes(purview, gap, gap, typedCost, errorCost, lexicon.symbol(word))) continue;
      const omitted = { word, symbol: lexicon.symbol(word), shape: Shape.Lower };
      edges = [...edges, this.edge(index, index + 1, 'omitted', gap === index ? [omitted, tokens[index]] : [tokens[index], omitted], errorCost)];
    }
    return edges;
  }

  private isFragment(purview: Purview, index: number): boolean {
    const { word, shape } = purview.tokens[index];
    return word !== NO_WORD && shape !== Shape.Upper && this.knowledge.lexicon.has(word, WordFlag.Fragment);
  }

  private areSpacedWords(purview: Purview, first: number): boolean {
    return purview.spaceAfter(first) && isWord(purview.tokens[first]) && isWord(purview.tokens[first + 1]);
  }

  private corrected(purview: Purview, from: number, to: number, method: Method, { words, cost, errors }: Correction): Edge {
    return this.edge(from, to, method, this.termsOf(purview, from, words), MISTYPING_COST + cost, errors);
  }

  private edge(from: number, to: number, method: Method, terms: readonly Term[], errorCost: number, errors = 1): Edge {
    return { from, to, terms, method, errorCost, errors, wordCost: terms.reduce((sum, term) => sum + this.wordCost(term), 0) };
  }

  private termsOf(purview: Purview, from: number, words: readonly number[]): Term[] {
    const { lexicon } = this.knowledge;
    return words.map((word, i) => ({ word, symbol: lexicon.symbol(word), shape: (i === 0 && purview.tokens[from].shape) || lexicon.usualShape(word) }));
  }

  private wordCost(term: Term): number {
    const { lexicon, ngrams } = this.knowledge;
    return isRareClass(term.symbol) && (term.word !== NO_WORD || term.spelling) ? offeredCost(lexicon, term) - ngrams.unigramCost(term.symbol) : 0;
  }

  private isolatedCost({ terms, errorCost, from, to }: Edge): number {
    return errorCost + terms.reduce((sum, term) => sum + offeredCost(this.knowledge.lexicon, term), 0) / (to - from);
  }
}
