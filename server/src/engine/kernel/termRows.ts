import type { Term } from '../tokens';
import { TERM_ROW, TermColumn } from '../tables';

export function writeTerm(rows: Int32Array, index: number, term: Term): void {
  rows[index * TERM_ROW + TermColumn.Word] = term.word;
  rows[index * TERM_ROW + TermColumn.Symbol] = term.symbol;
  rows[index * TERM_ROW + TermColumn.Shape] = term.shape;
}
