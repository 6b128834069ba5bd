export interface PairSections {
  /** The first row of each symbol, and then the end. */
  starts: Int32Array;
  /** The second symbol of each row. The rows of one first symbol are sorted by it. */
  seconds: Uint16Array;
}

const NO_ROWS: readonly number[] = [];

/** The rows of a table that belong to two symbols. */
export function rowsOf({ starts, seconds }: PairSections, first: number, second: number): readonly number[] {
  const end = starts[first + 1];
  let row = starts[first];
  // This runs for every pair of tokens, so it searches with no call.
  for (let above = end; row < above;) {
    const middle = (row + above) >>> 1;
    if (seconds[middle] < second) row = middle + 1;
    else above = middle;
  }
  if (row === end || seconds[row] !== second) return NO_ROWS;
  const rows: number[] = [];
  while (row < end && seconds[row] === second) rows.push(row++);
  return rows;
}
