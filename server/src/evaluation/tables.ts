export interface Table {
  readonly title: string;
  /** A figure is null where there was nothing to count. */
  readonly rows: readonly Record<string, string | number | null>[];
}

const rounded = (value: number, places: number): number | null =>
  Number.isFinite(value) ? Number(value.toFixed(places)) : null;

export const percent = (part: number, whole: number): number | null => rounded((100 * part) / whole, 1);
export const perThousand = (count: number, words: number): number | null => rounded((1000 * count) / words, 2);
export const mean = (sum: number, count: number): number | null => rounded(sum / count, 2);

function markdown({ title, rows }: Table): string {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  // A row's text must not break the table or steer the terminal.
  const cells = [
    columns,
    ...rows.map((row) => columns.map((column) => String(row[column] ?? '').replace(/[\p{Cc}|]+/gu, ' '))),
  ];
  const widths = columns.map((_, i) => cells.reduce((widest, row) => Math.max(widest, row[i].length), 0));
  const line = (row: string[]): string => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |\n`;
  return `${title}\n\n${[cells[0], widths.map((width) => '-'.repeat(width)), ...cells.slice(1)].map(line).join('')}`;
}

/** Prints the tables as Markdown, or as one JSON object of the rows by title. */
export function printTables(tables: readonly Table[], format: 'text' | 'json'): string {
  if (format === 'json')
    return `${JSON.stringify(Object.fromEntries(tables.map(({ title, rows }) => [title, rows])), undefined, 2)}\n`;
  return tables
    .filter(({ rows }) => rows.length > 0)
    .map(markdown)
    .join('\n');
}
