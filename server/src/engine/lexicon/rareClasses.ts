import { Shape, Sym } from '../tables';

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
