/** How a word uses capitals. `Mixed` is anything else, as in McDonald or iPhone. */
export const Shape = { Lower: 0, Capitalised: 1, Upper: 2, Mixed: 3 } as const;
export type Shape = (typeof Shape)[keyof typeof Shape];

export function shapeOf(word: string): Shape {
  if (word === word.toLowerCase()) return Shape.Lower;
  if (/^.\P{Lu}*$/u.test(word) || /^[OD]['’]\p{Lu}\P{Lu}+$/u.test(word)) return Shape.Capitalised;
  return /^\P{Ll}+(?:['’]?s)?$/u.test(word) ? Shape.Upper : Shape.Mixed;
}

export const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export function inShape(word: string, shape: Shape): string {
  if (shape === Shape.Upper) return word.toUpperCase().replace(/'S$/, "'s");
  return shape === Shape.Capitalised ? capitalise(word) : word;
}
