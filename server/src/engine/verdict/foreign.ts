import { isWord } from '../lattice/tokens';
import { NO_WORD } from '../lexicon/letterGraph';
import type { Lexicon } from '../lexicon/lexicon';
import { Shape } from '../lexicon/shape';
import type { Purview } from '../purview/purview';

/** Words dearer than this are no sign of English: other languages are full of its rarer words, such as "die", "son" and "pas". */
const EVERYDAY_COST = 8.5;
const FOREIGN = { leastUnlisted: 3, unlistedShare: 0.34, everydayShare: 0.25 };

/** Whether the purview is in another language: many of its words are unlisted, and few are everyday English. */
export function isForeign(lexicon: Lexicon, { tokens, start, end }: Purview): boolean {
  let words = 0;
  let unlisted = 0;
  let everyday = 0;
  for (let i = start; i < end; i++) {
    const token = tokens[i];
    const { word } = token;
    const isListed = word !== NO_WORD && lexicon.isListed(word, Shape.Lower);
    // A listed name is at home in any language.
    if (!isWord(token) || (!isListed && word !== NO_WORD && lexicon.isListed(word, token.shape))) continue;
    words++;
    if (!isListed) unlisted++;
    else if (token.end - token.start > 1 && lexicon.cost(word) < EVERYDAY_COST) everyday++;
  }
  return unlisted >= FOREIGN.leastUnlisted && unlisted >= words * FOREIGN.unlistedShare && everyday <= words * FOREIGN.everydayShare;
}
