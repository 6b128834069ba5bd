import { COST_STEP } from './costs';
import { NO_WORD } from './letterGraph';
import { Shape } from './shape';

export enum WordFlag {
  /** The word is accepted outright in lower case. */
  Listed = 1,
  /** The word is accepted outright when it has a capital. */
  ListedCapitalised = 2,
  /** The word is in a word list, however rare. Other words are known from the corpus alone. */
  InWordList = 4,
  TakesAn = 8,
  TakesA = 16,
  /** The word is accepted when typed, but never offered. */
  Unsuggested = 32,
  /** Some dialect spells the word otherwise. */
  Regional = 64,
  /** The word is so short and rare that it may well be a piece of another word. */
  Fragment = 128,
}

/** The facts that are most often looked up, indexed by a word's number. */
export class WordFacts {
  constructor(
    readonly symbols: Uint16Array,
    readonly costs: Uint8Array,
    readonly flags: Uint8Array,
  ) {}

  symbol(word: i32): i32 {
    return this.symbols[word];
  }

  /** The cost of the word with no context. */
  cost(word: i32): number {
    return COST_STEP * this.costs[word];
  }

  has(word: i32, flag: i32): boolean {
    return (flag & this.flags[word]) !== 0;
  }

  isListed(word: i32, shape: Shape): boolean {
    return this.has(word, shape === Shape.Lower ? WordFlag.Listed : WordFlag.Listed | WordFlag.ListedCapitalised);
  }

  /** Whether it may be suggested in lower case. */
  isOffered(word: i32): boolean {
    return word !== NO_WORD && this.has(word, WordFlag.Listed) && !this.has(word, WordFlag.Unsuggested);
  }

  isFragment(word: i32, shape: Shape): boolean {
    return word !== NO_WORD && shape !== Shape.Upper && this.has(word, WordFlag.Fragment);
  }
}
