import type { Lexicon } from '../lexicon';
import { type Purview, type PurviewSize, purviewAt } from './purview';
import { registerOf } from './register';
import { sentencesOf } from './sentences';
import { tokenise } from './tokens';

/** A purview on each token of a finished paragraph. */
export function* purviewsOf(lexicon: Lexicon, prose: string, size: PurviewSize, isComment = false): Generator<Purview> {
  const register = registerOf(prose, isComment);
  for (const { tokens } of sentencesOf(tokenise(lexicon, prose), true)) {
    for (const focus of tokens.keys()) yield purviewAt({ prose, tokens, size, register }, focus);
  }
}
