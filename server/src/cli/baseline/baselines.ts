import { dirname, join, resolve } from 'node:path';
import { BASELINE_NAME } from '../../store/baseline';
import { isWithin, repositoryOf } from '../../store/folders';
import { nearestProjectWith } from '../../store/projectFiles';
import { remembered } from '../../store/remembered';
import { rootOf } from '../project';
import type { Row } from '../reports/rows';
import { tell } from '../terminal';
import { Baseline } from './baseline';

interface Scope {
  /** Whether a project that has no baseline gets an empty one. */
  readonly startsNew?: boolean;
  /** Whether the run passes over some of the files, to one of which a missing file may have been renamed. */
  readonly isPartial?: boolean;
}

/** The baselines that a run meets. A file belongs to the nearest one above it. */
export class Baselines {
  private readonly byProject = new Map<string, Baseline>();
  private readonly byFolder = new Map<string, Baseline | undefined>();
  private readonly repository = repositoryOf(process.cwd());

  /** Throws if a baseline cannot be read. */
  constructor(
    private readonly args: readonly string[],
    private readonly scope: Scope,
  ) {
    for (const argument of args) this.of(this.nearest(resolve(argument)));
  }

  /** Gives the findings of one file that have no entry. `path` is absolute. */
  newAmong(path: string, rows: readonly Row[]): readonly Row[] {
    const folder = dirname(path);
    const baseline = remembered(this.byFolder, folder, () =>
      this.of(this.nearest(folder) ?? (this.scope.startsNew ? rootOf(this.outsideSubmodules(folder)) : undefined)),
    );
    return baseline?.newAmong(path, rows) ?? rows;
  }

  /** The texts of the stale entries, by the absolute path of their file. */
  stale(): Map<string, string[]> {
    const texts = new Map<string, string[]>();
    for (const baseline of this.byProject.values())
      for (const { file, text } of baseline.stale())
        remembered(texts, join(baseline.project, file), () => []).push(text);
    return texts;
  }

  async save(addsNew: boolean): Promise<void> {
    if (this.byProject.size === 0) tell('There is no baseline to write.');
    for (const baseline of this.byProject.values()) await baseline.save(addsNew);
  }

  private nearest(folder: string): string | undefined {
    return (
      nearestProjectWith(BASELINE_NAME, folder) ?? nearestProjectWith(BASELINE_NAME, this.outsideSubmodules(folder))
    );
  }

  /** A file in a submodule is recorded by the repository that the command is run in, where it can be committed. */
  private outsideSubmodules(folder: string): string {
    const own = repositoryOf(folder);
    const isNested = own !== undefined && this.repository !== undefined && isWithin(this.repository, own);
    return isNested ? this.outsideSubmodules(dirname(own)) : folder;
  }

  private of(project: string | undefined): Baseline | undefined {
    if (project === undefined) return undefined;
    return remembered(this.byProject, project, () => new Baseline(project, this.scope.isPartial ? [] : this.args));
  }
}
