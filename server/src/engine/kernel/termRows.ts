import { TERM_ROW, TermColumn } from '../tables';

/** Writes a term where the kernel's `Terms` reads it. */
export function writeTerm(rows: Int32Array, index: number, term: Record<'word' | 'symbol' | 'shape', number>): void {
  rows[index * TERM_ROW + TermColumn.Word] = term.word;
  rows[index * TERM_ROW + TermColumn.Symbol] = term.symbol;
  rows[index * TERM_ROW + TermColumn.Shape] = term.shape;
}
