/**
 * The language models see symbols. The commonest words have one each, numbered by frequency from `FIRST_WORD_SYMBOL`.
 * Before those come marks, special forms, and the classes that stand for all rarer and unknown words.
 */
export enum Sym {
  SentenceStart = 0,
  /** No word at all: what a gap holds, or what is left when a word is taken out. */
  Nothing = 1,
  /** A token that is beyond the purview, or not typed yet. */
  Unseen = 2,
  FullStop = 3,
  Question = 4,
  Exclamation = 5,
  AbbreviationStop = 6,
  Comma = 7,
  Semicolon = 8,
  Colon = 9,
  OpenBracket = 10,
  CloseBracket = 11,
  OpenQuote = 12,
  CloseQuote = 13,
  Hyphen = 14,
  Dash = 15,
  Slash = 16,
  OtherMark = 17,
  One = 18,
  Number = 19,
  Ordinal = 20,
  Measure = 21,
  Abbreviation = 22,
  Identifier = 23,
  Opaque = 24,
  RareName = 25,
  RareAcronym = 26,
  RarePossessive = 27,
  RarePlural = 28,
  RarePast = 29,
  RareGerund = 30,
  RareAdverb = 31,
  RareAdjective = 32,
  RareWord = 33,
}

export const FIRST_WORD_SYMBOL = 40;
export const SYMBOL_COUNT = 1 << 16;

export function endsSentence(symbol: i32): boolean {
  return symbol >= Sym.FullStop && symbol <= Sym.Exclamation;
}

export function isMark(symbol: i32): boolean {
  return symbol >= Sym.FullStop && symbol <= Sym.OtherMark;
}

export function isRareClass(symbol: i32): boolean {
  return symbol >= Sym.RareName && symbol <= Sym.RareWord;
}

export function standsForWord(symbol: i32): boolean {
  return symbol >= FIRST_WORD_SYMBOL || isRareClass(symbol);
}
