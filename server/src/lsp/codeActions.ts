import { CodeActionKind, Command, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { Commands } from '../../../shared/messages';
import type { OpenDocument } from './openDocument';
import { quickFixes } from './quickFixes';
import type { Services } from './services';

export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll];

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
  const actions = asksForQuickFixes(params) ? quickFixes(services, document, document.text.spanOf(params.range)) : [];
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

function fixAll({ editor, documents }: Services, document: OpenDocument): CodeAction[] {
  const fixes = documents.safeFixes(document);
  return fixes.length > 0
    ? [{ title: 'Fix all sure typos', kind: CodeActionKind.SourceFixAll, edit: editor.workspaceEdit(document, fixes) }]
    : [];
}
