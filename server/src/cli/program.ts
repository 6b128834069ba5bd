import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { addBaselineCommand } from './baselineCommand';
import { addCheckCommands } from './checkCommands';
import { addEvalCommand } from './evalCommand';
import { addExplainCommand } from './explainCommand';
import { guardOutput } from './output';
import { ExitCode, logLine, tell } from './terminal';
import { addWordsCommand } from './wordsCommand';

const TRANSPORT = '--stdio';

export async function runProgram(): Promise<void> {
  const program = new Command('stet')
    .description('Corrects English in documents and comments, offline.')
    .version(version)
    // Its messages quote arguments, which may be the names of files.
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(logLine).join('\n')) })
    .exitOverride();
  addCheckCommands(program);
  addBaselineCommand(program);
  addWordsCommand(program);
  addExplainCommand(program);
  addEvalCommand(program);
  addLspCommand(program);

  guardOutput();
  try {
    await program.parseAsync();
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (!(error instanceof CommanderError)) tell(error instanceof Error ? error.message : String(error));
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? ExitCode.clean : ExitCode.fault;
  }
}

function addLspCommand(program: Command): void {
  program
    .command('lsp')
    .description('start the language server, for an editor')
    .option(TRANSPORT, 'talk over standard input and output, as it does anyway')
    .option('--clientProcessId <id>', 'exit when this process has gone')
    .action(() => {
      // The server reads its own arguments.
      process.argv.push(TRANSPORT);
      createRequire(__filename)('./server.js');
    });
}
