import { type LinguisticDecoder, NO_WORD, Place, SPLITTING_COST, BeamWidth, Shape } from '../tables';
import type { Tables } from '../check/model';
import { type Purview, termOf } from '../tokens';
import { type Edge, NO_EDGES } from './edge';
import type { EdgeMaker } from './edgeMaker';

const DOUBLING_COST = 7;

/** Finds the live candidates of a listed word: its neighbours, its join with the next word, and the phrase errors beside it. */
export class RealWordEdges {
  constructor(
    private readonly tables: Tables,
    private readonly maker: EdgeMaker,
    private readonly language: LinguisticDecoder,
  ) {}

  of(purview: Purview, index: number): readonly Edge[] {
    const { pruner } = this.tables;
    pruner.look(purview, this.language);
    const withNext = purview.has(index + 1) ? this.withNext(purview, index) : NO_EDGES;
    const count = pruner.findCandidates(index);
    if (count === 0) return withNext;
    const edges = [...withNext];
    for (let row = 0; row < count; row++)
      edges.push(this.edgeOf(purview, index, pruner.placeOf(row), pruner.entryOf(row)));
    return edges;
  }

  private edgeOf(purview: Purview, index: number, place: Place, entry: number): Edge {
    const {
      tables: { lexicon, confusionSets },
      maker,
    } = this;
    const errorCost = confusionSets.cost(entry);
    if (place === Place.Instead) {
      return maker.edge(
        index,
        index + 1,
        'neighbour',
        maker.terms(purview, index, confusionSets.words(entry)),
        errorCost,
        1,
        confusionSets.relation(entry),
      );
    }
    const word = confusionSets.word(entry);
    const omitted = termOf(word, lexicon.symbol(word), Shape.Lower);
    const token = purview.tokens[index];
    return maker.edge(
      index,
      index + 1,
      'omitted',
      place === Place.Before ? [omitted, token] : [token, omitted],
      errorCost,
    );
  }

  /** The readings that take in the next word too. */
  private withNext(purview: Purview, first: number): readonly Edge[] {
    const {
      tables: { pruner, lexicon },
      maker,
    } = this;
    const left = purview.tokens[first];
    const right = purview.tokens[first + 1];
    if (right.word === NO_WORD) return NO_EDGES;
    if (right.word === left.word && purview.spaceAfter(first))
      return [maker.edge(first, first + 2, 'doubled', [left], DOUBLING_COST)];
    const joins =
      lexicon.isFragment(left.word, left.shape) || lexicon.isFragment(right.word, right.shape)
        ? maker.joins(purview, first)
        : this.closedUp(purview, first);
    if (joins.length === 0) return NO_EDGES;
    pruner.consider(first, first + 2, BeamWidth.Word);
    return joins.filter(({ errorCost, terms }) => pruner.passes(errorCost, terms[0].symbol, terms.at(1)?.symbol));
  }

  private closedUp(purview: Purview, first: number): readonly Edge[] {
    const {
      tables: { lexicon },
      maker,
    } = this;
    const word = purview.tokens[first + 1].closedUp;
    if (!lexicon.isOffered(word) || !purview.spaceAfter(first)) return NO_EDGES;
    return [maker.edge(first, first + 2, 'join', maker.terms(purview, first, [word]), SPLITTING_COST)];
  }
}
