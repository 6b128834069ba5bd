import { DiagnosticSeverity, type Diagnostic, type Position, type Range } from 'vscode-languageserver';
import { firstPassing } from '../text/binarySearch';
import type { Finding } from '../engine/finding';
import type { SourceText } from '../text/sourceText';
import type { Severity } from '../store/settings';

const LEVELS: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function toDiagnostic(finding: Finding, text: SourceText, severity: Severity): Diagnostic {
  return {
    range: text.rangeOf(finding),
    severity: LEVELS[finding.verdict === 'suggest' ? severity : 'hint'],
    code: finding.kind,
    source: 'Stet',
    message: finding.message,
  };
}

/** What the editor was last told of one document. While that still holds, a key need not build a new list. */
export class PublishedDiagnostics {
  private diagnostics: Diagnostic[] | undefined;
  private revision: number | undefined;

  /** `edited` is in the text before the edit. `staysOnLine` means that the edit neither held nor added a line end. */
  noteEdit(edited: Range, staysOnLine: boolean): void {
    const next = this.firstEndingAfter(edited.start);
    if (next && (!staysOnLine || next.range.start.line <= edited.end.line)) this.revision = undefined;
  }

  holdFor(revision: number): boolean {
    return this.revision === revision;
  }

  /** Makes the next list count as new, even if it is the same. */
  forget(): void {
    this.diagnostics = undefined;
    this.revision = undefined;
  }

  /** Has the next list built and compared, whatever its revision. */
  invalidate(): void {
    this.revision = undefined;
  }

  /** Tells whether the list differs from the last, and so has to be sent. */
  replace(diagnostics: Diagnostic[], revision: number | undefined): boolean {
    const last = this.diagnostics;
    this.diagnostics = diagnostics;
    this.revision = revision;
    return (
      last?.length !== diagnostics.length || diagnostics.some((diagnostic, index) => !isSame(diagnostic, last[index]))
    );
  }

  private firstEndingAfter(position: Position): Diagnostic | undefined {
    const diagnostics = this.diagnostics ?? [];
    return diagnostics[firstPassing(diagnostics.length, (i) => compare(diagnostics[i].range.end, position) > 0)];
  }
}

function compare(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character;
}

function isSame(a: Diagnostic, b: Diagnostic): boolean {
  const samePlace = compare(a.range.start, b.range.start) === 0 && compare(a.range.end, b.range.end) === 0;
  return samePlace && a.severity === b.severity && a.code === b.code && a.message === b.message;
}
