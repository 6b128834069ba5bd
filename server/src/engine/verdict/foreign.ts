import { isWord } from '../lattice/tokens';
import { NO_WORD } from '../lexicon/letterGraph';
import { Shape } from '../lexicon/shape';
import type { Hearing } from './hearing';

/** Words dearer than this are no sign of English: other languages are full of its rarer words, such as "die", "son" and "pas". */
const EVERYDAY_COST = 8.5;
const FOREIGN = { leastUnlisted: 3, unlistedShare: 0.34, everydayShare: 0.25 };

/** Whether the purview is in another language: many of its words are unlisted, and few are everyday English. */
export function isForeign({ knowledge: { lexicon }, purview }: Hearing): boolean {
  // A listed name is at home in any language.
  const words = purview.tokens.slice(purview.start, purview.end)
    .filter((token) => isWord(token) && (token.word === NO_WORD || token.shape === Shape.Lower || lexicon.isListed(token.word, Shape.Lower) || !lexicon.isListed(token.word, token.shape)));
  const unlisted = words.filter(({ word }) => word === NO_WORD || !lexicon.isListed(word, Shape.Lower)).length;
  const everyday = words.filter(({ word, start, end }) => word !== NO_WORD && end - start > 1 && lexicon.cost(word) < EVERYDAY_COST).length;
  return unlisted >= FOREIGN.leastUnlisted && unlisted >= words.length * FOREIGN.unlistedShare && everyday <= words.length * FOREIGN.everydayShare;
}
