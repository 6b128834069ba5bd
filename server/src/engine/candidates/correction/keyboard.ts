import { KEYBOARDS, type Keyboard } from '../../options';

/** How far each row is set to the right, in keys. */
const STAGGER = [0, 0.25, 0.75];
/** The keys of the bottom row that the space bar lies under. */
const SPACE_BAR = { from: 2, to: 7 };

export function areNeighbours(keyboard: Keyboard, a: string, b: string): boolean {
  const rows = KEYBOARDS[keyboard];
  if (a === b || a.length !== 1 || b.length !== 1) return false;
  if (a === ' ' || b === ' ') return rows[2].slice(SPACE_BAR.from, SPACE_BAR.to).includes(a === ' ' ? b : a);
  const [rowA, rowB] = [a, b].map((key) => rows.findIndex((row) => row.includes(key)));
  if (rowA < 0 || rowB < 0 || Math.abs(rowA - rowB) > 1) return false;
  return Math.abs(rows[rowA].indexOf(a) + STAGGER[rowA] - rows[rowB].indexOf(b) - STAGGER[rowB]) <= 1;
}
