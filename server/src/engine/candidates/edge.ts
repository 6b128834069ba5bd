import type { Lexicon } from '../lexicon';
import { NO_WORD, Relation } from '../tables';
import type { Term } from '../tokens';
import type { CompoundUse } from './compounds';
import { KeySlip } from './keySlips';
import type { Mending } from './mendings';
import { OWN_WORD_COST } from './wordListCorrector';

/** How a reading of some tokens was reached. */
export type Method =
  | 'typed'
  | 'spelling'
  | 'confusion'
  | 'join'
  | 'doubled'
  | 'omitted'
  | 'extra'
  | 'transposed'
  | 'compound'
  | 'hyphen'
  | 'capitals'
  | 'spacing';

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
  /** Whether ordinary writers often take the typed word for this one. */
  readonly isWellKnown?: boolean;
  /** The clash of agreement that it mends. */
  readonly clash?: Mending;
  /** A slip of the shift key, a digit key or the space bar beside a mark, with the exact text that mends it. */
  readonly keySlip?: { readonly kind: KeySlip; readonly text: string };
  /** How the corpus writes a compound, with the exact text that mends this one. */
  readonly compound?: CompoundUse & { readonly text: string };
}

export const NO_EDGES: readonly Edge[] = [];

/** The cost with no context of a term that a candidate offers. A mark or special form has none. */
export function offeredCost(lexicon: Lexicon, { word, spelling, cost }: Term): number {
  if (spelling !== undefined) return cost ?? OWN_WORD_COST;
  return word === NO_WORD ? 0 : lexicon.cost(word);
}

/** Whether the evidence for it lies beyond the n-grams, so that it is a candidate whatever they say. */
export const isCalledFor = ({ clash, relation = Relation.Letters }: Edge): boolean =>
  clash !== undefined || relation >= Relation.Governed;
