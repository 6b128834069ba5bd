import type { Purview, Token } from '../tokens';
import type { Reading } from './decoder';
import type { Spelling } from './spellings';

export const SET_KINDS = ['listed', 'doubtful', 'keys', 'compound'] as const;
export type SetKind = (typeof SET_KINDS)[number];

/** A focus with its readings. It is plain data that never changes, so another thread could score it. */
export interface CandidateSet {
  /** Whether the candidates are those of a listed word or a doubtful one, or mend the slip of a key or a compound. */
  readonly kind: SetKind;
  readonly purview: Purview;
  readonly token: Token;
  /** Only a word that is not accepted outright has one. */
  readonly spelling?: Spelling;
  readonly typed: Reading;
  /** The decoder's best come first. */
  readonly candidates: readonly Reading[];
}
