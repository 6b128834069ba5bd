import { DiagnosticSeverity, type Diagnostic, type Position, type Range } from 'vscode-languageserver';
import { firstPassing } from '../text/binarySearch';
import { nearestFindings } from '../document/nearestFindings';
import { isSquiggle } from '../document/typist/fixes';
import type { TypedDocument } from '../document/typist/typedDocument';
import type { Finding } from '../engine/finding';
import type { SourceText } from '../text/sourceText';
import { severityOf, type Settings, type Severity } from '../store/settings';

const LEVELS: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function toDiagnostic(finding: Finding, text: SourceText, view: View): Diagnostic {
  return {
    range: text.rangeOf(finding),
    severity: LEVELS[severityOf(finding, view)],
    code: finding.kind,
    source: 'Stet',
    message: finding.message,
  };
}

/** How the findings are shown. */
export interface View {
  readonly severity: Severity;
  readonly kinds: Settings['kinds'];
  readonly maxDiagnostics: number;
  readonly ignored: readonly string[];
}

/** What the editor was last told of one document. While that still holds, a key need not build a new list. */
export class PublishedDiagnostics {
  /** How many of the diagnostics are probably slips. */
  typos = 0;
  private diagnostics: Diagnostic[] | undefined;
  private revision: number | undefined;
  private version: number | undefined;
  private caret = 0;
  /** The list holds the findings within `reach` of `centre`. */
  private window = { centre: 0, reach: Infinity };

  constructor(
    private readonly document: TypedDocument,
    private readonly send: (diagnostics: Diagnostic[]) => void,
  ) {}

  get isCapped(): boolean {
    return this.window.reach < Infinity;
  }

  /** Tells whether the caret has come so near to findings that were left out that a new list is due. */
  noteCaret(caret: number): boolean {
    this.caret = caret;
    const isDue = Math.abs(caret - this.window.centre) > this.window.reach / 2;
    if (isDue) this.invalidate();
    return isDue;
  }

  /** `edited` is in the text before the edit. `staysOnLine` means that the edit neither held nor added a line end. */
  noteEdit(edited: Range, staysOnLine: boolean): void {
    const next = this.firstEndingAfter(edited.start);
    if (next && (!staysOnLine || next.range.start.line <= edited.end.line)) this.revision = undefined;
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

  /** Sends the list if it differs from the last. */
  update(view: View): void {
    const { document, diagnostics: last } = this;
    if (this.revision !== undefined && this.revision === document.revision) return;
    const centre = Math.min(this.caret, document.text.length);
    const { findings, reach } = nearestFindings(document, centre, view.maxDiagnostics, this.window.reach);
    const diagnostics = findings.map((finding) => toDiagnostic(finding, document.text, view));
    this.window = { centre, reach };
    this.typos = findings.filter(isSquiggle).length;
    this.diagnostics = diagnostics;
    this.revision = document.revision;
    if (last?.length === diagnostics.length && diagnostics.every((each, index) => isSame(each, last[index]))) return;
    this.version = document.version;
    this.send(diagnostics);
  }

  /** Sends the same list again, unless it has been sent with the present version. */
  resend(): void {
    if (!this.diagnostics || this.version === this.document.version) return;
    this.version = this.document.version;
    this.send(this.diagnostics);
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
