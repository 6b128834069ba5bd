import { MAX_TABLE_COLUMNS } from '../limits';
import type { Paragraphs } from '../reading/byLine';
import { addFixedCell, fitsIn } from '../reading/layout';
import type { SourceLine } from '../../text/sourceText';
import { RST_MARKUP } from './rstSyntax';

export interface TableState {
  inGrid?: boolean;
  /** Where the columns of a simple table start. */
  columns?: number[];
  afterBorder?: boolean;
}

const GRID_BORDER = /^\+[-=][-=+]*\+$/;
const SIMPLE_BORDER = /^=+ +=[= ]*$/;
const GRID_CELL = /(?<=\|)(?:[^|]|(?<=\S)\||\|(?=\S))+(?=\|)/g;

/** True if the line is part of a table. Each line of a cell is read alone. */
export function readTableLine(line: SourceLine, text: string, state: TableState, paragraphs: Paragraphs): boolean {
  const { columns, afterBorder } = state;
  state.inGrid = GRID_BORDER.test(text) || (state.inGrid && /^[|+]/.test(text)) || undefined;
  state.afterBorder = SIMPLE_BORDER.test(text) || undefined;
  if (state.afterBorder) {
    state.columns ??= [...line.text.matchAll(/=+/g)].slice(0, MAX_TABLE_COLUMNS).map(({ index }) => index);
  } else if (state.inGrid) {
    paragraphs.end();
    for (const { 0: cell, index } of line.text.matchAll(GRID_CELL))
      addFixedCell(paragraphs, RST_MARKUP, line.start + index, cell);
  } else if (
    columns &&
    !(text === '' && afterBorder) &&
    columns.slice(1).every((column) => (line.text[column - 1] ?? ' ') === ' ')
  ) {
    paragraphs.end();
    for (const [index, from] of columns.entries()) {
      const to = columns[index + 1] ?? Infinity;
      if (to < line.text.length) addFixedCell(paragraphs, RST_MARKUP, line.start + from, line.text.slice(from, to));
      else paragraphs.addAlone(line, from, line.text.length, RST_MARKUP, fitsIn(to - 1 - line.text.trimEnd().length));
    }
  } else {
    state.columns = undefined;
    return false;
  }
  return text !== '';
}
