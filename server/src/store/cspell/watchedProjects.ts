import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { remembered } from '../remembered';
import { WatchedFiles } from '../watchedFiles';
import { CspellProject, type CspellOutcome } from './cspellProject';
import { CONFIGURATION_NAMES, SETTINGS_FOLDERS, WORD_LIST_NAMES } from './locations';
import { Setting } from './setting';

/** Each change of the editor's settings makes a new project, so old ones have to go. */
const MAX_PROJECTS = 32;

/** The `cSpell` section that the editor sent. */
export const editorSetting = (section: unknown): Setting =>
  new Setting(section, { name: 'The cSpell settings', lineOf: () => undefined });

/** Keeps each workspace folder's cSpell configuration, and tells when one of its files changes, appears or goes. */
export class WatchedProjects {
  private readonly projects = new Map<string, CspellProject>();
  private readonly files = new WatchedFiles(() => this.changed());
  /**
   * A file may appear under dozens of names, so its folder is watched instead, and looked into only when that changes.
   */
  private readonly folders = new WatchedFiles(() => this.lookIntoFolders());
  private readonly namesByFolder = new Map<string, string>();

  constructor(private readonly onChange: () => void) {}

  outcomeFor(
    root: string | undefined,
    editorSection: unknown,
    path: string | undefined,
    languageId: string,
  ): CspellOutcome {
    const key = JSON.stringify([root, editorSection]);
    const make = (): CspellProject =>
      new CspellProject(root, editorSetting(editorSection), {
        onFile: (file) => this.files.get(file, () => undefined),
        onFolder: (folder) =>
          this.watchFolder(folder, (names) => this.namesByFolder.has(folder) || this.namesByFolder.set(folder, names)),
      });
    return remembered(this.projects, key, make, MAX_PROJECTS).outcomeFor(path, languageId);
  }

  /** Has everything read again when it is next asked for. */
  forget(): void {
    this.projects.clear();
    this.namesByFolder.clear();
    this.files.dropAll();
    this.folders.dropAll();
  }

  private changed(): void {
    this.forget();
    this.onChange();
  }

  private lookIntoFolders(): void {
    let differs = false;
    for (const [folder, known] of this.namesByFolder)
      this.watchFolder(folder, (names) => (differs ||= names !== known));
    if (differs) this.changed();
  }

  /** Gives `look` the names that the folder has, unless it is as it was at the last look. */
  private watchFolder(folder: string, look: (names: string) => unknown): void {
    let isNew = !this.namesByFolder.has(folder);
    for (const part of ['', ...SETTINGS_FOLDERS]) this.folders.get(join(folder, part), () => (isNew = true));
    if (isNew)
      look([...CONFIGURATION_NAMES, ...WORD_LIST_NAMES].filter((name) => existsSync(join(folder, name))).join());
  }
}
