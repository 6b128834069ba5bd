#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../../package.json';
import { FORMATS } from './report';
import { ExitCode, run, tell, type RunOptions } from './run';

const program = new Command('stet').description('Corrects English in plain text and Markdown, offline.').version(version).exitOverride();

function addCommand(name: string, description: string, fix: boolean): void {
  program.command(name)
    .description(description)
    .argument('<files...>', 'UTF-8 files')
    .addOption(new Option('--format <format>', 'how to print the findings').choices(Object.keys(FORMATS)).default('text'))
    .action((paths: string[], { format }: Pick<RunOptions, 'format'>) => {
      process.exitCode = run(paths, { fix, format });
    });
}

addCommand('check', 'list the typos in files', false);
addCommand('fix', 'apply the sure fixes in place, and list the typos that are left', true);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early, which is no fault.
  if (error.code === 'EPIPE') return;
  tell(`Cannot write the report: ${error.message}`);
  process.exitCode = ExitCode.fault;
});

try {
  program.parse();
} catch (error) {
  // Commander has printed its own message, or the help that was asked for.
  if (!(error instanceof CommanderError)) tell(error instanceof Error ? error.message : String(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? ExitCode.clean : ExitCode.fault;
}
