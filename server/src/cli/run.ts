import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Model } from '../engine';
import { loadBundledModel } from '../store/bundledModel';
import { encode } from '../store/encodings';
import { readTextStream, type TextFile } from '../store/textFile';
import type { Changes } from './changes';
import { FileChecker, outcomeOfError, type CheckOptions, type CheckTask, type Outcome } from './fileChecker';
import { FileFinder, STANDARD_INPUT, type FindOptions, type FoundFile } from './findFiles';
import { deferInterruption } from './interruption';
import { Progress } from './progress';
import { learnProjectTerms } from './projectTerms';
import { counted, tell } from './terminal';
import { checkOnThreads, threadsFor } from './workers';

export interface RunOptions extends FindOptions {
  readonly progress?: boolean;
  readonly jobs?: number;
  readonly stdinFilename?: string;
}

/** Checks the files that the arguments name, and tells of faults. A fault in one file does not stop the rest. */
export class Run {
  readonly files: readonly FoundFile[];
  readonly progress: Progress;
  readonly hasStream: boolean;
  /** Whether the fixed text goes to standard output. */
  readonly isFilter: boolean;
  /** Aborting it ends the run after the file in hand. */
  readonly stop = new AbortController();
  hasFault = false;
  private readonly told = new Set<string>();
  private prepared: { model: Model; task: CheckTask } | undefined;
  private checker: FileChecker | undefined;

  /** With `changes`, only the files that have changed are checked. */
  constructor(
    private readonly args: readonly string[],
    private readonly options: RunOptions,
    private readonly checking: CheckOptions,
    private readonly changes?: Changes,
  ) {
    const finder = new FileFinder(options);
    const files = finder.find(args);
    this.hasStream = files.some(({ isStream }) => isStream);
    this.isFilter = this.hasStream && checking.fix === true && !checking.diff;
    if (this.isFilter && files.length > 1)
      throw new Error('Standard input or a pipe can be fixed only on its own, as its text goes to standard output.');
    if (changes) this.refuseStreams('compared with Git');
    if (files.length === 0 && finder.faults.length === 0) tell('There is no file to check.');
    this.files = files.filter(({ path }) => changes?.has(path) ?? true);
    this.progress = new Progress(this.files.length, options.progress);
    this.remark(finder.faults);
  }

  refuseStreams(action: string): void {
    if (this.hasStream) throw new Error(`Standard input or a pipe cannot be ${action}.`);
  }

  /** Says each thing once. */
  remark(faults: readonly string[], notes: readonly string[] = []): void {
    this.hasFault ||= faults.length > 0;
    for (const message of [...faults, ...notes]) {
      if (this.told.has(message)) continue;
      this.told.add(message);
      this.progress.clear();
      tell(message);
    }
  }

  /** `take` gets the outcomes in the files' order. It is waited for only in a run on one thread. */
  async each(take: (outcome: Outcome) => void | Promise<void>): Promise<void> {
    const { files, options, checking, changes, progress, stop } = this;
    const finish = (outcome: Outcome): void | Promise<void> => {
      this.remark(outcome.faults, outcome.notes);
      const taken = take(outcome);
      progress.advance();
      return taken;
    };
    const threads = this.hasStream || changes?.isStaged || checking.isReviewed ? 1 : threadsFor(files, options.jobs);
    const { model, task } = this.prepare();
    if (checking.fix && !this.isFilter) deferInterruption(stop);
    if (threads > 1) {
      const paths = files.map(({ path }) => path);
      await checkOnThreads(paths, threads, task, (outcome) => void finish(outcome), stop.signal);
    } else {
      for (const { path, isStream } of files) {
        const checker = (this.checker ??= new FileChecker(task, model));
        await finish(
          isStream
            ? await checkStream(checker, path, options.stdinFilename, this.isFilter)
            : this.checkFile(checker, path),
        );
        // Lets the report reach a pipe as it is made, and a signal be seen.
        await nextTurn();
        if (stop.signal.aborted) break;
      }
    }
    progress.clear();
    if (stop.signal.aborted) tell(`Stopped after ${progress.done} of ${counted(files.length, 'file')}.`);
  }

  /** Has the dictionaries read anew for the next file, in a run on one thread. */
  reloadStores(): void {
    this.checker = undefined;
  }

  /** Checks some of the run's files again, without the user's own words and habits. The paths are absolute. */
  checkImpersonally(paths: readonly string[]): Outcome[] {
    const { model, task } = this.prepare();
    const checker = new FileChecker({ ...task, fix: false, marksSure: false, isImpersonal: true }, model);
    const wanted = new Set(paths);
    return this.files.filter(({ path }) => wanted.has(resolve(path))).map(({ path }) => this.checkFile(checker, path));
  }

  private checkFile(checker: FileChecker, path: string): Outcome {
    const { changes } = this;
    return checker.checkFile(path, changes && (() => changes.read(path)));
  }

  private prepare(): { model: Model; task: CheckTask } {
    if (this.prepared) return this.prepared;
    const model = loadBundledModel();
    const places = this.files.map(({ path, isStream }) => (isStream ? this.options.stdinFilename : path));
    const terms = learnProjectTerms(model, places, this.args, this.checking.flags);
    return (this.prepared = { model, task: { ...this.checking, terms } });
  }
}

/** Checks standard input or a pipe. As a filter, it also writes the text out, fixed or not. */
async function checkStream(
  checker: FileChecker,
  path: string,
  place: string | undefined,
  isFilter: boolean,
): Promise<Outcome> {
  const name = place ?? (path === STANDARD_INPUT ? '<stdin>' : path);
  let file: TextFile;
  try {
    file = await readTextStream(path === STANDARD_INPUT ? process.stdin : createReadStream(path), name);
  } catch (error) {
    // Skipping would leave the reader with no text, and no sign that it was lost.
    return isFilter ? { rows: [], faults: [(error as Error).message], notes: [] } : outcomeOfError(name, error);
  }
  const outcome = checker.checkText(file, place, (fixed) => (file = fixed));
  if (isFilter) process.stdout.write(encode(file));
  return outcome;
}
