import { ConfigurationTarget, window, workspace, type TextDocument } from 'vscode';
import type { ConfigurationParams } from 'vscode-languageclient';
import { SETTINGS_SECTION } from '../../shared/settings';

/** The language client looks settings up by URI alone, which misses those given for a language, as `"[markdown]"`. */
export function settingsByLanguage({ items }: ConfigurationParams): unknown[] {
  return items.map(({ scopeUri, section }) => {
    const document = workspace.textDocuments.find(({ uri }) => uri.toString() === scopeUri);
    return workspace.getConfiguration(undefined, document).get(section ?? '') ?? null;
  });
}

/** A value that is not true or false means the default, as it does to the server. */
export function isOn(name: 'enable' | 'autoCorrect', document: TextDocument | undefined): boolean {
  const section = workspace.getConfiguration(SETTINGS_SECTION, document);
  const value = section.get(name);
  return typeof value === 'boolean' ? value : section.inspect(name)?.defaultValue === true;
}

/** Writes where the value in force comes from, since a write to a wider scope would seem to do nothing. */
export async function toggleAutoCorrect(): Promise<void> {
  const document = window.activeTextEditor?.document;
  const section = workspace.getConfiguration(SETTINGS_SECTION, document);
  const values = section.inspect('autoCorrect');
  const { Global, Workspace, WorkspaceFolder } = ConfigurationTarget;
  const scopes = [
    [values?.workspaceFolderLanguageValue, WorkspaceFolder, true],
    [values?.workspaceLanguageValue, Workspace, true],
    [values?.globalLanguageValue, Global, true],
    [values?.workspaceFolderValue, WorkspaceFolder, false],
    [values?.workspaceValue, Workspace, false],
  ] as const;
  const [, target, forLanguage] = scopes.find(([value]) => value !== undefined) ?? [undefined, Global, false];
  await section.update('autoCorrect', !isOn('autoCorrect', document), target, forLanguage);
}
