import type { Command } from 'commander';
import { explain } from '../evaluation/explain';
import { loadBundledModel } from '../store/bundledModel';
import { Projects } from './project';
import { ExitCode, printable, tell } from './terminal';

export function addExplainCommand(program: Command): void {
  program
    .command('explain')
    .description('show how a sentence is judged: its lattice, tags, segments and scores')
    .argument('<sentence...>', "plain text, judged with the current folder's configuration")
    .action((words: string[]) => {
      const sentence = words.join(' ');
      if (sentence.trim() === '') throw new Error('There is no sentence to explain.');
      const { options, faults } = new Projects({}).setupFor(undefined, 'plaintext');
      faults.forEach(tell);
      process.stdout.write(
        `${explain(loadBundledModel(), options, sentence).trimEnd().split('\n').map(printable).join('\n')}\n`,
      );
      process.exitCode = faults.length > 0 ? ExitCode.fault : ExitCode.clean;
    });
}
