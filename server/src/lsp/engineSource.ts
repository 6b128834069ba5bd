import { isDeepStrictEqual } from 'node:util';
import { createEngine, type Engine } from '../engine';
import { loadBundledModel, type Model } from '../store/bundledModel';
import { addWord, readWords, userDictionaryPath } from '../store/userDictionary';

/** Makes the engine from the model and the user's dictionary when a document first needs it. */
export class EngineSource {
  private model: Model | undefined;
  private engine: Engine | undefined;
  private userWords: readonly string[] = [];
  private loaded = false;

  constructor(private readonly showError: (message: string) => void) {}

  /** Undefined when the model cannot be loaded. The user is told why once, however many documents ask. */
  current(): Engine | undefined {
    if (!this.loaded) {
      this.loaded = true;
      this.model ??= this.attempt(loadBundledModel);
      const userWords = this.attempt(() => readWords(userDictionaryPath())) ?? [];
      // A new engine has every open document checked again.
      if (!isDeepStrictEqual(userWords, this.userWords)) this.engine = undefined;
      this.userWords = userWords;
      this.engine ??= this.attempt(() => this.model && createEngine(this.model, { userWords }));
    }
    return this.engine;
  }

  /** Has the dictionary read again, and the model too if it could not be loaded. */
  reload(): void {
    this.loaded = false;
  }

  addWord(word: string): void {
    this.attempt(() => {
      addWord(userDictionaryPath(), word);
      this.reload();
    });
  }

  private attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.showError(error instanceof Error ? error.message : String(error));
      return undefined;
    }
  }
}
