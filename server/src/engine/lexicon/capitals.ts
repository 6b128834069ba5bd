import { Shape } from '../tables';

export function shapeOf(word: string): Shape {
  // Nearly every word is settled here, without the tables of Unicode.
  if (/^[A-Za-z][a-z'’]*$/.test(word)) return word < 'a' ? Shape.Capitalised : Shape.Lower;
  if (/^[A-Z]{2,}s?$/.test(word)) return Shape.Upper;
  if (word === word.toLowerCase()) return Shape.Lower;
  if (/^.\P{Lu}*$/u.test(word) || /^[OD]['’]\p{Lu}\P{Lu}+$/u.test(word)) return Shape.Capitalised;
  return /^\P{Ll}+(?:['’]?s)?$/u.test(word) ? Shape.Upper : Shape.Mixed;
}

export const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export function inShape(word: string, shape: Shape): string {
  if (shape === Shape.Upper) return word.toUpperCase().replace(/'S$/, "'s");
  return shape === Shape.Capitalised ? capitalise(word) : word;
}
