import { statSync } from 'node:fs';
import { remembered } from './remembered';

const POLL_MS = 500;

/** A file's stamp changes whenever its content does, and when it is replaced, made or removed. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'missing';
  } catch {
    return 'out of reach';
  }
}

/**
 * Keeps what was read from a few files, and tells when any changes. It polls, because the system's watchers miss a file
 * whose folder does not exist yet, a link's target, and much on network drives.
 */
export class WatchedFiles {
  private readonly files = new Map<string, { stamp: string; value: unknown }>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: () => void) {}

  /** Calls `read` only if the file is new here or has changed. A path must always be read in the same way. */
  get<T>(path: string, read: () => T): T {
    this.timer ??= setInterval(() => this.dropChanged() && this.onChange(), POLL_MS).unref();
    return remembered(this.files, path, () => ({ stamp: stampOf(path), value: read() })).value as T;
  }

  /** Forgets the files that have changed, and tells whether there were any. */
  dropChanged(): boolean {
    const { size } = this.files;
    for (const [path, { stamp }] of this.files) if (stampOf(path) !== stamp) this.files.delete(path);
    return this.files.size < size;
  }

  dropAll(): void {
    this.files.clear();
  }
}
