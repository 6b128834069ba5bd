import { COST_STEP, Gap, type Relation, Sym } from '../tables';
import type { Token } from '../tokens';
import { type PairSections, rowsOf } from './pairIndex';

/** A row is two words side by side as they were typed. */
export interface ContextConfusionSections extends PairSections {
  /** The symbol that must stand before the two, or `Sym.Nothing` if any may. */
  befores: Uint16Array;
  /** Which of the two is wrong: 0 for the first, and 1 for the second. */
  sides: Uint8Array;
  /** The word that was meant there, or the typed one if none was. */
  words: Int32Array;
  relations: Uint8Array;
  costs: Uint8Array;
}

export interface ContextConfusion {
  readonly word: number;
  readonly relation: Relation;
  readonly cost: number;
  /** The index of the token that calls for it. */
  readonly neighbour: number;
}

const NO_CONFUSIONS: readonly ContextConfusion[] = [];

/**
 * The confusions that are likely only beside a certain word: "depends of", "have went", "sneak peak" and "more
 * shorter".
 */
export class ContextConfusions {
  constructor(readonly sections: ContextConfusionSections) {}

  at(tokens: readonly Token[], index: number): readonly ContextConfusion[] {
    const { sections } = this;
    let found = NO_CONFUSIONS;
    for (let side = 0; side < 2; side++) {
      const first = index - side;
      if (first < 0 || tokens.at(first + 1)?.gap !== Gap.Space) continue;
      for (const row of rowsOf(sections, tokens[first].symbol, tokens[first + 1].symbol)) {
        const before = sections.befores[row];
        if (sections.sides[row] !== side || (before !== Sym.Nothing && before !== tokens[first - 1]?.symbol)) continue;
        const [word, relation, cost] = [sections.words[row], sections.relations[row], COST_STEP * sections.costs[row]];
        found = [...found, { word, relation, cost, neighbour: first + 1 - side }];
      }
    }
    return found;
  }
}
