import { type Lexicon, articleBefore, categorySet } from '../lexicon';
import {
  BeamWidth,
  CONTENT_WORD_COST,
  Change,
  type ConfusionSets,
  type LinguisticDecoder,
  type Ngrams,
  Relation,
  Shape,
  Sym,
  TRANSPOSING_COST,
  isOtherForm,
} from '../tables';
import { type Purview, inPurview, spaceAfter, symbolAt, termOf, textAt } from '../tokens';
import type { ContextConfusions } from './contextConfusions';
import { type Edge, NO_EDGES } from './edge';
import type { EdgeMaker } from './edgeMaker';
import { Mendings } from './mendings';
import type { NgramPruner } from './pruner';

const DOUBLING_COST = 7;
const PREPOSITION = categorySet('IN');
/** One use in 20 ends a sentence. */
const MAX_STOP_COST = 3;
/** The cost of typing one form of a word for another, where its confusion set has no such entry. */
const INFLECTING_COST = 8;

interface RealWordTables {
  readonly lexicon: Lexicon;
  readonly ngrams: Ngrams;
  readonly confusionSets: ConfusionSets;
  readonly contextConfusions: ContextConfusions;
  readonly pruner: NgramPruner;
}

const replaces = ({ method, terms }: Edge, word: number): boolean => method === 'confusion' && terms[0].word === word;

/** Makes the edges of a listed word: those that the kernel finds, and those that the words around it call for. */
export class RealWordEdges {
  private readonly articles: Record<'a' | 'an', number>;

  constructor(
    private readonly tables: RealWordTables,
    private readonly maker: EdgeMaker,
    private readonly language: LinguisticDecoder,
    private readonly mendings: Mendings,
  ) {
    this.articles = { a: tables.lexicon.graph.wordAt('a'), an: tables.lexicon.graph.wordAt('an') };
  }

  /** Whether the token may have an edge that the kernel does not know of. */
  isCalledFor(sentence: Purview, index: number): boolean {
    return (
      this.mendings.at(sentence.tokens, index).length > 0 ||
      this.tables.contextConfusions.at(sentence.tokens, index).length > 0 ||
      this.otherArticle(sentence, index) !== undefined
    );
  }

  of(purview: Purview, index: number): readonly Edge[] {
    const { pruner, contextConfusions } = this.tables;
    pruner.look(purview, this.language);
    const count = pruner.findCandidates(index);
    if (count === 0 && !this.isCalledFor(purview, index)) return NO_EDGES;
    let edges: Edge[] = [];
    for (let row = 0; row < count; row++) {
      const change = pruner.changeOf(row);
      if (change === Change.JoinFragment) edges.push(...this.fragmentJoins(purview, index));
      else if (change !== Change.Undouble || !this.isRightlyDoubled(purview, index))
        edges.push(this.edgeOf(purview, index, change, pruner.entryOf(row)));
    }
    for (const { word, relation, cost, neighbour } of contextConfusions.at(purview.tokens, index)) {
      const isExtra = relation === Relation.Redundant;
      if (!inPurview(purview, neighbour) || (isExtra && !spaceAfter(purview, index))) continue;
      edges = edges.filter((edge) => (isExtra ? edge.method !== 'extra' : !replaces(edge, word)));
      edges.push(
        isExtra
          ? this.maker.edge(index, index + 2, 'extra', [purview.tokens[index + 1]], cost, 1, relation)
          : this.replacement(purview, index, word, cost, relation),
      );
    }
    if (this.mendings.isVouched(purview.tokens, index))
      edges = edges.filter(
        ({ relation }) => relation === undefined || (!isOtherForm(relation) && relation !== Relation.Governed),
      );
    for (const clash of this.mendings.at(purview.tokens, index)) {
      const place = this.placeOf(purview, index, clash.word, edges);
      if (clash.strength > (edges[place].clash?.strength ?? 0)) edges[place] = { ...edges[place], clash };
    }
    return this.isArticle(purview.tokens[index].word) ? this.withArticleBySound(purview, index, edges) : edges;
  }

  /** Whether the word and its twin after it are both meant. The corpus has too few such pairs to teach the reranker. */
  private isRightlyDoubled(purview: Purview, index: number): boolean {
    const { lexicon, ngrams } = this.tables;
    const { word, symbol, shape } = purview.tokens[index];
    // A capital that only one of them has starts a new line or names a type, as in "the Settings settings".
    if (shape !== purview.tokens[index + 1].shape && (shape === Shape.Lower || lexicon.cost(word) > CONTENT_WORD_COST))
      return true;
    // A particle that often ends a sentence may have the same preposition after it, as in "logged in in May".
    const stopCost = ngrams.cost(symbolAt(purview, index - 1), symbol, Sym.FullStop);
    return (lexicon.categories(word) & PREPOSITION) !== 0 && stopCost < MAX_STOP_COST;
  }

  private isArticle(word: number): boolean {
    return word === this.articles.a || word === this.articles.an;
  }

  /** The other of "a" and "an", if the token is one of them and the next sound calls for the other. */
  private otherArticle(sentence: Purview, index: number): number | undefined {
    const { tokens } = sentence;
    if (!this.isArticle(tokens[index].word)) return undefined;
    const next = index + (tokens.at(index + 1)?.symbol === Sym.OpenQuote ? 2 : 1);
    const article = next < tokens.length ? articleBefore(this.tables.lexicon, textAt(sentence, next)) : undefined;
    return article && this.articles[article] !== tokens[index].word ? this.articles[article] : undefined;
  }

  /** The next sound alone chooses between "a" and "an", so the n-grams neither propose nor rule out the swap. */
  private withArticleBySound(purview: Purview, index: number, edges: Edge[]): Edge[] {
    const others = edges.filter(({ method, terms }) => method !== 'confusion' || !this.isArticle(terms[0].word));
    const word = spaceAfter(purview, index) ? this.otherArticle(purview, index) : undefined;
    if (word === undefined) return others;
    const place = this.placeOf(purview, index, word, others);
    return others.with(place, { ...others[place], relation: Relation.Article });
  }

  /** The place among the edges of the one that puts in the word. It is added if the pruner left it out. */
  private placeOf(purview: Purview, index: number, word: number, edges: Edge[]): number {
    const { confusionSets } = this.tables;
    const place = edges.findIndex((edge) => replaces(edge, word));
    if (place >= 0) return place;
    const typed = purview.tokens[index].word;
    let entry = confusionSets.first(typed);
    while (entry < confusionSets.end(typed) && confusionSets.word(entry) !== word) entry++;
    const edge =
      entry < confusionSets.end(typed)
        ? this.edgeOf(purview, index, Change.Replace, entry)
        : this.replacement(purview, index, word, INFLECTING_COST, Relation.OtherEnding);
    return edges.push(edge) - 1;
  }

  private replacement(purview: Purview, index: number, word: number, cost: number, relation: Relation): Edge {
    return this.maker.edge(index, index + 1, 'confusion', this.maker.terms(purview, index, [word]), cost, 1, relation);
  }

  private edgeOf(purview: Purview, index: number, change: Change, entry: number): Edge {
    const { maker } = this;
    const { lexicon, confusionSets } = this.tables;
    const token = purview.tokens[index];
    if (change === Change.Undouble) return maker.edge(index, index + 2, 'doubled', [token], DOUBLING_COST);
    if (change === Change.Transpose)
      return maker.edge(index, index + 2, 'transposed', [purview.tokens[index + 1], token], TRANSPOSING_COST);
    const errorCost = confusionSets.cost(entry);
    if (change === Change.Delete) return maker.edge(index, index + 2, 'extra', [purview.tokens[index + 1]], errorCost);
    const word = confusionSets.word(entry);
    if (change === Change.Replace) {
      const edge = this.replacement(purview, index, word, errorCost, confusionSets.relation(entry));
      return confusionSets.isWellKnown(entry) ? { ...edge, isWellKnown: true } : edge;
    }
    const omitted = termOf(word, lexicon.symbol(word), Shape.Lower);
    const terms = change === Change.InsertBefore ? [omitted, token] : [token, omitted];
    return maker.edge(index, index + 1, 'omitted', terms, errorCost);
  }

  private fragmentJoins(purview: Purview, first: number): Edge[] {
    const { pruner } = this.tables;
    pruner.consider(first, first + 2, BeamWidth.Word);
    return this.maker
      .joins(purview, first)
      .filter(({ errorCost, terms }) => pruner.passes(errorCost, terms[0].symbol, terms.at(1)?.symbol));
  }
}
