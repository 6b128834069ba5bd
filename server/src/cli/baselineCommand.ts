import type { Command } from 'commander';
import { Baselines } from './baseline/baselines';
import { checkOptionsOf, withCheckOptions, type CheckFlags } from './checkOptions';
import { Run } from './run';

export function addBaselineCommand(program: Command): void {
  const command = program
    .command('baseline')
    .description("record today's typos in .stet/baseline.json, so that later runs report only new ones")
    .argument('[files...]', 'files, folders or globs', ['.'])
    .option('--prune', 'remove the stale entries, and add none');
  withCheckOptions(command).action(async (args: string[], options: CheckFlags & { prune?: boolean }) => {
    const baselines = new Baselines(args, { startsNew: !options.prune });
    // What only this user's own words excuse would fail the next run in CI.
    const run = new Run(args, options, { ...checkOptionsOf(options), isImpersonal: true });
    run.refuseStreams('recorded in a baseline');
    await run.each(({ place, rows }) => void (place && baselines.newAmong(place, rows)));
    if (run.hasFault) throw new Error('The baseline was not written, because of the faults above.');
    await baselines.save(!options.prune);
  });
}
