import { sep } from 'node:path';
import { printable } from '../terminal';
import { choicesOf, type Row } from './rows';

/** A workflow command, which GitHub Actions shows beside the line in a pull request. */
export function annotation(row: Row): string {
  const { startLine, startColumn, endLine, endColumn } = row.region;
  // GitHub takes columns only within one line, and counts the last one in.
  const columns = startLine === endLine ? { col: startColumn, endColumn: Math.max(startColumn, endColumn - 1) } : {};
  const properties = {
    file: row.file.replaceAll(sep, '/').replace(/^\.\//, ''),
    line: startLine,
    endLine,
    ...columns,
    title: `Stet: ${row.kind}`,
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escaped(String(value), /[%:,\r\n]/g)}`);
  const choices = choicesOf(row);
  return `::warning ${list.join(',')}::${escaped(printable(`${row.text}${choices && ` → ${choices}`}`), /%/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
