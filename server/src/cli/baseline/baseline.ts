import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { baselineStore, updateBaseline, type BaselineEntry } from '../../store/baseline';
import { isWithin, pathWithin } from '../../store/folders';
import { remembered } from '../../store/remembered';
import { readStore } from '../../store/storeFile';
import { readTextFile } from '../../store/textFile';
import { groupBy } from '../../text/groupBy';
import type { Row } from '../reports/rows';
import { counted, tell } from '../terminal';
import { foundIn, holderOf, IN_SAME_WORDS, MATCHES, type Found, type Match } from './entries';

interface CheckedFile {
  readonly found: readonly Found[];
  /** The findings that no entry excuses. */
  readonly fresh: ReadonlySet<Found>;
  /** The entries that excuse the rest. */
  readonly used: readonly BaselineEntry[];
}

/** One project's baseline during a run. Each entry excuses one finding. */
export class Baseline {
  private readonly byFile: Map<string, BaselineEntry[]>;
  private readonly byText: Map<string, BaselineEntry[]>;
  /** The files that are gone from the folders which the run covers. */
  private readonly gone: Set<string>;
  private readonly checked = new Map<string, CheckedFile>();
  private readonly used = new Set<BaselineEntry>();
  private readonly holders = new Map<string, (entry: BaselineEntry) => boolean>();

  /** `covered` holds the files and folders that the run goes through in full. */
  constructor(
    readonly project: string,
    covered: readonly string[],
  ) {
    const entries = readStore(baselineStore(project));
    this.byFile = groupBy(entries, ({ file }) => file);
    this.byText = groupBy(entries, ({ text }) => text);
    const isGone = (path: string): boolean =>
      !existsSync(path) && covered.some((each) => pathWithin(resolve(each), path) !== undefined);
    this.gone = new Set([...this.byFile.keys()].filter((file) => isGone(join(project, file))));
  }

  /** Gives the findings of one file that have no entry. A later call for the same file takes this one's place. */
  newAmong(path: string, rows: readonly Row[]): Row[] {
    const file = pathWithin(this.project, path) ?? path;
    for (const entry of this.checked.get(file)?.used ?? []) this.used.delete(entry);
    const found = rows.map((row) => foundIn(file, row));
    const fresh = new Set(found);
    const used = MATCHES.flatMap((match) => this.excuse(fresh, this.byFile.get(file) ?? [], match));
    const moved = this.excuse(fresh, this.movedInto(file, fresh), IN_SAME_WORDS);
    this.checked.set(file, { found, fresh, used: [...used, ...moved] });
    return rows.filter((_, index) => fresh.has(found[index]));
  }

  /** Only a file that was checked, or is gone, can show an entry to be stale. */
  stale(): BaselineEntry[] {
    return [...this.byFile.values()].flat().filter((entry) => this.isJudged(entry) && !this.used.has(entry));
  }

  /** Keeps the entries of the files that the run did not cover. */
  async save(addsNew: boolean): Promise<void> {
    const files = [...this.checked.values()];
    const kept = files.flatMap(({ found, fresh }) => found.filter((each) => addsNew || !fresh.has(each)));
    const added = addsNew ? files.reduce((sum, { fresh }) => sum + fresh.size, 0) : 0;
    let total = 0;
    await updateBaseline(this.project, tell, (old) => {
      const entries = [...old.filter((entry) => !this.isJudged(entry)), ...kept.map(({ entry }) => entry)];
      total = entries.length;
      return entries;
    });
    const changes = `${added} added, ${this.stale().length} removed`;
    tell(`${relative('.', baselineStore(this.project).path)} holds ${counted(total, 'typo')}: ${changes}.`);
  }

  private isJudged({ file }: BaselineEntry): boolean {
    return this.checked.has(file) || this.gone.has(file);
  }

  /** Takes the findings that free entries match out of `fresh`, and gives those entries. */
  private excuse(fresh: Set<Found>, entries: readonly BaselineEntry[], { ofEntry, ofFound }: Match): BaselineEntry[] {
    const free = groupBy(
      entries.filter((entry) => !this.used.has(entry) && ofEntry(entry) !== false),
      (entry) => `${entry.text}\n${ofEntry(entry)}`,
    );
    return [...fresh].flatMap((found) => {
      const entry = free.get(`${found.entry.text}\n${ofFound(found)}`)?.pop();
      if (!entry) return [];
      fresh.delete(found);
      this.used.add(entry);
      return [entry];
    });
  }

  /**
   * The entries for these findings whose words have left another file, as when it is renamed or split. That file is
   * read here, since the run may not cover it.
   */
  private movedInto(file: string, fresh: ReadonlySet<Found>): BaselineEntry[] {
    const contexts = new Set([...fresh].map(IN_SAME_WORDS.ofFound));
    return [...new Set([...fresh].map(({ entry }) => entry.text))]
      .flatMap((text) => this.byText.get(text) ?? [])
      .filter((entry) => entry.file !== file && contexts.has(IN_SAME_WORDS.ofEntry(entry) || ''))
      .filter((entry) => !remembered(this.holders, entry.file, () => holderOf(this.textOf(entry.file)))(entry));
  }

  private textOf(file: string): string {
    const path = join(this.project, file);
    try {
      return isWithin(this.project, path) ? readTextFile(path).text : '';
    } catch {
      // A file that cannot be read holds no typo.
      return '';
    }
  }
}
