import { createReadStream } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { loadBundledModel } from '../store/bundledModel';
import { encode } from '../store/encodings';
import { readTextStream, type TextFile } from '../store/textFile';
import { FileChecker, outcomeOfError, type CheckOptions, type Outcome } from './fileChecker';
import { FileFinder, STANDARD_INPUT, type FindOptions } from './findFiles';
import { deferInterruption } from './interruption';
import { Progress } from './progress';
import { learnProjectTerms } from './projectTerms';
import { REPORTS, type Report, type ReportName } from './reports/reports';
import type { Row } from './reports/rows';
import { counted, ExitCode, tell, wantsColour } from './terminal';
import { checkOnThreads, threadsFor } from './workers';

export interface RunOptions extends FindOptions {
  readonly format: ReportName;
  readonly color?: boolean;
  readonly progress?: boolean;
  readonly jobs?: number;
  readonly stdinFilename?: string;
}

/**
 * Reports the findings in the files, after fixing if asked, and gives the exit code.
 * A fault in one file does not stop the rest.
 */
export async function run(args: readonly string[], options: RunOptions, checking: CheckOptions): Promise<number> {
  const finder = new FileFinder(options);
  const files = finder.find(args);
  const isFilter = checking.fix && !checking.diff && files.some(({ isStream }) => isStream);
  if (isFilter && files.length > 1)
    throw new Error('Standard input or a pipe can be fixed only on its own, as its text goes to standard output.');
  if (files.length === 0 && finder.faults.length === 0) tell('There is no file to check.');

  const output = isFilter ? process.stderr : process.stdout;
  const { print, isWhole, summary }: Report = REPORTS[options.format];
  const hasColour = options.color ?? wantsColour(output);
  const progress = new Progress(files.length, options.progress);
  const held: (readonly Row[])[] = [];
  const told = new Set<string>();
  let exitCode: number = ExitCode.clean;

  function report({ rows, patch, faults, notes }: Outcome): void {
    const messages = [...new Set([...faults, ...notes])].filter((message) => !told.has(message));
    if (messages.length > 0 || (rows.length > 0 && !isWhole)) progress.clear();
    for (const message of messages) {
      told.add(message);
      tell(message);
    }
    if (isWhole || summary) held.push(rows);
    if (patch) output.write(patch);
    else if (!isWhole && rows.length > 0) output.write(print(rows, hasColour));
    exitCode = Math.max(
      exitCode,
      faults.length > 0 ? ExitCode.fault : rows.length > 0 || patch ? ExitCode.findings : ExitCode.clean,
    );
  }

  function finish(outcome: Outcome): void {
    report(outcome);
    progress.advance();
  }

  report({ rows: [], faults: finder.faults, notes: [] });
  const threads = files.some(({ isStream }) => isStream) ? 1 : threadsFor(files, options.jobs);
  const model = loadBundledModel();
  const places = files.map(({ path, isStream }) => (isStream ? options.stdinFilename : path));
  const task = { ...checking, terms: learnProjectTerms(model, places, args, checking.flags) };
  const stop = checking.fix && !isFilter ? deferInterruption() : undefined;
  if (threads > 1)
    await checkOnThreads(
      files.map(({ path }) => path),
      threads,
      task,
      finish,
      stop,
    );
  else {
    const checker = new FileChecker(task, model);
    for (const { path, isStream } of files) {
      finish(isStream ? await checkStream(checker, path, options.stdinFilename, isFilter) : checker.checkFile(path));
      // Lets the report reach a pipe as it is made, and a signal be seen.
      await nextTurn();
      if (stop?.aborted) break;
    }
  }
  progress.clear();
  if (stop?.aborted) tell(`Stopped after ${progress.done} of ${counted(files.length, 'file')}.`);
  if (isWhole && !checking.diff) output.write(print(held.flat(), hasColour));
  if (summary) process.stderr.write(summary(held.flat()));
  return exitCode;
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
