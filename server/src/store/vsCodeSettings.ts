import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isObject, Setting, type KeyPath } from './cspell/setting';
import { readSettingsFile } from './cspell/settingsFile';
import { readTextFile } from './textFile';

export function vsCodeSettingsPath(folder: string): string {
  return join(folder, '.vscode', 'settings.json');
}

/** A project's .vscode/settings.json, for when no editor is there to read it. */
export class VsCodeSettings {
  private readonly path: string;
  private readonly file: Setting | undefined;

  /** Throws if the file is broken, unless it has nothing for a spelling checker. */
  constructor(folder: string) {
    this.path = vsCodeSettingsPath(folder);
    const isOurs = existsSync(this.path) && /"(?:stet|cSpell)[."]/.test(readTextFile(this.path).text);
    this.file = isOurs ? readSettingsFile(this.path) : undefined;
  }

  /** Gives a section as the editor would, with the settings under `[language]` laid over the general ones. */
  section(name: string, languageId?: string): Setting {
    const scopes = this.file?.entries().filter(([key]) => key.startsWith('[') && key.includes(`[${languageId}]`)) ?? [];
    // One that names several languages gives way to one that names this alone.
    const ordered = scopes.sort(([a], [b]) => b.length - a.length).map(([, scope]) => scope);
    const settings = new Map(
      [...(this.file ? [this.file] : []), ...ordered].flatMap((scope) => settingsIn(scope, name)),
    );
    const lineOf = ([first, ...rest]: KeyPath): number | undefined => settings.get(String(first))?.lineOf(rest);
    return new Setting(Object.fromEntries([...settings].map(([key, { value }]) => [key, value])), {
      name: this.path,
      lineOf,
    });
  }
}

function settingsIn(scope: Setting, section: string): [string, Setting][] {
  return scope.entries().flatMap(([key, setting]): [string, Setting][] => {
    if (key === section && isObject(setting.value)) return setting.entries();
    return key.startsWith(`${section}.`) ? [[key.slice(section.length + 1), setting]] : [];
  });
}
