import type { Table } from '../tables';

const SIZE = { width: 520, height: 250 };
const AREA = { left: 45, right: 390, top: 35, bottom: 205 };
/** These colours can be told apart in the common kinds of colour blindness too. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#555555'];
const GRID = [0, 25, 50, 75, 100];
const LEGEND_STEP = 18;

const escaped = (text: unknown): string => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const label = (x: number, y: number, text: unknown, anchor = 'middle', colour = '#222222'): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${colour}">${escaped(text)}</text>`;

/**
 * An SVG with a line for each of the columns, which hold percentages. The rows are evenly spaced, and named by their
 * first cell.
 */
export function drawPlot({ title, rows }: Table, columns: readonly string[]): string {
  const [axis] = Object.keys(rows[0]);
  const x = (row: number): number => Math.round(AREA.left + ((AREA.right - AREA.left) * (row + 0.5)) / rows.length);
  const y = (percentage: number): number => Math.round(AREA.bottom - ((AREA.bottom - AREA.top) * percentage) / 100);
  const line = (column: string, i: number): string[] => {
    const colour = COLOURS[i % COLOURS.length];
    const points = rows.flatMap(({ [column]: value }, row) =>
      typeof value === 'number' ? [`${x(row)},${y(value)}`] : [],
    );
    return [
      `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      label(AREA.right + 10, AREA.top + 10 + i * LEGEND_STEP, column, 'start', colour),
    ];
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE.width}" height="${SIZE.height}" ` +
      `font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#ffffff"/>',
    label(AREA.left, AREA.top - 15, title, 'start'),
    ...GRID.flatMap((level) => [
      `<path d="M${AREA.left} ${y(level)}H${AREA.right}" stroke="#dddddd"/>`,
      label(AREA.left - 5, y(level) + 4, `${level}%`, 'end'),
    ]),
    ...rows.map((row, i) => label(x(i), AREA.bottom + 17, row[axis])),
    label((AREA.left + AREA.right) / 2, AREA.bottom + 35, axis),
    ...columns.flatMap(line),
    '</svg>\n',
  ].join('\n');
}
