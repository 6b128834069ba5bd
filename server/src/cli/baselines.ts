import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { BASELINE_NAME, baselineStore, updateBaseline, type BaselineEntry } from '../store/baseline';
import { pathWithin } from '../store/folders';
import { nearestProjectWith } from '../store/projectFiles';
import { remembered } from '../store/remembered';
import { readStore } from '../store/storeFile';
import { rootOf } from './project';
import type { Row } from './reports/rows';
import { counted, tell } from './terminal';

const CONTEXT_WORDS = 2;
const WORD = /[\p{L}\p{M}\p{N}]+/gu;

/** An entry with this key stands for a finding with the same key. A false key matches nothing. */
type KeyOf = (entry: BaselineEntry) => string | false;
const IN_SAME_WORDS: KeyOf = ({ text, before, after }) => `${text}\n${before}\n${after}`;
/** The later keys let an entry survive when its line is edited or wrapped anew. */
const KEYS: readonly KeyOf[] = [
  IN_SAME_WORDS,
  ({ text, before }) => before !== '' && `${text}\n${before.split(' ').at(-1)}`,
  ({ text, after }) => after !== '' && `${text}\n${after.split(' ')[0]}`,
];

function entryOf(file: string, { finding, before, after }: Row): BaselineEntry {
  return {
    file,
    text: finding.typed.replace(/\s+/g, ' '),
    before: (before.match(WORD) ?? []).slice(-CONTEXT_WORDS).join(' '),
    after: (after.match(WORD) ?? []).slice(0, CONTEXT_WORDS).join(' '),
  };
}

function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) remembered(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** One project's baseline during a run. Each entry excuses one finding. */
class Baseline {
  /** The findings of the files that were checked, as entries. Those in `fresh` had none. */
  private readonly found = new Map<string, readonly BaselineEntry[]>();
  private readonly fresh = new Set<BaselineEntry>();
  private readonly used = new Set<BaselineEntry>();
  private readonly byFile: Map<string, BaselineEntry[]>;
  /** The entries of files that are gone, by their text. They may turn up in a file that was renamed. */
  private readonly orphans: Map<string, BaselineEntry[]>;
  /** The files that are gone from the folders which the run covers. */
  private readonly gone: Set<string>;

  constructor(
    readonly project: string,
    args: readonly string[],
  ) {
    this.byFile = groupBy(readStore(baselineStore(project)), ({ file }) => file);
    const missing = [...this.byFile].filter(([file]) => !existsSync(join(project, file)));
    this.orphans = groupBy(
      missing.flatMap(([, entries]) => entries),
      ({ text }) => text,
    );
    const isCovered = (file: string): boolean =>
      args.some((argument) => pathWithin(resolve(argument), join(project, file)) !== undefined);
    this.gone = new Set(missing.map(([file]) => file).filter(isCovered));
  }

  newAmong(path: string, rows: readonly Row[]): Row[] {
    const file = pathWithin(this.project, path) ?? path;
    const found = rows.map((row) => entryOf(file, row));
    let left = found;
    for (const keyOf of KEYS) left = this.unmatched(left, this.byFile.get(file) ?? [], keyOf);
    const texts = this.byFile.has(file) ? [] : [...new Set(left.map(({ text }) => text))];
    const orphans = texts.flatMap((text) => this.orphans.get(text) ?? []);
    for (const entry of this.unmatched(left, orphans, IN_SAME_WORDS)) this.fresh.add(entry);
    this.found.set(file, found);
    return rows.filter((_, index) => this.fresh.has(found[index]));
  }

  /** Only a file that was checked, or is gone, can show an entry to be stale. */
  stale(): BaselineEntry[] {
    return [...this.byFile.values()].flat().filter((entry) => this.isJudged(entry) && !this.used.has(entry));
  }

  /** Keeps the entries of the files that the run did not cover. */
  async save(addsNew: boolean): Promise<void> {
    const found = [...this.found.values()].flat().filter((entry) => addsNew || !this.fresh.has(entry));
    let total = 0;
    await updateBaseline(this.project, tell, (old) => {
      const entries = [...old.filter((entry) => !this.isJudged(entry)), ...found];
      total = entries.length;
      return entries;
    });
    const changes = `${addsNew ? this.fresh.size : 0} added, ${this.stale().length} removed`;
    tell(`${relative('.', baselineStore(this.project).path)} holds ${counted(total, 'typo')}: ${changes}.`);
  }

  private isJudged({ file }: BaselineEntry): boolean {
    return this.found.has(file) || this.gone.has(file);
  }

  private unmatched(found: BaselineEntry[], entries: readonly BaselineEntry[], keyOf: KeyOf): BaselineEntry[] {
    const free = groupBy(
      entries.filter((entry) => !this.used.has(entry)),
      keyOf,
    );
    return found.filter((each) => {
      const key = keyOf(each);
      const match = key && free.get(key)?.pop();
      if (match) this.used.add(match);
      return !match;
    });
  }
}

/** The baselines that a run meets. A file belongs to the nearest one above it. */
export class Baselines {
  private readonly byProject = new Map<string, Baseline>();
  private readonly byFolder = new Map<string, Baseline | undefined>();

  /** With `startsNew`, a project that has no baseline gets an empty one. Throws if a baseline cannot be read. */
  constructor(
    private readonly args: readonly string[],
    private readonly startsNew = false,
  ) {
    for (const argument of args) this.of(nearestProjectWith(BASELINE_NAME, resolve(argument)));
  }

  /** Gives the findings of one file that have no entry. `path` is absolute. */
  newAmong(path: string, rows: readonly Row[]): readonly Row[] {
    const folder = dirname(path);
    const baseline = remembered(this.byFolder, folder, () =>
      this.of(nearestProjectWith(BASELINE_NAME, folder) ?? (this.startsNew ? rootOf(folder) : undefined)),
    );
    return baseline?.newAmong(path, rows) ?? rows;
  }

  /** Their paths are from the current folder. */
  stale(): BaselineEntry[] {
    return [...this.byProject.values()].flatMap((baseline) =>
      baseline.stale().map((entry) => ({ ...entry, file: relative('.', join(baseline.project, entry.file)) })),
    );
  }

  async save(addsNew: boolean): Promise<void> {
    if (this.byProject.size === 0) tell('There is no baseline to write.');
    for (const baseline of this.byProject.values()) await baseline.save(addsNew);
  }

  private of(project: string | undefined): Baseline | undefined {
    if (project === undefined) return undefined;
    return remembered(this.byProject, project, () => new Baseline(project, this.args));
  }
}
