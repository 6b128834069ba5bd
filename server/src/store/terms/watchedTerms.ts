import { setTimeout as sleep } from 'node:timers/promises';
import type { Model, ProjectTerm } from '../../engine';
import { editorSetting } from '../cspell/watchedProjects';
import { ProjectTerms } from './projectTerms';
import type { Steps } from './steps';

/** Further projects have no terms until one of these has no open document. */
const MAX_PROJECTS = 16;
/** The work is done in slices of this length. */
const SLICE_MS = 2;
/** A slice waits until the writer stops typing, but no longer than this, so that the work does end. */
const MAX_GIVE_WAY_MS = 1000;
const GIVE_WAY_POLL_MS = 25;
/** The writer counts as typing for this long after a key. */
const TYPING_MS = 500;
/** Files are no longer followed once there has been no key for this long. */
const PRESENT_MS = 60_000;
/** A project is listed again after this many times as long as its last reading took, within the bounds. */
const POLL = { factor: 50, minMs: 2000, maxMs: 60_000 };
const PATIENCE_MS = 3000;

/** None of this work keeps the process alive. */
const rest = (ms: number): Promise<void> => sleep(ms, undefined, { ref: false });

export interface WatchedProject {
  readonly root: string;
  /** There are no terms until the first reading is done. */
  terms: readonly ProjectTerm[];
  /** Settles when the first reading is done. */
  learnt?: Promise<unknown>;
  /** The editor's `cSpell` section. */
  section: unknown;
}

export interface TermsHost {
  isInUse(project: WatchedProject): boolean;
  onChange(): void;
  tell(message: string): void;
}

/**
 * Learns the terms of projects in the background, and follows their files while the writer is present. It polls, as not
 * every editor watches files for a server, and a listing costs little once the files have been read.
 */
export class WatchedTerms {
  private readonly projects = new Map<string, WatchedProject>();
  private activeAt = performance.now();

  constructor(private readonly host: TermsHost) {}

  projectAt(root: string, model: Model, section: unknown): WatchedProject | undefined {
    let project = this.projects.get(root);
    if (!project && this.projects.size < MAX_PROJECTS) {
      this.projects.set(root, (project = { root, terms: [], section }));
      this.follow(project, new ProjectTerms(root, model)).catch((error) =>
        this.host.tell(`Stet cannot learn the terms of ${root}: ${String(error)}`),
      );
    }
    return project && Object.assign(project, { section });
  }

  /** Tells of a key, or of a document that has been opened. The reading gives way to them. */
  noteActivity(): void {
    this.activeAt = performance.now();
  }

  /** Resolves when the project has been read, or has taken longer than a request may wait. */
  async whenLearnt({ learnt }: WatchedProject): Promise<void> {
    this.activeAt = performance.now() - TYPING_MS;
    await Promise.race([Promise.allSettled([learnt]), rest(PATIENCE_MS)]);
  }

  private isActiveWithin(ms: number): boolean {
    return performance.now() - this.activeAt < ms;
  }

  private async follow(project: WatchedProject, learner: ProjectTerms): Promise<void> {
    let workedMs = await (project.learnt = this.refresh(project, learner));
    for (;;) {
      await rest(Math.min(POLL.maxMs, Math.max(POLL.minMs, workedMs * POLL.factor)));
      if (!this.host.isInUse(project)) break;
      workedMs = this.isActiveWithin(PRESENT_MS) ? await this.refresh(project, learner) : 0;
    }
    this.projects.delete(project.root);
  }

  /** Gives the time that the work itself took. */
  private async refresh(project: WatchedProject, learner: ProjectTerms): Promise<number> {
    const workedMs = await this.inSlices(learner.learn(editorSetting(project.section)));
    if (learner.terms !== project.terms) {
      project.terms = learner.terms;
      this.host.onChange();
    }
    return workedMs;
  }

  private async giveWay(): Promise<void> {
    const deadline = performance.now() + MAX_GIVE_WAY_MS;
    await rest(1);
    while (this.isActiveWithin(TYPING_MS) && performance.now() < deadline) await rest(GIVE_WAY_POLL_MS);
  }

  private async inSlices(steps: Steps): Promise<number> {
    let workedMs = 0;
    for (let isDone = false; !isDone;) {
      await this.giveWay();
      const started = performance.now();
      while (!isDone && performance.now() < started + SLICE_MS) isDone = steps.next().done === true;
      workedMs += performance.now() - started;
    }
    return workedMs;
  }
}
