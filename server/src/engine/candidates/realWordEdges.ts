import type { Lexicon } from '../lexicon';
import {
  BeamWidth,
  Change,
  type ConfusionSets,
  type LinguisticDecoder,
  NO_WORD,
  Relation,
  SPLITTING_COST,
  Shape,
  TRANSPOSING_COST,
  WordFlag,
} from '../tables';
import { type Purview, inPurview, isWord, keyAt, termOf } from '../tokens';
import { isRightlyDoubled } from './doubling';
import { type Edge, NO_EDGES } from './edge';
import type { EdgeMaker } from './edgeMaker';
import { type Mending, Mendings } from './mendings';
import type { NgramPruner } from './pruner';

const DOUBLING_COST = 7;
/** The cost of typing one form of a word for another, where its confusion set has no such entry. */
const INFLECTING_COST = 8;
/** How an unknown word surely begins. Other letters may be said by their names, as in "an fstab". */
const VOWEL_SOUND = /^(?:[ai]|e(?![uw])|o(?!n))/;
const CONSONANT_SOUND = /^(?:[bcdgjkpqtvwz]|[flmnrs][aeiou])/;

/** Makes edges of the candidates that the kernel finds for a listed word. */
export class RealWordEdges {
  private readonly a: number;
  private readonly an: number;

  constructor(
    private readonly tables: { lexicon: Lexicon; confusionSets: ConfusionSets; pruner: NgramPruner },
    private readonly maker: EdgeMaker,
    private readonly language: LinguisticDecoder,
    private readonly mendings: Mendings,
  ) {
    [this.a, this.an] = ['a', 'an'].map((key) => tables.lexicon.graph.wordAt(key));
  }

  of(purview: Purview, index: number): readonly Edge[] {
    const { pruner } = this.tables;
    pruner.look(purview, this.language);
    const count = pruner.findCandidates(index);
    const mendings = this.mendings.at(purview.tokens, index);
    if (count === 0 && mendings.length === 0) return NO_EDGES;
    const edges: Edge[] = [];
    for (let row = 0; row < count; row++) {
      const change = pruner.changeOf(row);
      if (change === Change.JoinFragment) edges.push(...this.fragmentJoins(purview, index));
      else if (change !== Change.Undouble || !isRightlyDoubled(this.tables.lexicon, purview, index))
        edges.push(this.edgeOf(purview, index, change, pruner.entryOf(row)));
    }
    for (const mending of mendings) this.mend(purview, mending, edges);
    const isArticle = purview.tokens[index].word === this.a || purview.tokens[index].word === this.an;
    return isArticle ? edges.filter((edge) => !this.swapsArticleBlindly(purview, edge)) : edges;
  }

  /** The next sound alone chooses between "a" and "an", and that of a number, an acronym or code is not known. */
  private swapsArticleBlindly(purview: Purview, { method, terms: [{ word }], to }: Edge): boolean {
    if (method !== 'confusion' || (word !== this.a && word !== this.an)) return false;
    if (!inPurview(purview, to) || !isWord(purview.tokens[to])) return true;
    const next = purview.tokens[to];
    const [flag, beginning] = word === this.a ? [WordFlag.TakesA, CONSONANT_SOUND] : [WordFlag.TakesAn, VOWEL_SOUND];
    if (next.word !== NO_WORD) return !this.tables.lexicon.has(next.word, flag);
    return next.shape === Shape.Upper || !beginning.test(keyAt(purview, to));
  }

  /** The evidence of a clash lies beyond the n-grams, so its mending is a candidate whatever they say. */
  private mend(purview: Purview, clash: Mending, edges: Edge[]): void {
    const { confusionSets } = this.tables;
    const { index, word } = clash;
    const place = edges.findIndex(
      ({ method, terms }) => method === 'confusion' && terms.length === 1 && terms[0].word === word,
    );
    if (place >= 0) {
      if (clash.strength > (edges[place].clash?.strength ?? 0)) edges[place] = { ...edges[place], clash };
      return;
    }
    const typed = purview.tokens[index].word;
    let entry = confusionSets.first(typed);
    while (entry < confusionSets.end(typed) && confusionSets.words(entry).join() !== `${word}`)
      entry = confusionSets.next(entry);
    const edge =
      entry < confusionSets.end(typed)
        ? this.edgeOf(purview, index, Change.Replace, entry)
        : this.maker.edge(
            index,
            index + 1,
            'confusion',
            this.maker.terms(purview, index, [word]),
            INFLECTING_COST,
            1,
            Relation.OtherEnding,
          );
    edges.push({ ...edge, clash });
  }

  private edgeOf(purview: Purview, index: number, change: Change, entry: number): Edge {
    const { maker } = this;
    const { lexicon, confusionSets } = this.tables;
    const token = purview.tokens[index];
    if (change === Change.Undouble) return maker.edge(index, index + 2, 'doubled', [token], DOUBLING_COST);
    if (change === Change.Transpose)
      return maker.edge(index, index + 2, 'transposed', [purview.tokens[index + 1], token], TRANSPOSING_COST);
    if (change === Change.CloseUp) {
      const terms = maker.terms(purview, index, [purview.tokens[index + 1].closedUp]);
      return maker.edge(index, index + 2, 'join', terms, SPLITTING_COST);
    }
    const errorCost = confusionSets.cost(entry);
    if (change === Change.Delete) return maker.edge(index, index + 2, 'extra', [purview.tokens[index + 1]], errorCost);
    if (change === Change.Replace) {
      const terms = maker.terms(purview, index, confusionSets.words(entry));
      const edge = maker.edge(index, index + 1, 'confusion', terms, errorCost, 1, confusionSets.relation(entry));
      return confusionSets.isWellKnown(entry) ? { ...edge, isWellKnown: true } : edge;
    }
    const word = confusionSets.word(entry);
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
