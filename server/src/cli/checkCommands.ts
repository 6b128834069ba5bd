import { InvalidArgumentError, Option, type Command } from 'commander';
import { DIALECTS } from '../engine';
import type { Settings } from '../store/settings';
import { LANGUAGE_IDS } from '../prose/languages';
import { REPORTS } from './reports/reports';
import { run, type RunOptions } from './run';

interface Flags extends RunOptions {
  readonly languageId?: string;
  readonly dialect?: Settings['dialect'];
  readonly strings?: boolean;
  readonly identifiers?: boolean;
  readonly projectTerms: boolean;
  readonly diff?: boolean;
}

const MAX_JOBS = 64;

export function addCheckCommands(program: Command): void {
  addCommand(program.command('check').description('list the typos in files'), false);
  addCommand(
    program
      .command('fix')
      .description('apply the sure fixes in place, and list the typos that are left')
      .option('--diff', 'print the fixes as a patch, and write nothing'),
    true,
  );
}

function addCommand(command: Command, fix: boolean): void {
  command
    .argument('<files...>', 'files, folders, globs, or - for standard input')
    .addOption(
      new Option('--format <format>', 'how to print the findings').choices(Object.keys(REPORTS)).default('text'),
    )
    .addOption(new Option('--dialect <dialect>', 'the spelling to hold the text to').choices(['any', ...DIALECTS]))
    .option('--strings', 'check the strings in source code too')
    .option('--identifiers', 'check the identifiers in source code too')
    .option('--exclude <glob>', 'leave out what matches; may be repeated', (glob, globs: string[] = []) => [
      ...globs,
      glob,
    ])
    .option('--no-gitignore', 'check what Git ignores too')
    .option('--all', "check a folder's vendored and generated files, test data, licences and lists too")
    .option('--no-project-terms', 'do not read the rest of the project to learn its terms')
    .option('--skip-unknown', 'pass over named files of no known format, rather than reading them as plain text')
    .option('--language-id <id>', 'read every file in this format, such as markdown or git-commit', toLanguageId)
    .option(
      '--stdin-filename <path>',
      'the file that standard input stands for, which picks its format and configuration',
    )
    .option('--jobs <count>', 'how many threads to use (default: by the amount of text)', toJobs)
    .option('--color', 'use colour even when not printing to a terminal')
    .option('--no-color', 'use no colour')
    .option('--progress', 'show progress from the start, not only on long runs')
    .option('--no-progress', 'show no progress')
    .action(async (args: string[], options: Flags) => {
      const { languageId, dialect, strings, identifiers, diff = false } = options;
      const flags = {
        ...(dialect && { dialect }),
        ...(strings && { checkStrings: true }),
        ...(!options.projectTerms && { learnProjectTerms: false }),
        ...(identifiers && { checkIdentifiers: true }),
      };
      const exitCode = await run(args, options, { fix, diff, languageId, flags });
      process.exitCode ??= exitCode;
    });
}

function toLanguageId(value: string): string {
  if (!LANGUAGE_IDS.includes(value)) throw new InvalidArgumentError(`It must be one of ${LANGUAGE_IDS.join(', ')}.`);
  return value;
}

function toJobs(value: string): number {
  if (!/^[1-9]\d*$/.test(value) || Number(value) > MAX_JOBS)
    throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_JOBS}.`);
  return Number(value);
}
