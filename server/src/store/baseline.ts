import { join } from 'node:path';
import { entryStore, updateEntries } from './entryStore';
import { refuseLinkOut, STET_FOLDER } from './projectFiles';
import type { Store, Tell } from './storeFile';

export const BASELINE_NAME = 'baseline.json';
const FIELDS = ['file', 'text', 'before', 'after'] as const;

/** A finding that a project has put up with. It holds no line number, so that it survives when lines move. */
export interface BaselineEntry {
  /** The path from the project's folder, with slashes. */
  readonly file: string;
  readonly text: string;
  /** These are the nearest words on either side, within the line. */
  readonly before: string;
  readonly after: string;
}

export function baselineStore(project: string): Store<BaselineEntry[]> {
  return entryStore<BaselineEntry>(
    BASELINE_NAME,
    (entry) => FIELDS.every((field) => typeof entry[field] === 'string'),
    join(project, STET_FOLDER),
  );
}

/** The entries are sorted by their content, so that moving a line does not change the file. */
export async function updateBaseline(
  project: string,
  tell: Tell,
  change: (entries: BaselineEntry[]) => readonly BaselineEntry[],
): Promise<void> {
  const store = baselineStore(project);
  refuseLinkOut(project, store.path);
  await updateEntries(store, tell, (entries) => change(entries).toSorted(byContent));
}

function byContent(a: BaselineEntry, b: BaselineEntry): number {
  const field = FIELDS.find((each) => a[each] !== b[each]);
  return field === undefined ? 0 : a[field] < b[field] ? -1 : 1;
}
