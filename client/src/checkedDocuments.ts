import { Disposable, languages, workspace, type TextDocument } from 'vscode';
import {
  State,
  TextDocumentSyncKind,
  type LanguageClient,
  type TextDocumentChangeRegistrationOptions,
} from 'vscode-languageclient/node';
import { activationEvents } from '../../package.json';
import { SETTINGS_SECTION } from '../../shared/settings';

const ON_LANGUAGE = 'onLanguage:';
/** Leaves out what cannot be edited, such as the old side of a diff. */
const SCHEMES = ['file', 'untitled', 'vscode-notebook-cell', 'vscode-remote', 'vscode-local', 'vscode-vfs'];
/** The language of the Source Control message box, whose scheme differs among versions of VS Code. */
export const MESSAGE_BOX = 'scminput';

/** The languages that are checked unasked. They are listed only in package.json, as activation events. */
const LISTED = activationEvents
  .filter((event) => event.startsWith(ON_LANGUAGE))
  .map((event) => event.slice(ON_LANGUAGE.length));

function selectorFor(language: string): { scheme?: string; language: string }[] {
  return language === MESSAGE_BOX ? [{ language }] : SCHEMES.map((scheme) => ({ scheme, language }));
}

export const LISTED_DOCUMENTS = LISTED.flatMap(selectorFor);

export function isListed({ languageId }: TextDocument): boolean {
  return LISTED.includes(languageId);
}

export function canBeChecked(document: TextDocument): boolean {
  return languages.match(selectorFor(document.languageId), document) > 0;
}

/**
 * Sends the server the documents of any other language that has its own `stet.enable`. A language is never taken back:
 * the server is told by its settings that it is off.
 */
export function followUnlistedLanguages(client: LanguageClient): Disposable {
  const followed = new Set<string>();

  function follow(): void {
    if (!client.isRunning()) return;
    const named = [undefined, ...(workspace.workspaceFolders ?? [])].flatMap(
      (folder) => workspace.getConfiguration(SETTINGS_SECTION, folder).inspect('enable')?.languageIds ?? [],
    );
    for (const language of named) {
      if (LISTED.includes(language) || followed.has(language)) continue;
      followed.add(language);
      const registerOptions: TextDocumentChangeRegistrationOptions = {
        documentSelector: selectorFor(language),
        syncKind: TextDocumentSyncKind.Incremental,
      };
      const registration = { id: `stet.${language}`, registerOptions };
      client.getFeature('textDocument/didOpen').register(registration);
      client.getFeature('textDocument/didChange').register(registration);
      client.getFeature('textDocument/didClose').register(registration);
      client.getFeature('textDocument/codeAction').register(registration);
      client.getFeature('textDocument/hover').register(registration);
    }
  }

  return Disposable.from(
    workspace.onDidChangeConfiguration(follow),
    // A restart drops every registration. The state changes before the client has greeted the server.
    client.onDidChangeState(({ newState }) => {
      followed.clear();
      if (newState === State.Running) void client.start().then(follow);
    }),
  );
}
