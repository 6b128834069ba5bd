import { ConfigurationTarget, workspace, type TextDocument } from 'vscode';
import type { ConfigurationParams } from 'vscode-languageclient';
import { SETTINGS_SECTION } from '../../shared/settings';
import { isListed } from './checkedDocuments';

type Switch = 'enable' | 'autoCorrect';

/** The language client looks settings up by URI alone, which misses those given for a language, as `"[markdown]"`. */
export function settingsByLanguage({ items }: ConfigurationParams): unknown[] {
  return items.map(({ scopeUri, section }) => {
    const document = workspace.textDocuments.find(({ uri }) => uri.toString() === scopeUri);
    const settings = workspace.getConfiguration(undefined, document).get<object>(section ?? '') ?? null;
    return section === SETTINGS_SECTION && document && !isEnabled(document) ? { ...settings, enable: false } : settings;
  });
}

/** A value that is not true or false means the default, as it does to the server. */
export function isOn(name: Switch, document: TextDocument | undefined): boolean {
  const section = workspace.getConfiguration(SETTINGS_SECTION, document);
  const value = section.get(name);
  return typeof value === 'boolean' ? value : section.inspect(name)?.defaultValue === true;
}

/** A language that is not listed must be switched on by name. */
export function isEnabled(document: TextDocument): boolean {
  return (
    isOn('enable', document) &&
    (isListed(document) || scopesOf('enable', document).some(({ forLanguage }) => forLanguage))
  );
}

/** Writes where the value in force comes from, since a write to a wider scope would seem to do nothing. */
export async function toggleAutoCorrect(document: TextDocument | undefined): Promise<void> {
  const { target = ConfigurationTarget.Global, forLanguage = false } = scopesOf('autoCorrect', document).at(0) ?? {};
  const section = workspace.getConfiguration(SETTINGS_SECTION, document);
  await section.update('autoCorrect', !isOn('autoCorrect', document), target, forLanguage);
}

export async function toggleLanguage(document: TextDocument): Promise<void> {
  const target = scopesOf('enable', document).find(({ forLanguage }) => forLanguage)?.target;
  const section = workspace.getConfiguration(SETTINGS_SECTION, document);
  await section.update('enable', !isEnabled(document), target ?? ConfigurationTarget.Global, true);
}

/** The places that give the setting a value for the document, the one in force first. */
function scopesOf(
  name: Switch,
  document: TextDocument | undefined,
): { target: ConfigurationTarget; forLanguage: boolean }[] {
  const values = workspace.getConfiguration(SETTINGS_SECTION, document).inspect(name);
  const { Global, Workspace, WorkspaceFolder } = ConfigurationTarget;
  const scopes = [
    [values?.workspaceFolderLanguageValue, WorkspaceFolder, true],
    [values?.workspaceLanguageValue, Workspace, true],
    [values?.globalLanguageValue, Global, true],
    [values?.workspaceFolderValue, WorkspaceFolder, false],
    [values?.workspaceValue, Workspace, false],
  ] as const;
  return scopes.filter(([value]) => value !== undefined).map(([, target, forLanguage]) => ({ target, forLanguage }));
}
