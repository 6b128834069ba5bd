import { tokenise } from './tokens';
import type { Lexicon } from '../lexicon';
import { type Purview, type PurviewSize, purviewAt } from './purview';
import { sentencesOf } from './sentences';

/** A purview on each token of a finished paragraph. */
export function* purviewsOf(lexicon: Lexicon, prose: string, size: PurviewSize): Generator<Purview> {
  for (const { tokens } of sentencesOf(tokenise(lexicon, prose), true)) {
    for (const focus of tokens.keys()) yield purviewAt({ prose, tokens, size }, focus);
  }
}
