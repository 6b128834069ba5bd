import { annotations, overflowNotice } from './github';
import { DEFAULT_SEVERITY, toJson, type Row } from './rows';
import { sarif } from './sarif';
import { excerpt, headline } from './text';

const CONFIDENCE_DIGITS = 3;

export interface Report {
  /** Whether it is one document for the whole run, rather than lines as each file is done. */
  readonly isWhole: boolean;
  print(rows: readonly Row[], hasColour: boolean): string;
  /** What goes to standard error once the run's findings are known. */
  summary?(rows: readonly Row[]): string;
}

function byRow(print: (row: Row, hasColour: boolean) => string): Report {
  return { isWhole: false, print: (rows, hasColour) => rows.map((row) => print(row, hasColour)).join('') };
}

function json(rows: readonly Row[]): string {
  return toJson(
    rows.map(({ file, region, text, fixes, kind, severity = DEFAULT_SEVERITY, finding, isSure = false }) => ({
      file,
      line: region.startLine,
      column: region.startColumn,
      text,
      suggestions: fixes.map((fix) => fix.text),
      kind,
      severity,
      confidence: Number(finding.confidence.toFixed(CONFIDENCE_DIGITS)),
      sure: isSure,
    })),
  );
}

export const REPORTS = {
  text: byRow((row, hasColour) => headline(row, hasColour) + excerpt(row, hasColour)),
  short: byRow(headline),
  json: { isWhole: true, print: json },
  sarif: { isWhole: true, print: sarif },
  github: { isWhole: false, print: annotations, summary: overflowNotice },
} satisfies Record<string, Report>;

export type ReportName = keyof typeof REPORTS;
