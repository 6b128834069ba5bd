import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CSPELL_SECTION, SETTINGS_SECTION } from '../../../shared/settings';
import type { Surroundings } from '../document/safety/safeFixes';
import type { EngineOptions, Habit, ProjectTerm } from '../engine';
import { engineOptionsOf, overlaid, readSettings, type ReadSettings, type Settings } from '../store/settings';
import { CspellProject, type CspellSettings } from '../store/cspell/cspellProject';
import { withCspell } from '../store/cspell/engineOptions';
import { attempt, type Remarks } from '../store/cspell/loader';
import { foldersUpFrom, isRepository, isWithin, pathWithin } from '../store/folders';
import { STET_FOLDER } from '../store/projectFiles';
import { withProjectSettings, type FileCache } from '../store/projectSettings';
import { ProjectTexts } from '../store/projectTexts';
import { remembered } from '../store/remembered';
import { storedOptions, type StoredOptions } from '../store/storedOptions';
import { readStore, userFolder } from '../store/storeFile';
import { VsCodeSettings, vsCodeSettingsPath } from '../store/vsCodeSettings';

const MAX_PROJECT_FILES = 50_000;

/** The terms for the files in each folder. The folders of one project have the same array. */
export type TermsByFolder = ReadonlyMap<string, readonly ProjectTerm[]>;

/** All that decides a file's findings. Files that have the same settings get the same `options`. */
export interface FileSetup extends Remarks {
  /** The path is absolute, or undefined for text that stands for no file. */
  readonly path: string | undefined;
  readonly isChecked: boolean;
  readonly settings: Settings;
  readonly options: Partial<EngineOptions>;
  readonly habits: readonly Habit[];
  readonly terms?: readonly ProjectTerm[];
  readonly ignoredPatterns: readonly RegExp[];
  readonly ignoredTexts: readonly string[];
  readonly surroundings: Surroundings;
}

export const cacheIn =
  (files: Map<string, unknown>): FileCache =>
  <T>(path: string, read: () => T) =>
    remembered(files, path, read) as T;

/** A folder's configuration, as the editor would have it with that folder open. */
class Project {
  private readonly remarks: Remarks = { faults: [], notes: [] };
  private readonly vsCode: VsCodeSettings | undefined;
  private readonly stored: StoredOptions;
  private readonly cspell: CspellProject;
  private readonly files: ProjectTexts;
  private readonly byLanguage = new Map<string, ReadSettings>();
  private readonly settingsFiles = new Map<string, unknown>();
  private readonly options = new Map<CspellSettings, Map<string, Partial<EngineOptions>>>();

  constructor(
    private readonly root: string,
    private readonly flags: Partial<Settings>,
    isImpersonal: boolean,
  ) {
    this.files = new ProjectTexts(root, MAX_PROJECT_FILES);
    this.vsCode = attempt(this.remarks, () => new VsCodeSettings(root));
    this.stored = storedOptions([root], (store) => {
      const isLeftOut = isImpersonal && isWithin(userFolder(), store.path);
      return (isLeftOut ? undefined : attempt(this.remarks, () => readStore(store))) ?? store.parse('');
    });
    this.cspell = new CspellProject(
      root,
      attempt(this.remarks, () => this.vsCode?.section(CSPELL_SECTION)),
    );
  }

  setupFor(path: string | undefined, languageId: string): FileSetup {
    const { settings, complaints } = this.settingsFor(path, languageId);
    const { settings: cspell, isChecked } = this.cspell.outcomeFor(path, languageId);
    return {
      path,
      isChecked: isChecked && settings.enable,
      settings,
      options: this.optionsFor(settings, cspell),
      habits: settings.learnHabits ? this.stored.habits : [],
      ignoredPatterns: cspell.ignoredPatterns,
      ignoredTexts: path === undefined ? [] : this.stored.ignoredIn(path),
      surroundings:
        path === undefined
          ? {}
          : { path: pathWithin(this.root, path), otherTexts: () => this.files.textsBesides(path) },
      faults: [...this.remarks.faults, ...complaints, ...cspell.faults],
      notes: cspell.notes,
    };
  }

  /** The flags win over .stet/settings.json, which wins over .vscode/settings.json. */
  private settingsFor(path: string | undefined, languageId: string): ReadSettings {
    const editor = remembered(this.byLanguage, languageId, () => {
      const section = attempt(this.remarks, () => this.vsCode?.section(SETTINGS_SECTION, languageId).value as Settings);
      // A value that a flag replaces is not complained of.
      const { settings, complaints } = readSettings({ ...section, ...this.flags, kinds: section?.kinds });
      return { settings, complaints: complaints.map((each) => `${vsCodeSettingsPath(this.root)}: ${each}`) };
    });
    const folder = path === undefined ? process.cwd() : dirname(path);
    const { settings, complaints } = withProjectSettings(editor, folder, languageId, cacheIn(this.settingsFiles), path);
    return { settings: overlaid(settings, this.flags).settings, complaints };
  }

  private optionsFor(settings: Settings, cspell: CspellSettings): Partial<EngineOptions> {
    const own = engineOptionsOf(settings);
    const bySettings = remembered(this.options, cspell, () => new Map<string, Partial<EngineOptions>>());
    return remembered(bySettings, JSON.stringify(own), () => withCspell({ ...own, ...this.stored.options }, cspell));
  }
}

/** Finds the project that each file belongs to. */
export class Projects {
  private readonly byRoot = new Map<string, Project>();
  private readonly roots = new Map<string, string>();

  /** `flags` are the settings given on the command line. */
  constructor(
    private readonly flags: Partial<Settings>,
    private readonly terms: TermsByFolder = new Map(),
    private readonly isImpersonal = false,
  ) {}

  /** `path` is absolute. Text without one belongs to the current folder. */
  setupFor(path: string | undefined, languageId: string): FileSetup {
    const folder = path === undefined ? process.cwd() : dirname(path);
    const root = remembered(this.roots, folder, () => rootOf(folder));
    const project = remembered(this.byRoot, root, () => new Project(root, this.flags, this.isImpersonal));
    return { ...project.setupFor(path, languageId), terms: this.terms.get(folder) };
  }
}

/**
 * The folder that the user would open in the editor: the repository, or one with settings that the command is run in.
 */
export function rootOf(folder: string): string {
  const holdsCwd = (each: string): boolean => pathWithin(each, process.cwd()) !== undefined;
  const hasSettings = (each: string): boolean =>
    existsSync(join(each, STET_FOLDER)) || existsSync(vsCodeSettingsPath(each));
  const folders = foldersUpFrom(folder);
  const root =
    folders.find((each) => isRepository(each) || (holdsCwd(each) && hasSettings(each))) ?? folders.find(hasSettings);
  return root ?? (folders.includes(process.cwd()) ? process.cwd() : folder);
}
