import { sep } from 'node:path';
import { printable } from '../terminal';
import { repositoryPaths } from './repositoryPath';
import { choicesOf, DEFAULT_SEVERITY, type Row } from './rows';
import { headline } from './text';

/** GitHub shows this many warnings of a step. The rest are only in its log, which leaves out their places. */
const MAX_WARNINGS_SHOWN = 10;

/** Workflow commands, which GitHub Actions shows beside the lines in a pull request. */
export function annotations(rows: readonly Row[]): string {
  const pathOf = repositoryPaths();
  return rows.map((row) => annotation(row, pathOf(row.file) ?? row.file.replaceAll(sep, '/'))).join('');
}

/** When GitHub cannot show every finding, this says so and lists them all with their places. */
export function overflowNotice(rows: readonly Row[]): string {
  if (rows.length <= MAX_WARNINGS_SHOWN) return '';
  const notice = `GitHub shows ${MAX_WARNINGS_SHOWN} of the ${rows.length} typos. This step's log lists them all.`;
  return `::notice title=Stet::${notice}\n${rows.map((row) => headline(row, false)).join('')}`;
}

function annotation(row: Row, file: string): string {
  const { startLine, startColumn, endLine, endColumn } = row.region;
  // GitHub takes columns only within one line, and counts the last one in.
  const columns = startLine === endLine ? { col: startColumn, endColumn: Math.max(startColumn, endColumn - 1) } : {};
  const properties = {
    file,
    line: startLine,
    endLine,
    ...columns,
    title: `Stet: ${row.kind}`,
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escaped(String(value), /[%:,\r\n]/g)}`);
  const choices = choicesOf(row);
  const level = row.severity === 'information' ? 'notice' : (row.severity ?? DEFAULT_SEVERITY);
  return `::${level} ${list.join(',')}::${escaped(printable(`${row.text}${choices && ` → ${choices}`}`), /%/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
