import { CodeActionKind, Command, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { Commands } from '../../../shared/messages';
import type { Finding, Fix, Span } from '../engine/finding';
import { toDiagnostic } from './diagnostics';
import type { OpenDocument } from './openDocument';
import type { Services } from './services';
import { correctionOf, wholeWordFixes } from '../document/typist/fixes';
import { overlaps } from '../text/span';

export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll];
/** A selection can hold thousands of findings, and a menu cannot. */
const MAX_FINDINGS_IN_MENU = 10;

function asksFor(kind: string, { context: { only } }: CodeActionParams): boolean | undefined {
  return only?.some((asked) => asked === '' || `${kind}.`.startsWith(`${asked}.`));
}

export function asksForQuickFixes(params: CodeActionParams): boolean {
  return asksFor(CodeActionKind.QuickFix, params) ?? true;
}

export function asksForFixAll(params: CodeActionParams): boolean {
  return asksFor(CodeActionKind.SourceFixAll, params) ?? false;
}

export function codeActions(
  services: Services,
  document: OpenDocument,
  params: CodeActionParams,
): (CodeAction | Command)[] {
  const findings = asksForQuickFixes(params) ? findingsMeant(document, document.text.spanOf(params.range)) : [];
  const actions = findings.flatMap((finding) => quickFixes(services, document, finding));
  // Editors ask after every key without naming a kind. They get no fix-all, which has to read the whole document.
  if (asksForFixAll(params)) actions.push(...fixAll(services, document));
  const { takesActionLiterals, appliesEdits } = services.editor.traits;
  if (takesActionLiterals) return actions;
  return actions.filter(({ edit }) => appliesEdits || !edit).map((action) => asCommand(action, document.uri));
}

/** The command has the server make the action's edit. */
function asCommand({ title, edit, command }: CodeAction, uri: string): Command {
  if (!command) return Command.create(title, Commands.fixAllSure, uri);
  return edit ? { ...command, command: Commands.applyFix } : command;
}

/** A finding that only borders on the span counts when there is no other, as for a caret at the end of a word. */
function findingsMeant(document: OpenDocument, span: Span): readonly Finding[] {
  const touching = document.findingsAt(span);
  const overlapping = touching.filter((finding) => overlaps(finding, span));
  return (overlapping.length > 0 ? overlapping : touching).slice(0, MAX_FINDINGS_IN_MENU);
}

function quickFixes({ editor, stores }: Services, document: OpenDocument, finding: Finding): CodeAction[] {
  const { uri, text } = document;
  const common = { kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(finding, text, document.view)] };
  const wholeWords = wholeWordFixes(text, finding);
  const corrections = wholeWords.map((fix) => correctionOf(text, fix));
  const fixes = finding.fixes.map((fix, rank): CodeAction => {
    const title = titleOf(fix, text.textOf(fix));
    const command = Command.create(
      title,
      Commands.notePick,
      uri,
      text.positionAt(wholeWords[rank].start),
      corrections[rank],
      corrections[0],
    );
    return { ...common, title, isPreferred: rank === 0, edit: editor.workspaceEdit(document, [fix]), command };
  });
  return [
    ...fixes,
    ...waysToAccept(finding, uri, stores.folders.length > 0).map((command) => ({
      ...common,
      title: command.title,
      command,
    })),
  ];
}

function waysToAccept({ unknownWord: word, typed }: Finding, uri: string, hasWorkspace: boolean): Command[] {
  const ignore = Command.create(`Ignore ${quoted(typed)} in this file`, Commands.ignoreInFile, typed, uri);
  if (word === undefined) return [ignore];
  return [
    Command.create(`Add ${quoted(word)} to dictionary`, Commands.addToDictionary, word),
    ...(hasWorkspace
      ? [Command.create(`Add ${quoted(word)} to workspace dictionary`, Commands.addToWorkspaceDictionary, word, uri)]
      : []),
    ignore,
    Command.create(`Teach Stet the word ${quoted(word)}…`, Commands.teachWord, word),
  ];
}

function fixAll({ editor, documents }: Services, document: OpenDocument): CodeAction[] {
  const fixes = documents.safeFixes(document);
  return fixes.length > 0
    ? [{ title: 'Fix all sure typos', kind: CodeActionKind.SourceFixAll, edit: editor.workspaceEdit(document, fixes) }]
    : [];
}

function titleOf(fix: Fix, replaced: string): string {
  if (fix.text.trim() === '') return `Remove ${quoted(replaced)}`;
  return `${replaced === '' ? 'Insert' : 'Change to'} ${quoted(fix.text)}`;
}

export function quoted(text: string): string {
  return `“${text.trim().replace(/\s+/g, ' ')}”`;
}
