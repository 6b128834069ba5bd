import { type Lexicon, categorySet } from '../lexicon';
import type { RecoveryMethod } from '../options';
import { NO_WORD, Shape, Sym, WordFlag } from '../tables';
import { type Purview, inPurview, isWord, keyAt, opensSentence, symbolAt } from '../tokens';
import type { UserWords } from './userWords';

/**
 * What the lexicon and the recovery methods make of a token: `listed` words are checked against their confusion sets,
 * `doubtful` ones go to spelling correction, and the rest are left as they are. A `name` is unknown but taken for one;
 * an `unrecovered` word is unknown and no method took it.
 */
export type TokenStatus = 'settled' | 'listed' | 'doubtful' | 'name' | 'unrecovered';

/** Shorter words in capitals are acronyms, and one letter from a dozen others. */
const MIN_CAPITALS_LENGTH = 5;
const OWNERS = categorySet('NN', 'NNP', 'NNS', 'PRP', 'RB', 'CD');
const NO_OWNERS = categorySet('VB', 'PRP$');
const PLURAL = categorySet('NNS');

export class TokenClassifier {
  constructor(
    private readonly lexicon: Lexicon,
    private readonly userWords: UserWords,
    private readonly recovery: readonly RecoveryMethod[],
  ) {}

  of(purview: Purview, index: number): TokenStatus {
    const { lexicon } = this;
    if (this.userWords.isInEntry(purview, index)) return 'settled';
    const token = purview.tokens[index];
    if (token.word !== NO_WORD && lexicon.isListed(token.word, token.shape)) {
      if (token.shape === Shape.Upper) return 'settled';
      // A capital that only opens the sentence does not make thorium of "Th".
      if (
        lexicon.has(token.word, WordFlag.Listed) ||
        !lexicon.has(token.word, WordFlag.Fragment) ||
        !opensSentence(purview, index)
      )
        return 'listed';
    }
    if (!isWord(token) || this.isPartOfListedWord(purview, index)) return 'settled';
    const key = keyAt(purview, index);
    if (key.endsWith("'s") && this.takesPossessive(key.slice(0, -2), token.shape)) return 'settled';
    if (token.word === NO_WORD && this.isBritishSpelling(key)) return 'settled';
    for (const method of this.recovery) {
      if (method === 'dictionary' && this.userWords.has(key)) return 'settled';
      if (method === 'names' && this.isName(purview, index)) return token.word === NO_WORD ? 'name' : 'settled';
      if (method === 'spelling' || method === 'trigrams') return 'doubtful';
    }
    return token.word === NO_WORD ? 'unrecovered' : 'settled';
  }

  /** The lists lack the -ise spellings of newer words, such as "tokeniser". */
  private isBritishSpelling(key: string): boolean {
    if (!key.includes('is')) return false;
    const american = key.replace(/(?<=.{3}[^aeiou])is(?=(?:e[drs]?|ers|ing|ations?|able)$)/, 'iz');
    return american !== key && this.lexicon.graph.wordAt(american) !== NO_WORD;
  }

  private takesPossessive(key: string, shape: Shape): boolean {
    if (!this.isListed(key, shape)) return false;
    const categories = this.lexicon.categories(this.lexicon.graph.wordAt(key));
    if (shape !== Shape.Lower) return true;
    // A plural in -s takes the apostrophe alone, and "she get's" and "your's" have it by mistake.
    return (categories & OWNERS) !== 0 && !(categories & PLURAL && key.endsWith('s')) && !(categories & NO_OWNERS);
  }

  private isListed(key: string, shape: Shape): boolean {
    const word = this.lexicon.graph.wordAt(key);
    return word !== NO_WORD && this.lexicon.isListed(word, shape) && !this.lexicon.has(word, WordFlag.Fragment);
  }

  /** A hyphen may part two words or lie inside one, as in "co-ordinate". */
  private isPartOfListedWord(purview: Purview, index: number): boolean {
    const joins = (first: number): boolean =>
      inPurview(purview, first) &&
      inPurview(purview, first + 2) &&
      symbolAt(purview, first + 1) === Sym.Hyphen &&
      this.isListed(keyAt(purview, first) + keyAt(purview, first + 2), Shape.Capitalised);
    return joins(index) || joins(index - 2);
  }

  /** A short acronym, or one of a run of capitalised words that no list has. */
  private isName(purview: Purview, index: number): boolean {
    const isStrange = (i: number): boolean => {
      if (!inPurview(purview, i)) return false;
      const { word, shape } = purview.tokens[i];
      return shape === Shape.Capitalised && (word === NO_WORD || !this.lexicon.isListed(word, shape));
    };
    const { shape, start, end } = purview.tokens[index];
    if (shape === Shape.Upper) return end - start < MIN_CAPITALS_LENGTH;
    return isStrange(index) && (isStrange(index - 1) || isStrange(index + 1));
  }
}
