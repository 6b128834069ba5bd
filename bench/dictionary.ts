import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Table } from '../server/src/evaluation/tables';
import { userDictionaryPath } from '../server/src/store/userDictionary';
import { Random } from '../server/src/training/random';
import { Commands } from '../shared/messages';
import { scratch } from './measuredProcess';
import { startStet } from './stet';

const SIZES = [0, 2000, 500_000];
const ADDITIONS = 20;
const TEXT = 'We recieved the parcel from Zenvaria.\n';

/**
 * What a sorted dictionary of made-up words adds to the server's start and memory, and the time to add a word to it.
 */
export async function measureDictionary(): Promise<Table> {
  const random = new Random(1);
  const madeUp = (): string =>
    String.fromCharCode(...Array.from({ length: 6 + random.below(8) }, () => 97 + random.below(26)));
  const path = userDictionaryPath({ XDG_CONFIG_HOME: scratch });
  mkdirSync(dirname(path), { recursive: true });
  const rows: Table['rows'][number][] = [];
  for (const words of SIZES) {
    writeFileSync(path, Array.from({ length: words }, madeUp).sort().join('\n'));
    const stet = await startStet();
    await stet.open(TEXT);
    const started = await stet.process.memory();
    for (let i = 0; i < ADDITIONS; i++) await stet.run(Commands.addToDictionary, madeUp());
    const { cpuMs, liveMB, peakMB } = await stet.process.memory();
    const figures = { startMs: started.cpuMs, addMs: (cpuMs - started.cpuMs) / ADDITIONS, liveMB, peakMB };
    rows.push({
      words,
      ...Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Math.round(value)])),
    });
    await stet.process.stop();
  }
  return { title: 'Dictionaries', rows };
}
