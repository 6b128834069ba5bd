import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { FileError, readTextFile } from '../textFile';
import { readLayer, type Layer } from './layer';
import { CONFIGURATION_NAMES, isCode, resolvePath, SETTINGS_FOLDERS, type Base } from './locations';
import { fileAt, findInPackages, mayNamePackage } from './packages';
import type { Setting } from './setting';
import { readSettingsFile } from './settingsFile';

/** Messages for the user. A fault is theirs to mend; a note tells of something sound that Stet does not use. */
export interface Remarks {
  readonly faults: string[];
  readonly notes: string[];
}

export interface Configuration extends Remarks {
  /** The layers of the files that it imports come before its own. */
  readonly layers: Layer[];
}

const MAX_IMPORT_DEPTH = 50;

/** Does the work, and turns what it throws into a fault. */
export function attempt<T>(remarks: Remarks, work: () => T, at?: Setting): T | undefined {
  try {
    return work();
  } catch (error) {
    const { message } = error as Error;
    remarks.faults.push(at ? at.say(message) : message);
    return undefined;
  }
}

/** Finds and reads cSpell's configuration files. It never writes one, and never runs one. */
export class Loader {
  constructor(
    private readonly root: string | undefined,
    private readonly onRead: (path: string) => void,
  ) {}

  /** The folder's own configuration, if it has one. */
  configurationIn(folder: string): Configuration | undefined {
    const path = CONFIGURATION_NAMES.map((name) => join(folder, name)).find(
      (each) => existsSync(each) && this.configures(each),
    );
    if (path === undefined) return undefined;
    const configuration: Configuration = { layers: [], faults: [], notes: [] };
    this.addFile(configuration, path, new Set(), 0);
    return configuration;
  }

  /** Reads the editor's `cSpell` settings, whose paths are taken from `folder`. */
  configurationOf(settings: Setting, folder: string): Configuration {
    const configuration: Configuration = { layers: [], faults: [], notes: [] };
    attempt(configuration, () => this.add(configuration, settings, { folder, root: folder }, folder, new Set(), 0));
    return configuration;
  }

  /** The file that a setting names. If there is none, a remark says why. */
  locate(setting: Setting, base: Base, remarks: Remarks): string | undefined {
    const written = setting.text();
    const path = resolvePath(written, base);
    if (path === undefined)
      return void remarks.notes.push(setting.say(`${written} is left out, as Stet reads only local files.`));
    this.onRead(path);
    const isPackage = mayNamePackage(written);
    const file = fileAt(path) ?? (isPackage ? findInPackages(written, base.folder) : undefined);
    if (file !== undefined) {
      this.onRead(file);
      return file;
    }
    // The environment may hold secrets, and the message may go to a public log.
    const shown = written.includes('${env:') ? written : path;
    if (isPackage) remarks.notes.push(setting.say(`${written} is left out, as it is not installed.`));
    else remarks.faults.push(setting.say(`there is no file ${shown}.`));
    return undefined;
  }

  private configures(path: string): boolean {
    if (basename(path) !== 'package.json') return true;
    this.onRead(path);
    let text = '';
    try {
      text = readTextFile(path).text;
      return text.includes('"cspell"') && 'cspell' in JSON.parse(text);
    } catch {
      // A broken package.json concerns us only if it is meant to hold settings.
      return /"cspell"\s*:\s*\{/.test(text);
    }
  }

  private addFile(configuration: Configuration, path: string, seen: Set<string>, depth: number): void {
    if (seen.has(path)) return;
    seen.add(path);
    this.onRead(path);
    if (isCode(path))
      return void configuration.notes.push(`${path} is left out, as Stet never runs a configuration that is code.`);
    attempt(configuration, () => {
      if (depth > MAX_IMPORT_DEPTH)
        throw new FileError(`${path}: imports are nested more than ${MAX_IMPORT_DEPTH} deep.`);
      const file = readSettingsFile(path);
      const folder = dirname(path);
      const globRoot = SETTINGS_FOLDERS.includes(basename(folder)) ? dirname(folder) : folder;
      const settings = basename(path) === 'package.json' ? file.get('cspell') : file;
      this.add(configuration, settings, { folder, root: this.root ?? globRoot }, globRoot, seen, depth);
    });
  }

  private add(
    configuration: Configuration,
    settings: Setting,
    base: Base,
    globRoot: string,
    seen: Set<string>,
    depth: number,
  ): void {
    const layer = readLayer(settings, base, globRoot);
    for (const imported of settings.get('import').oneOrList()) {
      const path = this.locate(imported, base, configuration);
      if (path !== undefined) this.addFile(configuration, path, seen, depth + 1);
    }
    configuration.layers.push(layer);
  }
}
