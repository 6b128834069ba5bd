/** The line under a table's header, with the line break before it. */
const HEADER_RULE = /\n(?=[^\n|]*\|)(?=[^\n-]*-)[ \t:|-]+(?=\n|$)/;
/** The bar in a wikilink parts no cells. */
const CELL_BORDER = /\|(?<!\\\|)(?!(?<=\[\[[^[\]|\n]{1,200}\|)[^[\]|\n]{1,200}\]\])|\n/;

/** Where the header of a table starts in the lines of a paragraph. Lezer's own tables slow every paragraph down. */
export function findTable(lines: string): number | undefined {
  const rule = lines.includes('|') ? lines.search(HEADER_RULE) : -1;
  return rule < 0 ? undefined : lines.lastIndexOf('\n', rule - 1) + 1;
}

export function forEachCell(start: number, rows: string, visit: (start: number, cell: string) => void): void {
  let at = start;
  for (const cell of rows.split(CELL_BORDER)) {
    if (cell !== '') visit(at, cell);
    at += cell.length + 1;
  }
}
