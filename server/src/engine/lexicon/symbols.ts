import { Shape } from './shape';

/**
 * The language models see symbols. The commonest words have one each, numbered by frequency from `FIRST_WORD_SYMBOL`.
 * Before those come marks, special forms, and the classes that stand for all rarer and unknown words.
 */
export const Sym = {
  SentenceStart: 0,
  /** No word at all: what a gap holds, or what is left when a word is taken out. */
  Nothing: 1,
  /** Beyond the purview, or not typed yet. */
  Unseen: 2,
  FullStop: 3,
  Question: 4,
  Exclamation: 5,
  AbbreviationStop: 6,
  Comma: 7,
  Semicolon: 8,
  Colon: 9,
  OpenBracket: 10,
  CloseBracket: 11,
  OpenQuote: 12,
  CloseQuote: 13,
  Hyphen: 14,
  Dash: 15,
  Slash: 16,
  OtherMark: 17,
  One: 18,
  Number: 19,
  Ordinal: 20,
  Measure: 21,
  Abbreviation: 22,
  Identifier: 23,
  Opaque: 24,
  RareName: 25,
  RareAcronym: 26,
  RarePossessive: 27,
  RarePlural: 28,
  RarePast: 29,
  RareGerund: 30,
  RareAdverb: 31,
  RareAdjective: 32,
  RareWord: 33,
} as const;

export const FIRST_WORD_SYMBOL = 40;
export const SYMBOL_COUNT = 1 << 16;

export const endsSentence = (symbol: number): boolean => symbol >= Sym.FullStop && symbol <= Sym.Exclamation;
export const isMark = (symbol: number): boolean => symbol >= Sym.FullStop && symbol <= Sym.OtherMark;
export const isRareClass = (symbol: number): boolean => symbol >= Sym.RareName && symbol <= Sym.RareWord;

const CLASS_BY_ENDING: readonly (readonly [RegExp, number])[] = [
  [/[^sui]s$/, Sym.RarePlural],
  [/..ed$/, Sym.RarePast],
  [/..ing$/, Sym.RareGerund],
  [/..ly$/, Sym.RareAdverb],
  [/..(?:able|ible|al|ic|ous|ive|less|ish|ful|ary)$/, Sym.RareAdjective],
];

/** The class that stands for a word with no symbol of its own. */
export function rareClassOf(key: string, shape: Shape): number {
  if (key.endsWith("'s")) return Sym.RarePossessive;
  if (shape === Shape.Upper) return Sym.RareAcronym;
  if (shape !== Shape.Lower) return Sym.RareName;
  return CLASS_BY_ENDING.find(([ending]) => ending.test(key))?.[1] ?? Sym.RareWord;
}
