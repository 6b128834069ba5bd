import type { Habit } from '../engine';
import { updateEntries } from '../store/entryStore';
import { habitStore, withChoices } from '../store/habits';
import { isSameFile } from '../store/ignoredTexts';
import { followRenames, type Renamed } from '../store/renamedFiles';
import { storedOptions, type StoredOptions } from '../store/storedOptions';
import { DamagedStoreError, readStore, setAsideIfDamaged, userFolder, type Store, type Tell } from '../store/storeFile';
import { isWithin } from '../store/folders';
import { uncheckedFileStore } from '../store/uncheckedFiles';
import { WatchedFiles } from '../store/watchedFiles';

/** The server's view of the stores: read when first needed, and again when another window or program changes one. */
export class Stores {
  /** Anything read through this has the documents refreshed when its file changes. */
  readonly files = new WatchedFiles(() => this.changed());
  onChange: () => void = () => undefined;
  private workspaceFolders: readonly string[] = [];
  private stored: StoredOptions | undefined;
  /** Choices that the habits' file does not hold yet. They count at once, and still do if it cannot be written. */
  private unsaved: readonly Habit[] = [];
  private merged: readonly Habit[] | undefined;
  private saving: Promise<unknown> = Promise.resolve();
  private lastHabitsFault: string | undefined;

  constructor(private readonly tell: Tell) {}

  get folders(): readonly string[] {
    return this.workspaceFolders;
  }

  get current(): StoredOptions {
    return (this.stored ??= storedOptions(this.folders, (store) => this.contentOf(store)));
  }

  contentOf<T>(store: Store<T>): T {
    return this.files.get(store.path, () => this.read(store));
  }

  isUnchecked(path: string): boolean {
    return this.contentOf(uncheckedFileStore()).some(({ file }) => isSameFile(file, path));
  }

  /** Renames wait their turn, since a file may be renamed twice before the store's lock is free. */
  followRenames(renames: readonly Renamed[]): void {
    this.saving = this.saving.then(() =>
      this.write((tell) => followRenames(renames, (store) => this.read(store), tell)),
    );
  }

  get habits(): readonly Habit[] {
    return (this.merged ??=
      this.unsaved.length === 0 ? this.current.habits : withChoices(this.current.habits, this.unsaved));
  }

  useFolders(folders: readonly string[]): void {
    this.workspaceFolders = folders;
    this.changed();
  }

  reload(): void {
    this.files.dropAll();
    this.changed();
  }

  /** Runs a write, and tells whether it worked. The user is told why if it did not. */
  async write(work: (tell: Tell) => Promise<void>, onFault: Tell = this.tell): Promise<boolean> {
    try {
      await work(this.tell);
      return true;
    } catch (error) {
      onFault(error instanceof Error ? error.message : String(error));
      return false;
    } finally {
      if (this.files.dropChanged()) this.changed();
    }
  }

  /** The choices count at once. The file is written after the key that made them has been answered. */
  addChoices(choices: readonly Habit[]): void {
    this.unsaved = [...this.unsaved, ...choices];
    this.merged = undefined;
    this.saving = this.saving.then(() => new Promise(setImmediate)).then(() => this.saveChoices());
  }

  async forgetHabits(isForgotten: (habit: Habit) => boolean): Promise<boolean> {
    await this.saved();
    this.unsaved = this.unsaved.filter((habit) => !isForgotten(habit));
    this.changed();
    return this.write((tell) =>
      updateEntries(habitStore(), tell, (habits) => habits.filter((habit) => !isForgotten(habit))),
    );
  }

  async saved(): Promise<void> {
    await this.saving;
  }

  private async saveChoices(): Promise<void> {
    if (this.unsaved.length === 0) return;
    await this.write(
      async (tell) => {
        let count = 0;
        await updateEntries(habitStore(), tell, (habits) => {
          count = this.unsaved.length;
          return withChoices(habits, this.unsaved);
        });
        this.unsaved = this.unsaved.slice(count);
      },
      (fault) => {
        // The same fault would come back with every choice.
        if (fault !== this.lastHabitsFault) this.tell(fault);
        this.lastHabitsFault = fault;
      },
    );
  }

  private changed(): void {
    this.stored = undefined;
    this.merged = undefined;
    this.onChange();
  }

  private read<T>(store: Store<T>): T {
    try {
      return readStore(store);
    } catch (error) {
      // A workspace is changed only on request, so its damaged dictionary waits until a word is added.
      if (error instanceof DamagedStoreError && isWithin(userFolder(), store.path))
        void this.write((tell) => setAsideIfDamaged(store, tell));
      else this.tell(error instanceof Error ? error.message : String(error));
      return store.parse('');
    }
  }
}
