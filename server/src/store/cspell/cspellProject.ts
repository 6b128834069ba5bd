import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { foldersUpFrom } from '../folders';
import { remembered } from '../remembered';
import { matcherOf } from './globs';
import { languageOf, type Choice, type Layer } from './layer';
import { attempt, Loader, type Configuration } from './loader';
import { WORD_LIST_NAMES } from './locations';
import { mergeLayers, type MergedLayers } from './mergeLayers';
import { Setting } from './setting';
import { readEntries } from './wordLists';

/** Files that have the same settings get the same object. */
export type CspellSettings = Omit<MergedLayers, 'isEnabled' | 'ignoresPath'>;

export interface CspellOutcome {
  readonly settings: CspellSettings;
  readonly isChecked: boolean;
}

/** A watcher is told before a file is read or missed, and before a folder is searched. */
export interface Watcher {
  onFile(path: string): void;
  onFolder(path: string): void;
}

interface FolderFiles {
  readonly nearest: Configuration | undefined;
  readonly wordLists: readonly Configuration[];
}

/**
 * What other checkers' files say of one project's documents. Each file is read once, so make a new one when a file
 * changes.
 */
export class CspellProject {
  private readonly loader: Loader;
  private readonly fromEditor: Configuration[];
  private readonly folders = new Map<string, FolderFiles>();
  private readonly ids = new Map<Layer | Configuration, number>();
  private readonly merged = new Map<string, MergedLayers>();

  /** `root` is the workspace folder, and `editorSettings` the editor's `cSpell` section. */
  constructor(
    private readonly root: string | undefined,
    editorSettings?: Setting,
    private readonly watcher?: Watcher,
  ) {
    this.loader = new Loader(root, (path) => watcher?.onFile(path));
    this.fromEditor = editorSettings?.isSet
      ? [withoutSwitches(this.loader.configurationOf(editorSettings, root ?? homedir()))]
      : [];
  }

  /**
   * As in cSpell, the configuration nearest to the file is laid over the project's. A document without a path has the
   * project's.
   */
  outcomeFor(path: string | undefined, languageId: string): CspellOutcome {
    const configurations = this.configurationsFor(path && dirname(path));
    const general = configurations.flatMap(({ layers }) => layers);
    const forPath = [...general, ...general.flatMap(({ overrides }) => matching(overrides, path))];
    const language = { languageId, locales: languageOf(forPath).locales };
    const layers = [...forPath, ...forPath.flatMap(({ languageSettings }) => matching(languageSettings, language))];

    const key = [...configurations, ...layers].map((each) => this.idOf(each)).join();
    const settings = remembered(this.merged, key, () => this.merge(configurations, layers));
    return { settings, isChecked: settings.isEnabled && !(path && settings.ignoresPath(path)) };
  }

  /**
   * Gives a test for the paths that `ignorePaths` leaves out in a folder. Unlike `outcomeFor`, it loads no dictionary.
   */
  ignoredIn(folder: string): (path: string) => boolean {
    const globs = this.configurationsFor(folder).flatMap(({ layers }) => layers.flatMap((layer) => layer.ignorePaths));
    return attempt({ faults: [], notes: [] }, () => matcherOf(globs)) ?? (() => false);
  }

  private configurationsFor(folder: string | undefined): Configuration[] {
    const found = [this.root, folder].flatMap((each) => (each ? [this.filesFor(each)] : []));
    const fromFiles = found.flatMap(({ nearest, wordLists }) => [...wordLists, nearest ?? []].flat());
    return [...new Set([...this.fromEditor, ...fromFiles])];
  }

  private merge(configurations: readonly Configuration[], layers: readonly Layer[]): MergedLayers {
    const remarks = { faults: [], notes: [] };
    const merged = attempt(remarks, () => mergeLayers(layers, this.loader)) ?? mergeLayers([], this.loader);
    const all = [...configurations, merged, remarks];
    return {
      ...merged,
      faults: [...new Set(all.flatMap(({ faults }) => faults))],
      notes: [...new Set(all.flatMap(({ notes }) => notes))],
    };
  }

  private filesFor(folder: string): FolderFiles {
    let files: FolderFiles = { nearest: undefined, wordLists: [] };
    for (const each of this.folders.has(folder) ? [folder] : foldersUpFrom(folder).reverse()) {
      if (!this.folders.has(each)) this.watcher?.onFolder(each);
      files = this.folders.get(each) ?? {
        nearest: this.loader.configurationIn(each) ?? files.nearest,
        wordLists: [...files.wordLists, ...this.wordListsIn(each)],
      };
      this.folders.set(each, files);
    }
    return files;
  }

  private wordListsIn(folder: string): Configuration[] {
    return WORD_LIST_NAMES.map((name) => join(folder, name))
      .filter((path) => existsSync(path))
      .map((path) => {
        this.watcher?.onFile(path);
        const remarks = { faults: [], notes: [] };
        const words = attempt(remarks, () => readEntries(path));
        return {
          ...this.loader.configurationOf(new Setting({ words }, { name: path, lineOf: () => undefined }), folder),
          ...remarks,
        };
      });
  }

  private idOf(part: Layer | Configuration): number {
    return remembered(this.ids, part, () => this.ids.size);
  }
}

/** Someone who switches the cSpell extension off, or keeps it for another language, still wants Stet. */
function withoutSwitches(configuration: Configuration): Configuration {
  const layers = configuration.layers.map((layer) => ({
    ...layer,
    enabled: undefined,
    language: /\ben/i.test(layer.language ?? '') ? layer.language : undefined,
  }));
  return { ...configuration, layers };
}

function matching<Subject>(choices: readonly Choice<Subject>[], subject: Subject | undefined): Layer[] {
  return subject === undefined ? [] : choices.filter(({ matches }) => matches(subject)).map(({ layer }) => layer);
}
