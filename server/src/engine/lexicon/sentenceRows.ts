/** The sentence model has a row for each mark and special form, numbered as in `Sym`, and then rows that have names. */
export const FIRST_NAMED_ROW = 25;

/** The sentence model reads cells. A cell is a row, over a shape in so many bits. */
const CELL_SHAPE_BITS = 2;

export const cellOf = (row: number, shape = 0): number => (row << CELL_SHAPE_BITS) | shape;
export const rowOfCell = (cell: number): number => cell >> CELL_SHAPE_BITS;
export const shapeOfCell = (cell: number): number => cell % (1 << CELL_SHAPE_BITS);

/** The names of the rows that may stand for a word with no row of its own, best first. */
export const endingNames = (key: string): string[] => [`-${key.slice(-3)}`, `-${key.slice(-1)}`, '-'];

/** The row of a word, or else that of its ending. */
export const rowOfKey = (rowsByName: ReadonlyMap<string, number>, key: string): number =>
  [key, ...endingNames(key)].map((name) => rowsByName.get(name)).find(Boolean) ?? 0;
