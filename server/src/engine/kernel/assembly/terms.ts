import { Gap, MAX_TERMS, TERM_ROW, TermColumn } from '../../tables/layout';

/** A sequence of terms, whose rows the caller fills. */
export class Terms {
  readonly rows: Int32Array = new Int32Array(MAX_TERMS * TERM_ROW);

  word(index: i32): i32 {
    return this.rows[index * TERM_ROW + TermColumn.Word];
  }

  symbol(index: i32): i32 {
    return this.rows[index * TERM_ROW + TermColumn.Symbol];
  }

  shape(index: i32): i32 {
    return this.rows[index * TERM_ROW + TermColumn.Shape];
  }

  gap(index: i32): Gap {
    return this.rows[index * TERM_ROW + TermColumn.Gap];
  }
}
