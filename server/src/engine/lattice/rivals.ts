import { CLASS_COUNT } from '../decoder/wordClasses';
import { NO_WORD } from '../lexicon/letterGraph';
import { WordFlag } from '../lexicon/lexicon';
import { Shape } from '../lexicon/shape';
import { Sym, isMark } from '../lexicon/symbols';
import type { Knowledge } from '../model/model';
import type { Purview } from '../purview/purview';
import { Relation } from '../recovery/neighbours';
import { GAP_SLACK, type Screen, WORD_SLACK } from '../recovery/screen';
import { type Edge, NO_EDGES } from './edge';
import type { EdgeMaker } from './edgeMaker';
import { isWord, termOf } from './tokens';

const DOUBLING_COST = 7;
/** Of a space inside a word, where both parts are words. */
const SPLITTING_COST = 7;

/** Finds the live rivals of a listed word: its neighbours, its join with the next word, and the phrase errors beside it. */
export class Rivals {
  private readonly found: Edge[] = [];
  /** By the classes on both sides of a gap; 0 until it is worked out. */
  private readonly leastOmissionCosts = new Float32Array(CLASS_COUNT ** 2);

  constructor(
    private readonly knowledge: Knowledge,
    private readonly maker: EdgeMaker,
    private readonly screen: Screen,
  ) {}

  of(purview: Purview, index: number): readonly Edge[] {
    const { tokens } = purview;
    this.addNeighbours(purview, index);
    if (purview.has(index + 1)) {
      const { word } = tokens[index + 1];
      if (word === tokens[index].word && purview.spaceAfter(index))
        this.found.push(this.maker.edge(index, index + 2, 'doubled', [tokens[index]], DOUBLING_COST));
      else if (word !== NO_WORD) this.addJoins(purview, index);
      this.addOmissions(purview, index, index + 1);
    }
    // The gap after a word is that word's to answer for.
    if (purview.has(index - 1) && !isWord(tokens[index - 1])) this.addOmissions(purview, index, index);
    return this.found.length === 0 ? NO_EDGES : this.found.splice(0);
  }

  private addNeighbours(purview: Purview, index: number): void {
    const {
      knowledge: { lexicon, neighbours },
      screen,
      maker,
    } = this;
    const { word } = purview.tokens[index];
    screen.consider(purview, index, index + 1, WORD_SLACK);
    for (let entry = neighbours.first(word), end = neighbours.end(word); entry < end; entry = neighbours.next(entry)) {
      const errorCost = neighbours.cost(entry);
      const relation = neighbours.relation(entry);
      const second = relation === Relation.RunOn ? lexicon.symbol(neighbours.word(entry + 1)) : Sym.Nothing;
      if (!screen.passes(errorCost, lexicon.symbol(neighbours.word(entry)), second)) continue;
      this.found.push(
        maker.edge(index, index + 1, 'neighbour', maker.terms(purview, index, neighbours.words(entry)), errorCost, 1, relation),
      );
    }
  }

  private addJoins(purview: Purview, first: number): void {
    const {
      knowledge: { lexicon },
      screen,
      maker,
    } = this;
    const left = purview.tokens[first];
    const right = purview.tokens[first + 1];
    let joins: Edge[];
    if (maker.isFragment(left) || maker.isFragment(right)) joins = maker.joins(purview, first);
    else {
      const word = lexicon.graph.wordAcross(purview.prose, left, right);
      if (word === NO_WORD || !lexicon.isListed(word, Shape.Lower) || lexicon.has(word, WordFlag.Unsuggested) || !purview.spaceAfter(first))
        return;
      joins = [maker.edge(first, first + 2, 'join', maker.terms(purview, first, [word]), SPLITTING_COST)];
    }
    screen.consider(purview, first, first + 2, WORD_SLACK);
    for (const join of joins) if (screen.passes(join.errorCost, join.terms[0].symbol, join.terms.at(1)?.symbol)) this.found.push(join);
  }

  /** The function words that may be missing before the token at `gap`, which is the token at `index` or the next. */
  private addOmissions(purview: Purview, index: number, gap: number): void {
    const {
      knowledge: { lexicon, neighbours },
      screen,
    } = this;
    const { tokens } = purview;
    if (tokens[gap - 1].symbol === Sym.SentenceStart || tokens[gap - 1].end === tokens[gap].start || isMark(tokens[gap].symbol)) return;
    screen.consider(purview, gap, gap, GAP_SLACK);
    if (screen.rulesOut(this.leastOmissionCost(tokens[gap - 1].symbol, tokens[gap].symbol))) return;
    for (let entry = neighbours.first(neighbours.gap), end = neighbours.end(neighbours.gap); entry < end; entry++) {
      const errorCost = neighbours.cost(entry);
      const word = neighbours.word(entry);
      if (!screen.passes(errorCost, lexicon.symbol(word))) continue;
      const omitted = termOf(word, lexicon.symbol(word), Shape.Lower);
      this.found.push(
        this.maker.edge(index, index + 1, 'omitted', gap === index ? [omitted, tokens[index]] : [tokens[index], omitted], errorCost),
      );
    }
  }

  /** What the likeliest omission between two symbols costs by classes, which settles most gaps at one look. */
  private leastOmissionCost(previous: number, next: number): number {
    const { classes, lexicon, neighbours, ngrams } = this.knowledge;
    const cell = classes.of(previous) * CLASS_COUNT + classes.of(next);
    if (this.leastOmissionCosts[cell] === 0) {
      let least = Infinity;
      for (let entry = neighbours.first(neighbours.gap); entry < neighbours.end(neighbours.gap); entry++) {
        least = Math.min(least, neighbours.cost(entry) + ngrams.classCost(previous, lexicon.symbol(neighbours.word(entry)), next));
      }
      this.leastOmissionCosts[cell] = least;
    }
    return this.leastOmissionCosts[cell];
  }
}
