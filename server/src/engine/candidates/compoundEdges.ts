import { type Lexicon, categorySet } from '../lexicon';
import { BeamWidth, Gap, type LinguisticDecoder, NO_WORD, Shape, Sym } from '../tables';
import { type Purview, type Term, type Token, keyAt, markTerm, spaceAfter, termOf, textAt } from '../tokens';
import { CompoundColumn, type Compounds, MAX_PARTS, costIn, partOf } from './compounds';
import type { Edge } from './edge';
import type { EdgeMaker } from './edgeMaker';
import type { NgramPruner } from './pruner';

/** The cost of typing a space inside a word that the corpus never parts, where both parts are words. */
const SPLITTING_COST = 7;
const PLURAL = categorySet('NNS');
const HYPHEN = markTerm(Sym.Hyphen);

/** Reads the words from the focus on as one word or with hyphens, and the focus as two words. */
export class CompoundEdges {
  constructor(
    private readonly tables: { readonly lexicon: Lexicon; readonly compounds: Compounds; readonly pruner: NgramPruner },
    private readonly maker: EdgeMaker,
    private readonly language: LinguisticDecoder,
  ) {}

  /** A quick test that lets most tokens go. It is true wherever `at` has anything. */
  mayStart(tokens: readonly Token[], index: number): boolean {
    if (this.opening(tokens[index])) return true;
    if (tokens.at(index + 1)?.gap !== Gap.Space) return false;
    if (this.closesUp(tokens, index) || this.singularUnit(tokens, index)) return true;
    return this.tables.compounds.hyphenatedAt(tokens, index).length > 0;
  }

  at(purview: Purview): Edge[] {
    const { pruner } = this.tables;
    if (!this.mayStart(purview.tokens, purview.focus)) return [];
    const likely = [...this.opened(purview), ...this.closed(purview)].filter(({ from, to, errorCost, terms }) => {
      pruner.look(purview, this.language);
      pruner.consider(from, to, BeamWidth.Word);
      return pruner.passes(errorCost, terms[0].symbol, terms.at(1)?.symbol);
    });
    return [...likely, ...this.hyphenated(purview)];
  }

  private opening({ word, shape }: Token): { cut: number; own: Uint8Array; cost: number } | undefined {
    const closed = word === NO_WORD || shape === Shape.Upper ? undefined : this.tables.compounds.closed(word);
    const cost = costIn(closed?.own, CompoundColumn.JoiningCost);
    return closed && cost !== undefined ? { ...closed, cost } : undefined;
  }

  /** Where either word is a fragment, the two are left to spelling correction. */
  private closesUp(tokens: readonly Token[], index: number): boolean {
    const { lexicon } = this.tables;
    const isWhole = ({ word, shape }: Token): boolean =>
      word !== NO_WORD && shape !== Shape.Upper && !lexicon.isFragment(word, shape);
    return lexicon.isOffered(tokens[index + 1].closedUp) && isWhole(tokens[index]) && isWhole(tokens[index + 1]);
  }

  private opened(purview: Purview): Edge[] {
    const { focus } = purview;
    const opening = this.opening(purview.tokens[focus]);
    if (!opening) return [];
    const { cut, own, cost } = opening;
    const [key, typed] = [keyAt(purview, focus), textAt(purview, focus)];
    if (typed.length !== key.length) return [];
    const words = [key.slice(0, cut), key.slice(cut)].map((part) => this.tables.lexicon.graph.wordAt(part));
    const edge = this.maker.edge(focus, focus + 1, 'compound', this.maker.terms(purview, focus, words), cost);
    return [{ ...edge, compound: { own, text: `${typed.slice(0, cut)} ${typed.slice(cut)}` } }];
  }

  private closed(purview: Purview): Edge[] {
    const { tokens, focus } = purview;
    if (!spaceAfter(purview, focus) || !this.closesUp(tokens, focus)) return [];
    const [first, word] = [textAt(purview, focus), tokens[focus + 1].closedUp];
    const closed = this.tables.compounds.closed(word);
    const own = closed?.cut === first.length ? closed.own : undefined;
    const cost = own ? costIn(own, CompoundColumn.OpeningCost) : SPLITTING_COST;
    if (cost === undefined) return [];
    const edge = this.maker.edge(focus, focus + 2, 'compound', this.maker.terms(purview, focus, [word]), cost);
    return [{ ...edge, compound: { own, text: first + textAt(purview, focus + 1).toLowerCase() } }];
  }

  private hyphenated(purview: Purview): Edge[] {
    const { tokens, focus } = purview;
    if (!spaceAfter(purview, focus)) return [];
    const unit = this.singularUnit(tokens, focus);
    const words: readonly Term[] = tokens.slice(focus, focus + MAX_PARTS).map((token, i) => (i === 1 && unit) || token);
    return this.tables.compounds.hyphenatedAt(words, 0).flatMap(({ length, cost, own, pattern }) => {
      const parts = Array.from({ length }, (_, i) => focus + i);
      if (!parts.slice(0, -1).every((index) => spaceAfter(purview, index))) return [];
      const terms = words.slice(0, length).flatMap((word) => [HYPHEN, word]);
      const edge = this.maker.edge(focus, focus + length, 'hyphen', terms.slice(1), cost);
      // The words are those that were typed, so they cost what they do there.
      const wordCost = parts.reduce((sum, index) => sum + this.maker.typed(purview, index, false).wordCost, 0);
      const text = parts.map((index, i) => textAt(purview, index).slice(0, i === 1 && unit ? -1 : undefined)).join('-');
      return { ...edge, wordCost, compound: { own, pattern, text } };
    });
  }

  /** Between "a" and its noun a unit is singular, so "a two weeks holiday" is read with "week". */
  private singularUnit(tokens: readonly Token[], index: number): Term | undefined {
    const { lexicon } = this.tables;
    if (index === 0 || index + 1 >= tokens.length || partOf(lexicon, tokens[index]) !== Sym.Number) return undefined;
    const [article, { word: plural, shape }] = [tokens[index - 1].word, tokens[index + 1]];
    if (article === NO_WORD || plural === NO_WORD || !/^an?$/.test(lexicon.graph.keyOf(article))) return undefined;
    const key = lexicon.graph.keyOf(plural);
    const word =
      key.endsWith('s') && lexicon.categories(plural) & PLURAL ? lexicon.graph.wordAt(key.slice(0, -1)) : NO_WORD;
    return word === NO_WORD ? undefined : termOf(word, lexicon.symbol(word), shape);
  }
}
