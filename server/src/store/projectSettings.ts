import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PERSONAL_SETTINGS } from '../../../shared/settings';
import { LANGUAGE_IDS, languageOf } from '../prose/languages';
import { attempt } from './cspell/loader';
import type { Setting } from './cspell/setting';
import { readSettingsFile } from './cspell/settingsFile';
import { nearestProjectWith, STET_FOLDER } from './projectFiles';
import { faultIn, overlaid, type ReadSettings, type Settings } from './settings';

const NAME = 'settings.json';

/** Gives what `read` makes of a file, and may remember it. */
export type FileCache = <T>(path: string, read: () => T) => T;

interface SettingsFile {
  readonly general: Partial<Settings>;
  readonly byLanguage: readonly (readonly [languageId: string, Partial<Settings>])[];
  readonly faults: readonly string[];
}

/**
 * Lays the nearest .stet/settings.json over the editor's settings. The file wins, so that a team gets the same findings
 * everywhere, but it cannot switch Stet on for someone who has switched it off.
 */
export function withProjectSettings(
  editor: ReadSettings,
  folder: string | undefined,
  languageId: string | undefined,
  cache: FileCache,
): ReadSettings {
  const fileAt = (path: string): SettingsFile | undefined => cache(path, () => readFile(path));
  const project = folder && nearestProjectWith(NAME, folder, (path) => fileAt(path) !== undefined);
  const file = project && fileAt(join(project, STET_FOLDER, NAME));
  if (!file) return editor;
  // Editors have different names for one language.
  const own = file.byLanguage
    .filter(([id]) => languageId && languageOf(id) === languageOf(languageId))
    .map(([, layer]) => layer);
  const off = editor.settings.enable ? {} : { enable: false };
  const { settings, complaints } = overlaid(editor.settings, file.general, ...own, off);
  return { settings, complaints: [...editor.complaints, ...file.faults, ...complaints] };
}

/** A part that is wrong is left out, and named among the faults with its line. */
function readFile(path: string): SettingsFile | undefined {
  if (!existsSync(path)) return undefined;
  const faults: string[] = [];
  const entriesOf = (read: () => Setting): [string, Setting][] =>
    attempt({ faults, notes: [] }, () => read().entries()) ?? [];

  function layerOf(entries: readonly [string, Setting][], isGeneral = false): Partial<Settings> {
    const sound = entries.filter(([name, setting]) => {
      const fault = PERSONAL_SETTINGS.includes(name)
        ? `The setting ${name} is each writer's own, so a project cannot give it.`
        : name === 'learnProjectTerms' && !isGeneral
          ? `The setting ${name} cannot be given for one language.`
          : faultIn(name, setting.value);
      if (fault) faults.push(setting.say(fault));
      return !fault;
    });
    return Object.fromEntries(sound.map(([name, { value }]) => [name, value]));
  }

  const entries = entriesOf(() => readSettingsFile(path));
  const general = layerOf(
    entries.filter(([name]) => name !== '$schema' && name !== 'languages'),
    true,
  );
  const languages = entries.flatMap(([name, setting]) => (name === 'languages' ? entriesOf(() => setting) : []));
  const byLanguage = languages.map(([id, setting]) => {
    if (!LANGUAGE_IDS.includes(id)) faults.push(setting.say(`Stet knows no language ${JSON.stringify(id)}.`));
    return [id, layerOf(entriesOf(() => setting))] as const;
  });
  return { general, byLanguage, faults };
}
