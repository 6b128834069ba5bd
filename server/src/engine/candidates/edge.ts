import type { Lexicon } from '../lexicon';
import type { Relation } from '../tables';
import { OWN_WORD_COST } from './wordListCorrector';
import type { Term } from '../tokens';

/** How a reading of some tokens was reached. */
export type Method = 'typed' | 'spelling' | 'confusion' | 'join' | 'doubled' | 'omitted';

/** One reading of the tokens from `from` up to `to`. Any but the typed one is a candidate. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly terms: readonly Term[];
  readonly method: Method;
  /** The noisy channel's cost of typing what was typed, when this was meant. */
  readonly errorCost: number;
  readonly errors: number;
  /** What its rare and unknown words cost beyond the classes that stand for them. */
  readonly wordCost: number;
  readonly relation?: Relation;
}

export const NO_EDGES: readonly Edge[] = [];

/** The cost with no context of a word of the lexicon's, or of the writer's own. */
export const offeredCost = (lexicon: Lexicon, { word, spelling }: Term): number =>
  spelling === undefined ? lexicon.cost(word) : OWN_WORD_COST;
