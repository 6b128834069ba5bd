import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PERSONAL_SETTINGS, SETTINGS_VERSION } from '../../../shared/settings';
import { LANGUAGE_IDS, languageOf } from '../prose/languages';
import { matcherOf } from './cspell/globs';
import { attempt } from './cspell/loader';
import type { Setting } from './cspell/setting';
import { readSettingsFile } from './cspell/settingsFile';
import { nearestProjectWith, STET_FOLDER } from './projectFiles';
import { faultIn, overlaid, type ReadSettings, type Settings } from './settings';
import { FileError } from './textFile';

const NAME = 'settings.json';
/** The keys that only this file has, beside the settings that editors have too. */
const FILE_KEYS = ['$schema', 'version', 'exclude', 'languages'];

/** Gives what `read` makes of a file, and may remember it. */
export type FileCache = <T>(path: string, read: () => T) => T;

interface SettingsFile {
  readonly general: Partial<Settings>;
  readonly byLanguage: readonly (readonly [languageId: string, Partial<Settings>])[];
  readonly isExcluded: ((path: string) => boolean) | undefined;
  readonly faults: readonly string[];
}

/**
 * Lays the nearest .stet/settings.json over the editor's settings. The file wins, so that a team gets the same findings
 * everywhere, but it cannot switch Stet on for someone who has switched it off. `path` is that of the file in
 * `folder` which the settings are for, if there is one.
 */
export function withProjectSettings(
  editor: ReadSettings,
  folder: string | undefined,
  languageId: string | undefined,
  cache: FileCache,
  path?: string,
): ReadSettings {
  const fileAt = (each: string): SettingsFile | undefined => cache(each, () => readFile(each));
  const project = folder && nearestProjectWith(NAME, folder, (each) => fileAt(each) !== undefined);
  const file = project && fileAt(join(project, STET_FOLDER, NAME));
  if (!file) return editor;
  // Editors have different names for one language.
  const own = file.byLanguage
    .filter(([id]) => languageId && languageOf(id) === languageOf(languageId))
    .map(([, layer]) => layer);
  const isOff = !editor.settings.enable || (path !== undefined && file.isExcluded?.(path));
  const { settings, complaints } = overlaid(editor.settings, file.general, ...own, isOff ? { enable: false } : {});
  return { settings, complaints: [...editor.complaints, ...file.faults, ...complaints] };
}

/** A part that is wrong is left out, and named among the faults with its line. */
function readFile(path: string): SettingsFile | undefined {
  if (!existsSync(path)) return undefined;
  const faults: string[] = [];
  const tried = <T>(read: () => T): T | undefined => attempt({ faults, notes: [] }, read);

  function layerOf(entries: readonly [string, Setting][], isGeneral: boolean): Partial<Settings> {
    const sound = entries.filter(([name, setting]) => {
      const fault = placeFault(name, isGeneral) ?? faultIn(name, setting.value);
      if (fault) faults.push(setting.say(fault));
      return !fault;
    });
    return Object.fromEntries(sound.map(([name, { value }]) => [name, value]));
  }

  const root = tried(() => ofKnownVersion(readSettingsFile(path)));
  const general = layerOf(root?.entries().filter(([name]) => !FILE_KEYS.includes(name)) ?? [], true);
  const byLanguage = (tried(() => root?.get('languages').entries()) ?? []).flatMap(([id, setting]) => {
    if (LANGUAGE_IDS.includes(id)) return [[id, layerOf(tried(() => setting.entries()) ?? [], false)] as const];
    faults.push(setting.say(`Stet knows no language ${JSON.stringify(id)}.`));
    return [];
  });
  const globs = tried(() => root?.get('exclude').texts()) ?? [];
  const isExcluded = tried(() => matcherOf(globs.map((glob) => ({ glob, root: dirname(dirname(path)) }))));
  return { general, byLanguage, isExcluded, faults };
}

function ofKnownVersion(root: Setting): Setting {
  const version = root.get('version');
  if (!version.isSet || version.value === SETTINGS_VERSION) return root;
  const isNewer = typeof version.value === 'number' && version.value > SETTINGS_VERSION;
  throw new FileError(
    version.say(isNewer ? 'These settings need a newer version of Stet.' : `The version must be ${SETTINGS_VERSION}.`),
  );
}

/** Says why a setting cannot stand where it does, if it cannot. */
function placeFault(name: string, isGeneral: boolean): string | undefined {
  if (PERSONAL_SETTINGS.includes(name)) return `The setting ${name} is each writer's own, so a project cannot give it.`;
  if (!isGeneral && (name === 'learnProjectTerms' || name === 'exclude'))
    return `The setting ${name} cannot be given for one language.`;
  return undefined;
}
