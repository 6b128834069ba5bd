import type { PairSections } from '../engine/candidates';
import { SYMBOL_COUNT } from '../engine/tables';

/** Sorts rows by their first two symbols, and gives them with their index. */
export function indexPairs<Row extends { readonly symbols: readonly number[] }>(
  unsorted: readonly Row[],
): { rows: Row[]; index: PairSections } {
  const rows = unsorted.toSorted(({ symbols: a }, { symbols: b }) => a[0] - b[0] || a[1] - b[1]);
  const starts = new Int32Array(SYMBOL_COUNT + 1);
  for (const { symbols } of rows) starts[symbols[0] + 1]++;
  for (let symbol = 0; symbol < SYMBOL_COUNT; symbol++) starts[symbol + 1] += starts[symbol];
  return { rows, index: { starts, seconds: Uint16Array.from(rows, ({ symbols }) => symbols[1]) } };
}
