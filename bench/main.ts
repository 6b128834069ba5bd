import { Option, program } from 'commander';
import { type Table, printTables } from '../server/src/evaluation/tables';
import { measureDictionary } from './dictionary';
import { measureMemory } from './memory';
import { PEERS, type Peer, installPeer } from './peers';
import { measureSpeed } from './speed';
import { startStet } from './stet';
import { readDocuments } from './texts';

type CheckerName = 'stet' | Peer;

interface Options {
  checkers: CheckerName[];
  memory?: boolean;
  dictionary?: boolean;
  format: 'text' | 'json';
}

const CHECKERS = ['stet', ...PEERS];

async function compareSpeed(names: readonly CheckerName[], documents: readonly string[]): Promise<Table> {
  const starters = names.map((name) => (name === 'stet' ? startStet : installPeer(name)));
  const rows: Table['rows'][number][] = [];
  for (const [i, checker] of names.entries()) {
    console.error(`Timing ${checker}…`);
    rows.push({ checker, ...(await measureSpeed(starters[i], documents)) });
  }
  return { title: 'Speed', rows };
}

program
  .name('npm run bench --')
  .description('Times Stet beside cSpell and Harper, one after another, each in a process of its own.')
  .argument('[files...]', 'Markdown documents; by default those in docs/')
  .addOption(new Option('--checkers <names...>', 'time only these').choices(CHECKERS).default(CHECKERS))
  .addOption(
    new Option('--memory', "instead, see whether Stet's memory stays flat, and exit with 1 if not").conflicts(
      'checkers',
    ),
  )
  .addOption(
    new Option('--dictionary', 'instead, time Stet with dictionaries of several sizes').conflicts([
      'checkers',
      'memory',
    ]),
  )
  .addOption(new Option('--format <format>', 'how to print the figures').choices(['text', 'json']).default('text'))
  .action(async (paths: string[], { checkers, memory, dictionary, format }: Options) => {
    const documents = readDocuments(paths);
    const { table, isFlat } = memory
      ? await measureMemory(documents)
      : { table: await (dictionary ? measureDictionary() : compareSpeed(checkers, documents)), isFlat: true };
    process.stdout.write(printTables([table], format));
    process.exitCode = isFlat ? 0 : 1;
  })
  .parseAsync()
  .catch((error: Error) => program.error(error.message, { exitCode: 2 }));
