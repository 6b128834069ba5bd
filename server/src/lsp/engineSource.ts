import { isDeepStrictEqual } from 'node:util';
import { createEngine, type Engine, type EngineOptions, type Habit, type ProjectTerm } from '../engine';
import { loadBundledModel, type Model } from '../store/bundledModel';
import type { ModelFiles } from '../store/modelFiles';
import type { WatchedProject } from '../store/terms/watchedTerms';

/** An engine, with what it was made for and what it was last given. */
interface SharedEngine {
  readonly engine: Engine;
  readonly options: Partial<EngineOptions>;
  readonly withHabits: boolean;
  readonly project: WatchedProject | undefined;
  habits: readonly Habit[];
  terms?: readonly ProjectTerm[];
}

/** Makes engines, and loads the model when the first is needed. A project's documents with equal options share one. */
export class EngineSource {
  /** Resolves when the model can be had without waiting for the disk. */
  readonly ready: Promise<void>;
  private readAhead: ModelFiles | undefined;
  private loaded: Model | undefined;
  private failed = false;
  /**
   * An engine holds caches and whole dictionaries, so it is kept only while a document uses it, or it is the latest.
   */
  private readonly byUri = new Map<string, SharedEngine>();
  private latest: SharedEngine | undefined;

  /** `modelFiles` is what was read ahead. */
  constructor(
    modelFiles: Promise<ModelFiles>,
    private readonly showError: (message: string) => void,
  ) {
    this.ready = modelFiles.then((files) => void (this.readAhead = files));
  }

  /** Undefined when it cannot be loaded. The user is told why once, however many documents ask. */
  get model(): Model | undefined {
    if (this.loaded || this.failed) return this.loaded;
    try {
      this.loaded = loadBundledModel(this.readAhead);
    } catch (error) {
      this.failed = true;
      this.showError(error instanceof Error ? error.message : String(error));
    }
    return this.loaded;
  }

  /**
   * Another engine has a document checked afresh, so equal options give the same one. Other habits or terms need no
   * other.
   */
  engineFor(
    uri: string,
    options: Partial<EngineOptions>,
    habits: readonly Habit[] | undefined,
    project?: WatchedProject,
  ): Engine | undefined {
    const { model } = this;
    if (!model) return undefined;
    const withHabits = habits !== undefined;
    const found = [...new Set([this.latest, ...this.byUri.values()])].find(
      (each) => each?.withHabits === withHabits && each.project === project && isDeepStrictEqual(each.options, options),
    );
    const shared = found ?? { engine: createEngine(model, options), options, withHabits, project, habits: [] };
    this.byUri.set(uri, (this.latest = shared));
    if (habits && !isDeepStrictEqual(shared.habits, habits)) shared.engine.useHabits((shared.habits = habits));
    if (project?.terms !== shared.terms) shared.engine.useProjectTerms((shared.terms = project?.terms) ?? []);
    return shared.engine;
  }

  release(uri: string): void {
    this.byUri.delete(uri);
  }

  /** Has a model that could not be loaded tried again. */
  retry(): void {
    this.failed = false;
    this.readAhead = undefined;
  }
}
