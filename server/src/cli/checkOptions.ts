import { InvalidArgumentError, Option, type Command } from 'commander';
import { DIALECTS, FINDING_KINDS } from '../engine';
import { LANGUAGE_IDS } from '../prose/languages';
import { faultIn, KIND_LEVELS, type Settings } from '../store/settings';
import type { CheckOptions } from './fileChecker';
import type { RunOptions } from './run';

export const FILES = 'files, folders, globs, or - for standard input';
const MAX_JOBS = 64;

export interface CheckFlags extends RunOptions {
  readonly languageId?: string;
  readonly dialect?: Settings['dialect'];
  readonly sensitivity?: number;
  readonly kind?: Settings['kinds'];
  readonly strings?: boolean;
  readonly identifiers?: boolean;
  readonly projectTerms: boolean;
}

/** Adds the options of every command that checks files. */
export function withCheckOptions(command: Command): Command {
  return command
    .addOption(new Option('--dialect <dialect>', 'the spelling to hold the text to').choices(['any', ...DIALECTS]))
    .option('--sensitivity <number>', 'from 0 to 1; higher finds more, with more false alarms', toSensitivity)
    .option('--kind <kind=level>', 'switch a kind of finding off, or give it a severity; may be repeated', toKinds)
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
    .option('--progress', 'show progress from the start, not only on long runs')
    .option('--no-progress', 'show no progress');
}

export function checkOptionsOf(given: CheckFlags): CheckOptions {
  const { languageId, dialect, sensitivity, kind, strings, identifiers, projectTerms } = given;
  const flags = {
    ...(dialect && { dialect }),
    ...(sensitivity !== undefined && { sensitivity }),
    ...(kind && { kinds: kind }),
    ...(strings && { checkStrings: true }),
    ...(!projectTerms && { learnProjectTerms: false }),
    ...(identifiers && { checkIdentifiers: true }),
  };
  return { languageId, flags };
}

export function toSensitivity(value: string): number {
  if (value.trim() === '' || faultIn('sensitivity', Number(value)))
    throw new InvalidArgumentError('It must be a number from 0 to 1.');
  return Number(value);
}

function toKinds(value: string, earlier: Settings['kinds'] = {}): Settings['kinds'] {
  const [, kind = '', level] = /^(.*)=(.*)$/.exec(value) ?? [];
  if (!faultIn('kinds', { [kind]: level })) return { ...earlier, [kind]: level };
  throw new InvalidArgumentError(
    `It must be like wrong-word=off. The kinds are ${FINDING_KINDS.join(', ')}. ` +
      `The levels are ${KIND_LEVELS.join(', ')}.`,
  );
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
