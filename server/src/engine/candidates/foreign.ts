import { FOREIGN_WORDS, type Lexicon } from '../lexicon';
import { NO_WORD, Shape, WordFlag } from '../tables';
import { type Purview, isWord, keyAt } from '../tokens';
import type { Spellings } from './spellings';

/**
 * Words costlier than this are no sign of English: other languages are full of its rarer words, such as "die", "son"
 * and "pas".
 */
const EVERYDAY_COST = 8.5;
const FOREIGN = {
  minUnlisted: 3,
  unlistedShare: 0.34,
  everydayShare: 0.25,
  slipShare: 0.5,
  functionWordsPerEveryday: 2,
};

/**
 * Whether the purview is in another language: many of its words are unlisted, and few are everyday English or plain
 * slips of it.
 */
export function isForeign(lexicon: Lexicon, spellings: Spellings, purview: Purview): boolean {
  const { tokens, start, end } = purview;
  let words = 0;
  // A spelling counts once, as it may be one name that is used again.
  const unlisted = new Set<string>();
  let everyday = 0;
  for (let i = start; i < end; i++) {
    const token = tokens[i];
    const { word } = token;
    const isListed = word !== NO_WORD && lexicon.isListed(word, Shape.Lower);
    // A listed name is at home in any language.
    if (!isWord(token) || (!isListed && word !== NO_WORD && lexicon.isListed(word, token.shape))) continue;
    words++;
    if (!isListed || lexicon.has(word, WordFlag.Fragment)) unlisted.add(keyAt(purview, i));
    else if (token.end - token.start > 1 && lexicon.cost(word) < EVERYDAY_COST) everyday++;
  }
  if (unlisted.size < FOREIGN.minUnlisted || everyday > words * FOREIGN.everydayShare) return false;
  const keys = [...unlisted];
  // Many words of French or Spanish are one letter from English ones, but their function words tell.
  const functionWords = keys.filter((key) => FOREIGN_WORDS.has(key)).length;
  if (functionWords > everyday * FOREIGN.functionWordsPerEveryday) return true;
  if (keys.length < words * FOREIGN.unlistedShare) return false;
  return keys.filter((key) => spellings.plainCorrections(key).length > 0).length < keys.length * FOREIGN.slipShare;
}
