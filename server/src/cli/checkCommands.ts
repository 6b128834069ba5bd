import { Option, type Command } from 'commander';
import { SEVERITIES } from '../store/settings';
import { checkOptionsOf, FILES, withCheckOptions, type CheckFlags } from './checkOptions';
import { report, type ReportOptions } from './report';
import { REPORTS } from './reports/reports';

interface Flags extends CheckFlags, ReportOptions {
  readonly diff?: boolean;
  readonly interactive?: boolean;
}

export function addCheckCommands(program: Command): void {
  addCommand(
    program
      .command('check')
      .description('list the typos in files')
      .argument('[files...]', `${FILES} (default with --since or --staged: the current folder)`)
      .option('--since <ref>', 'only on the lines that have changed since this branch left that commit')
      .addOption(new Option('--staged', 'only on the lines that are staged for the next commit').conflicts('since')),
    false,
  );
  addCommand(
    program
      .command('fix')
      .description('apply the sure fixes in place, and list the typos that are left')
      .argument('<files...>', FILES)
      .option('--diff', 'print the fixes as a patch, and write nothing')
      .addOption(new Option('-i, --interactive', 'then ask about each typo that is left').conflicts('diff')),
    true,
  );
}

function addCommand(command: Command, fix: boolean): void {
  command.addOption(
    new Option('--format <format>', 'how to print the findings').choices(Object.keys(REPORTS)).default('text'),
  );
  withCheckOptions(command)
    .addOption(
      new Option('--fail-on <severity>', 'the least severity that makes the exit code 1')
        .choices(SEVERITIES.filter((severity) => severity !== 'hint'))
        .default('information'),
    )
    .option('--no-baseline', "report the typos that the project's baseline holds too")
    .option('--no-totals', 'do not end with a line of totals')
    .option('--color', 'use colour even when not printing to a terminal')
    .option('--no-color', 'use no colour')
    .action(async (args: string[], options: Flags) => {
      const { diff, interactive, format, since, staged } = options;
      if (args.length === 0 && since === undefined && !staged)
        command.error("error: missing required argument 'files'");
      const checking = { ...checkOptionsOf(options), fix, diff, isReviewed: interactive, marksSure: format === 'json' };
      const exitCode = await report(args.length > 0 ? args : ['.'], options, checking);
      process.exitCode ??= exitCode;
    });
}
