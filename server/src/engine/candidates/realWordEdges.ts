import type { Lexicon } from '../lexicon';
import { BeamWidth, Change, type ConfusionSets, type LinguisticDecoder, SPLITTING_COST, Shape } from '../tables';
import { type Purview, termOf } from '../tokens';
import { type Edge, NO_EDGES } from './edge';
import type { EdgeMaker } from './edgeMaker';
import type { NgramPruner } from './pruner';

const DOUBLING_COST = 7;

/** Makes edges of the candidates that the kernel finds for a listed word. */
export class RealWordEdges {
  constructor(
    private readonly tables: { lexicon: Lexicon; confusionSets: ConfusionSets; pruner: NgramPruner },
    private readonly maker: EdgeMaker,
    private readonly language: LinguisticDecoder,
  ) {}

  of(purview: Purview, index: number): readonly Edge[] {
    const { pruner } = this.tables;
    pruner.look(purview, this.language);
    const count = pruner.findCandidates(index);
    if (count === 0) return NO_EDGES;
    const edges: Edge[] = [];
    for (let row = 0; row < count; row++) {
      const change = pruner.changeOf(row);
      if (change === Change.JoinFragment) edges.push(...this.fragmentJoins(purview, index));
      else edges.push(this.edgeOf(purview, index, change, pruner.entryOf(row)));
    }
    return edges;
  }

  private edgeOf(purview: Purview, index: number, change: Change, entry: number): Edge {
    const { maker } = this;
    const { lexicon, confusionSets } = this.tables;
    const token = purview.tokens[index];
    if (change === Change.Undouble) return maker.edge(index, index + 2, 'doubled', [token], DOUBLING_COST);
    if (change === Change.CloseUp) {
      const terms = maker.terms(purview, index, [purview.tokens[index + 1].closedUp]);
      return maker.edge(index, index + 2, 'join', terms, SPLITTING_COST);
    }
    const errorCost = confusionSets.cost(entry);
    if (change === Change.Replace) {
      const terms = maker.terms(purview, index, confusionSets.words(entry));
      return maker.edge(index, index + 1, 'confusion', terms, errorCost, 1, confusionSets.relation(entry));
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
