import { CodeActionKind, type CodeAction, type CodeActionParams, type WorkspaceEdit } from 'vscode-languageserver';
import { Commands } from '../../../shared/messages';
import type { Finding, Fix, Span } from '../engine/finding';
import { toDiagnostic } from './diagnostics';
import type { OpenDocument } from './openDocument';
import { sureFixes } from './sureFixes';

export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll];
/** A selection can hold thousands of findings, and a menu cannot. */
const MOST_FINDINGS_IN_MENU = 10;

type ToEdit = (fixes: readonly Fix[]) => WorkspaceEdit;

/** `versioned` edits are refused by the editor if the text has changed meanwhile. Not every editor takes them. */
export function codeActions(document: OpenDocument, { range, context: { only } }: CodeActionParams, versioned: boolean): CodeAction[] {
  const { uri, version, lines } = document;
  const toEdit: ToEdit = (fixes) => {
    const edits = fixes.map((fix) => ({ range: lines.rangeOf(fix), newText: fix.text }));
    return versioned ? { documentChanges: [{ textDocument: { uri, version }, edits }] } : { changes: { [uri]: edits } };
  };
  const asksFor = (kind: string): boolean | undefined => only?.some((asked) => asked === '' || `${kind}.`.startsWith(`${asked}.`));

  // Editors ask after every key without naming a kind. They get no fix-all, which has to read the whole document.
  const findings = (asksFor(CodeActionKind.QuickFix) ?? true) ? findingsMeant(document, lines.spanOf(range)) : [];
  const actions = findings.flatMap((finding) => quickFixes(document, finding, toEdit));
  return asksFor(CodeActionKind.SourceFixAll) ? [...actions, ...fixAll(document, toEdit)] : actions;
}

/** A finding that only borders on the span counts when there is no other, as for a caret at the end of a word. */
function findingsMeant(document: OpenDocument, span: Span): readonly Finding[] {
  const touching = document.findingsAt(span);
  const overlapping = touching.filter(({ start, end }) => start < span.end && span.start < end);
  return (overlapping.length > 0 ? overlapping : touching).slice(0, MOST_FINDINGS_IN_MENU);
}

function quickFixes({ lines }: OpenDocument, finding: Finding, toEdit: ToEdit): CodeAction[] {
  const common = { kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(finding, lines)] };
  const actions = finding.fixes.map((fix, rank): CodeAction => (
    { ...common, title: titleOf(fix, lines.slice(fix)), isPreferred: rank === 0, edit: toEdit([fix]) }
  ));
  if (finding.unknownWord === undefined) return actions;
  const title = `Add ${quoted(finding.unknownWord)} to dictionary`;
  return [...actions, { ...common, title, command: { title, command: Commands.addToDictionary, arguments: [finding.unknownWord] } }];
}

function fixAll(document: OpenDocument, toEdit: ToEdit): CodeAction[] {
  const fixes = sureFixes(document.findingsAt(document.whole));
  return fixes.length > 0 ? [{ title: 'Fix all sure typos', kind: CodeActionKind.SourceFixAll, edit: toEdit(fixes) }] : [];
}

function titleOf(fix: Fix, replaced: string): string {
  if (fix.text.trim() === '') return `Remove ${quoted(replaced)}`;
  return `${replaced === '' ? 'Insert' : 'Change to'} ${quoted(fix.text)}`;
}

function quoted(text: string): string {
  return `“${text.trim().replace(/\s+/g, ' ')}”`;
}
