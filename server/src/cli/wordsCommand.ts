import { Option, type Command } from 'commander';
import { remembered } from '../store/remembered';
import { isStorableWord } from '../store/userDictionary';
import { checkOptionsOf, FILES, withCheckOptions, type CheckFlags } from './checkOptions';
import { toJson } from './reports/rows';
import { Run } from './run';
import { counted, ExitCode, logLine, tell } from './terminal';

interface Tally {
  word: string;
  count: number;
}

export function addWordsCommand(program: Command): void {
  const command = program
    .command('words')
    .description('list the unknown words, the commonest first, as lines for a dictionary')
    .argument('[files...]', FILES, ['.'])
    .addOption(new Option('--format <format>', 'how to print the words').choices(['text', 'json']).default('text'));
  withCheckOptions(command).action(async (args: string[], options: CheckFlags & { format: 'text' | 'json' }) => {
    const run = new Run(args, options, { ...checkOptionsOf(options), includesHints: true });
    // A dictionary accepts its words in any case.
    const tallies = new Map<string, Tally>();
    let files = 0;
    await run.each(({ rows, isChecked }) => {
      if (isChecked) files++;
      for (const word of rows.map(({ finding }) => finding.unknownWord).filter(isStorableWord)) {
        const tally = remembered(tallies, word.toLowerCase(), () => ({ word, count: 0 }));
        tally.count++;
        // An entry is offered as a fix as it is written, so it should not keep the capital of a sentence's start.
        if (word === word.toLowerCase()) tally.word = word;
      }
    });
    const words = [...tallies.values()].sort((a, b) => b.count - a.count || a.word.localeCompare(b.word, 'en'));
    process.stdout.write(options.format === 'json' ? toJson(words) : asDictionary(words));
    tell(`Checked ${counted(files, 'file')}: ${counted(words.length, 'unknown word')}.`);
    process.exitCode ??= run.hasFault ? ExitCode.fault : ExitCode.clean;
  });
}

/** The counts are comments, each above the words that have it. */
function asDictionary(words: readonly Tally[]): string {
  return words
    .map(({ word, count }, index) => {
      const heading = count === words[index - 1]?.count ? '' : `# ${counted(count, 'use')}\n`;
      return `${heading}${logLine(word)}\n`;
    })
    .join('');
}
