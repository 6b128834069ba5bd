import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { SEVERITIES, type Severity } from '../store/settings';
import { userFolder } from '../store/storeFile';
import { Baselines } from './baseline/baselines';
import { Changes } from './changes';
import type { CheckOptions, Outcome } from './fileChecker';
import { REPORTS, type Report, type ReportName } from './reports/reports';
import { DEFAULT_SEVERITY, type Row } from './reports/rows';
import { Review } from './review';
import { Run, type RunOptions } from './run';
import { counted, ExitCode, tell, wantsColour } from './terminal';

export interface ReportOptions extends RunOptions {
  readonly format: ReportName;
  readonly color?: boolean;
  readonly baseline: boolean;
  readonly totals: boolean;
  readonly failOn: Severity;
  readonly since?: string;
  readonly staged?: boolean;
}

/** Reports the findings in the files, after fixing if asked, and gives the exit code. */
export async function report(args: readonly string[], options: ReportOptions, checking: CheckOptions): Promise<number> {
  const changes = options.staged || options.since !== undefined ? new Changes(options.since, args) : undefined;
  const baselines =
    options.baseline && !checking.diff ? new Baselines(args, { isPartial: changes !== undefined }) : undefined;
  const run = new Run(args, checking.isReviewed ? { ...options, progress: false } : options, checking, changes);
  const review = checking.isReviewed ? new Review(run, options.color ?? wantsColour(process.stderr)) : undefined;
  const output = run.isFilter ? process.stderr : process.stdout;
  const { print, isWhole, summary }: Report = REPORTS[options.format];
  const hasColour = options.color ?? wantsColour(output);
  // The questions have shown each line on this screen already.
  const isSeen = review !== undefined && options.format === 'text' && output.isTTY;
  const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(options.failOn) + 1);
  const held: (readonly Row[])[] = [];
  const totals = { files: 0, typos: 0, fixed: 0, known: 0, unchanged: 0 };
  let hasFailed = false;

  function show({ rows, patch, fixed = 0, isChecked }: Outcome): void {
    if (isWhole || summary) held.push(rows);
    if (patch || (!isWhole && !isSeen && rows.length > 0)) {
      run.progress.clear();
      output.write(patch ?? print(rows, hasColour));
    }
    hasFailed ||= patch !== undefined || rows.some(({ severity = DEFAULT_SEVERITY }) => failing.includes(severity));
    totals.files += Number(isChecked === true);
    totals.typos += rows.length;
    totals.fixed += fixed;
  }

  await run.each((outcome) => {
    // The baseline sees every finding, or those on lines that have not changed would seem stale.
    const fresh = baselines && outcome.place ? baselines.newAmong(outcome.place, outcome.rows) : outcome.rows;
    const rows = changes?.onChangedLines(fresh) ?? fresh;
    totals.known += outcome.rows.length - fresh.length;
    totals.unchanged += fresh.length - rows.length;
    return review ? review.of({ ...outcome, rows }).then(show) : show({ ...outcome, rows });
  });
  if (isWhole && !checking.diff) output.write(print(held.flat(), hasColour));
  if (summary) process.stderr.write(summary(held.flat()));

  // A run that was cut short or had a fault proves no entry stale, and a pipe may hold only a piece of its file.
  const stale =
    baselines && !run.stop.signal.aborted && !run.hasFault && !run.hasStream ? tellStale(baselines, run) : 0;
  const counts = [
    ...(checking.fix ? [`${counted(totals.fixed, 'typo')} ${checking.diff ? 'to fix' : 'fixed'}`] : []),
    ...(checking.diff ? [] : [checking.fix ? `${totals.typos} left` : counted(totals.typos, 'typo')]),
    ...(totals.unchanged > 0 ? [`${totals.unchanged} on unchanged lines`] : []),
    ...(totals.known > 0 ? [`${totals.known} in the baseline`] : []),
    ...(stale > 0 ? [`${stale} stale (run stet baseline --prune)`] : []),
  ];
  // An editor that pipes its text through a filter may take standard error into the text too.
  if (options.totals && !run.isFilter) tell(`Checked ${counted(totals.files, 'file')}: ${counts.join(', ')}.`);
  return run.hasFault ? ExitCode.fault : hasFailed ? ExitCode.findings : ExitCode.clean;
}

/** Names the stale entries, and gives their number. */
function tellStale(baselines: Baselines, run: Run): number {
  // An entry that only this user's own words make needless is still needed by everyone else.
  if (existsSync(userFolder())) {
    for (const { place, rows } of run.checkImpersonally([...baselines.stale().keys()]))
      if (place) baselines.newAmong(place, rows);
  }
  const stale = baselines.stale();
  for (const [path, texts] of stale)
    tell(`${relative('.', path)}: stale in the baseline: ${texts.map((text) => `“${text}”`).join(', ')}`);
  return [...stale.values()].flat().length;
}
