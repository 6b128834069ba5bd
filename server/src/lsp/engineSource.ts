import { isDeepStrictEqual } from 'node:util';
import { createEngine, type Engine, type EngineOptions, type Habit } from '../engine';
import { loadBundledModel, type Model } from '../store/bundledModel';
import type { ModelFiles } from '../store/modelFiles';

/** Each engine keeps a cache of corrections, so only the latest used are kept for new documents. */
const MAX_ENGINES = 16;
const NO_HABITS: readonly Habit[] = [];

interface SharedEngine {
  readonly options: Partial<EngineOptions>;
  readonly withHabits: boolean;
  readonly engine: Engine;
}

/** Makes engines, and loads the model when the first is needed. Documents with equal options share one. */
export class EngineSource {
  /** Resolves when the model can be had without waiting for the disk. */
  readonly ready: Promise<void>;
  private readAhead: ModelFiles | undefined;
  private loaded: Model | undefined;
  private failed = false;
  private shared: SharedEngine[] = [];
  private readonly habitsInUse = new WeakMap<Engine, readonly Habit[]>();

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

  /** Another engine has a document checked afresh, so equal options give the same one. Other habits need no other. */
  engineFor(options: Partial<EngineOptions>, habits: readonly Habit[] | undefined): Engine | undefined {
    const { model } = this;
    if (!model) return undefined;
    const withHabits = habits !== undefined;
    const found = this.shared.find(
      (each) => each.withHabits === withHabits && isDeepStrictEqual(each.options, options),
    );
    const engine = found?.engine ?? createEngine(model, options);
    this.shared = [{ options, withHabits, engine }, ...this.shared.filter((each) => each !== found)].slice(
      0,
      MAX_ENGINES,
    );
    if (habits && !isDeepStrictEqual(this.habitsInUse.get(engine) ?? NO_HABITS, habits)) engine.useHabits(habits);
    this.habitsInUse.set(engine, habits ?? NO_HABITS);
    return engine;
  }

  /** Has a model that could not be loaded tried again. */
  retry(): void {
    this.failed = false;
    this.readAhead = undefined;
  }
}
