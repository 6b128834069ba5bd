import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Finding } from '../engine';
import type { TextFile } from '../store/textFile';

/** One element of the JSON output. `line` and `column` count from 1, the column in UTF-16 units. */
export interface ReportRow {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly text: string;
  readonly suggestions: readonly string[];
}

export function toRows({ path, text }: TextFile, findings: readonly Finding[]): ReportRow[] {
  const document = TextDocument.create(path, '', 0, text);
  return findings.map(({ start, end, fixes }) => {
    const { line, character } = document.positionAt(start);
    return { file: path, line: line + 1, column: character + 1, text: text.slice(start, end), suggestions: fixes.map((fix) => fix.text) };
  });
}

export const FORMATS = {
  text: (rows: readonly ReportRow[]): string => rows.map((row) => `${printable(describe(row))}\n`).join(''),
  json: (rows: readonly ReportRow[]): string => `${JSON.stringify(rows, undefined, 2)}\n`,
};

/** Keeps a file's text or name from breaking the line or steering the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

function describe({ file, line, column, text, suggestions }: ReportRow): string {
  const choices = suggestions.map((suggestion) => suggestion.trim() || '(remove)').join(', ');
  return `${file}:${line}:${column}: ${text}${choices && ` → ${choices}`}`;
}
