import { type LinguisticDecoder, Scrutiny } from '../tables';
import type { Knowledge } from '../check/model';
import type { Purview } from '../tokens';
import type { Spellings } from './spellings';
import { type Edge, NO_EDGES, offeredCost } from './edge';
import { EdgeMaker } from './edgeMaker';
import { Rivals } from './realWordEdges';
import type { Standing, Standings } from './tokenStatus';

/** Words this near the focus may be errors themselves, and then have this many readings beside the typed one. */
const CONTEXT = { reach: 2, candidates: 4 };

/** Gives the readings of the tokens in a purview. */
export class Lattice {
  private readonly maker: EdgeMaker;
  private readonly rivals: Rivals;

  constructor(
    private readonly knowledge: Knowledge,
    private readonly standings: Standings,
    spellings: Spellings,
    private readonly language: LinguisticDecoder,
  ) {
    this.maker = new EdgeMaker(knowledge, spellings);
    this.rivals = new Rivals(knowledge, this.maker, language);
  }

  /** The candidates that the token at `index` answers for. A listed word has none unless one passes the screen. */
  candidates(purview: Purview, index: number, standing: Standing): readonly Edge[] {
    if (standing === 'listed') return this.rivals.of(purview, index);
    return standing === 'doubtful' ? this.maker.corrections(purview, index) : NO_EDGES;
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
      const standing = this.standings.of(purview, i);
      edges.push(this.maker.typed(purview, i, standing === 'doubtful'));
      if (
        i === focus ||
        i > focus + CONTEXT.reach ||
        (standing !== 'doubtful' && !this.knowledge.lexicon.isFragment(tokens[i].word, tokens[i].shape))
      )
        continue;
      const apart = this.candidates(purview, i, standing).filter(({ from, to }) =>
        i < focus ? to <= focus && from >= focus - CONTEXT.reach : from > focus,
      );
      edges.push(...this.likeliest(apart));
    }
    return edges;
  }

  /** Whether any correction of a rare but known focus passes the screen. Most such words are just what they seem. */
  anyLive(purview: Purview, candidates: readonly Edge[]): boolean {
    const { screen } = this.knowledge;
    screen.look(purview, this.language);
    const typedCost = this.maker.typed(purview, purview.focus, true).wordCost;
    return candidates.some(({ from, to, terms, errorCost, wordCost }) => {
      screen.consider(from, to, Scrutiny.RareWord);
      return screen.passes(errorCost + wordCost - typedCost, terms[0].symbol, terms.at(1)?.symbol);
    });
  }

  /** The few that are best with no context. */
  likeliest(edges: Edge[]): Edge[] {
    const cost = ({ terms, errorCost, from, to }: Edge): number =>
      errorCost + terms.reduce((sum, term) => sum + offeredCost(this.knowledge.lexicon, term), 0) / (to - from);
    return edges.sort((a, b) => cost(a) - cost(b)).slice(0, CONTEXT.candidates);
  }
}
