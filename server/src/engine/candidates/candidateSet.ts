import type { Purview, Token } from '../tokens';
import type { Reading } from './decoder';
import type { Spelling } from './spellings';

/** A focus with its readings. It is plain data that never changes, so another thread could score it. */
export interface CandidateSet {
  readonly purview: Purview;
  readonly token: Token;
  /** Only a word that is not accepted outright has one. */
  readonly spelling?: Spelling;
  readonly typed: Reading;
  /** The decoder's best come first. */
  readonly candidates: readonly Reading[];
}
