import { type CategorySet, type Lexicon, categorySet } from '../lexicon';
import { CONTENT_WORD_COST, NO_WORD, Shape } from '../tables';
import { type Purview, inPurview, keyAt } from '../tokens';

const THAT = {
  before: categorySet('VB', 'VBZ', 'VBD', 'VBN', 'VBG', 'JJ', 'RB', 'PRP'),
  after: categorySet('NN', 'JJ', 'VBZ', 'VBD', 'MD'),
  notAfter: categorySet('DT', 'PRP', 'PRP$', 'EX'),
};
/** The words that make a particle of "on" or "in", which the same preposition may follow: "logged in in the hall". */
const PHRASAL_VERBS = new Map([
  ['on', /^(?:back|(?:turn|switch|mov|carr[yi]|go)(?:e?[sd]?|ing))$/],
  ['in', /^(?:back|built|(?:logg?|sign|check|opt|pass|plugg?|fill|hand)(?:e?[sd]?|ing))$/],
]);

/** Whether the word at `index` and its twin after it are both meant. */
export function isRightlyDoubled(lexicon: Lexicon, purview: Purview, index: number): boolean {
  const [first, second] = [purview.tokens[index], purview.tokens[index + 1]];
  // A capital starts a new line or names a type, as in "See also the notes Notes are…" and "Totals totals".
  if (first.shape !== second.shape && (first.shape === Shape.Lower || lexicon.cost(first.word) > CONTENT_WORD_COST))
    return true;
  const key = keyAt(purview, index);
  const phrasal = PHRASAL_VERBS.get(key);
  if (phrasal) return inPurview(purview, index - 1) && phrasal.test(keyAt(purview, index - 1));
  const mayBe = (offset: number, categories: CategorySet): boolean => {
    const word = inPurview(purview, index + offset) ? purview.tokens[index + offset].word : NO_WORD;
    return word !== NO_WORD && (lexicon.categories(word) & categories) !== 0;
  };
  // After a verb, the second "that" of two may be a determiner or a subject, unless another of those follows it.
  return key === 'that' && mayBe(-1, THAT.before) && mayBe(2, THAT.after) && !mayBe(2, THAT.notAfter);
}
