import { LetterModel, type Lexicon } from '../lexicon';
import { BeamWidth, type ConfusionSets, type LinguisticDecoder, type Ngrams } from '../tables';
import type { Purview } from '../tokens';
import { CompoundEdges } from './compoundEdges';
import type { Compounds } from './compounds';
import type { ContextConfusions } from './contextConfusions';
import { type Edge, NO_EDGES, offeredCost } from './edge';
import { EdgeMaker } from './edgeMaker';
import { KeySlipEdges } from './keySlipEdges';
import type { KeySlipSections } from './keySlips';
import { Mendings } from './mendings';
import type { NgramPruner } from './pruner';
import { RealWordEdges } from './realWordEdges';
import type { Spellings } from './spellings';
import type { TokenClassifier, TokenStatus } from './tokenStatus';

export interface LatticeTables {
  readonly lexicon: Lexicon;
  readonly ngrams: Ngrams;
  readonly confusionSets: ConfusionSets;
  readonly contextConfusions: ContextConfusions;
  readonly compounds: Compounds;
  readonly pruner: NgramPruner;
  readonly letters: LetterModel;
  readonly keySlips: KeySlipSections;
}

/** Words this near the focus may be errors themselves, and then have this many readings beside the typed one. */
const CONTEXT = { reach: 2, candidates: 4 };

/** Gives the readings of the tokens in a purview. */
export class Lattice {
  readonly keySlips: KeySlipEdges;
  readonly compounds: CompoundEdges;
  readonly realWords: RealWordEdges;
  private readonly maker: EdgeMaker;

  constructor(
    private readonly tables: LatticeTables,
    private readonly classifier: TokenClassifier,
    spellings: Spellings,
    private readonly language: LinguisticDecoder,
    mendings: Mendings,
  ) {
    this.maker = new EdgeMaker(tables, spellings);
    this.keySlips = new KeySlipEdges(tables, this.maker, spellings);
    this.compounds = new CompoundEdges(tables, this.maker, language);
    this.realWords = new RealWordEdges(tables, this.maker, language, mendings);
  }

  /** The candidates for the token at `index`. A listed word has none unless one passes the n-gram pruner. */
  candidates(purview: Purview, index: number, status: TokenStatus): readonly Edge[] {
    if (status === 'listed') return this.realWords.of(purview, index);
    if (status !== 'doubtful') return NO_EDGES;
    const asName = this.keySlips.asName(purview, index);
    // A lone "i" is the pronoun or a variable, and hardly ever what is left of another word.
    const isLetter = purview.tokens[index].end - purview.tokens[index].start === 1;
    return isLetter && asName.length > 0 ? asName : [...asName, ...this.maker.corrections(purview, index)];
  }

  /** The readings of the tokens around the focus: each as typed, and corrected where it is likely wrong itself. */
  context(purview: Purview): Edge[] {
    const { focus, tokens } = purview;
    const edges: Edge[] = [];
    for (
      let i = Math.max(purview.start, focus - CONTEXT.reach);
      i < Math.min(purview.end, focus + CONTEXT.reach + 2);
      i++
    ) {
      const status = this.classifier.of(purview, i);
      edges.push(this.maker.typed(purview, i, status === 'doubtful'));
      if (
        i === focus ||
        i > focus + CONTEXT.reach ||
        (status !== 'doubtful' && !this.tables.lexicon.isFragment(tokens[i].word, tokens[i].shape))
      )
        continue;
      const apart = this.candidates(purview, i, status).filter(({ from, to }) =>
        i < focus ? to <= focus && from >= focus - CONTEXT.reach : from > focus,
      );
      edges.push(...this.likeliest(apart));
    }
    return edges;
  }

  /**
   * Whether any correction of a rare but known focus passes the n-gram pruner. Most such words are just what they seem.
   */
  anyLive(purview: Purview, candidates: readonly Edge[]): boolean {
    const { pruner } = this.tables;
    pruner.look(purview, this.language);
    const typedCost = this.maker.typed(purview, purview.focus, true).wordCost;
    return candidates.some(({ from, to, terms, errorCost, wordCost }) => {
      pruner.consider(from, to, BeamWidth.RareWord);
      return pruner.passes(errorCost + wordCost - typedCost, terms[0].symbol, terms.at(1)?.symbol);
    });
  }

  /** The few edges that are cheapest with no context. */
  likeliest(edges: Edge[]): Edge[] {
    const cost = ({ terms, errorCost, from, to }: Edge): number =>
      errorCost + terms.reduce((sum, term) => sum + offeredCost(this.tables.lexicon, term), 0) / (to - from);
    return edges.sort((a, b) => cost(a) - cost(b)).slice(0, CONTEXT.candidates);
  }
}
