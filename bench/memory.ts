import { mistype } from '../server/src/evaluation/experiments/generatedErrors';
import { type Table, mean } from '../server/src/evaluation/tables';
import { Random } from '../server/src/training/random';
import type { Checker } from './checker';
import { startStet } from './stet';
import { documentToTypeIn } from './texts';

const KEYS = 100_000;
const DOCUMENTS = 1000;
const READINGS = 10;
const DOCUMENT_SIZE = 10_000;
/** What is typed is deleted again at this length, so that the document does not grow. */
const PARAGRAPH = 500;
/** Fresh slips keep the caches of spellings turning over. */
const SLIP_RATE = 0.05;
/** Caches fill during the first half of a run. Over the second, memory is flat if it grows by no more than this. */
const FLAT_MB = 2;

/** A step does a tenth of a run's work. */
type Step = () => Promise<void>;

const withSlips = (text: string, random: Random): string =>
  text.replace(/\b(?!(.)\1)[a-z]{3,}\b/g, (word) => (random.next() < SLIP_RATE ? mistype(word, random) : word));

async function typing(checker: Checker, documents: readonly string[], random: Random): Promise<Step> {
  const { text, caret } = documentToTypeIn(documents, DOCUMENT_SIZE);
  const words =
    documents
      .join(' ')
      .match(/\p{L}+[.,]?/gu)
      ?.join(' ') ?? '';
  const source = `${words} `.repeat(Math.ceil((4 * PARAGRAPH) / words.length));
  await checker.open(text);
  return async () => {
    for (let keys = 0; keys < KEYS / READINGS; keys += PARAGRAPH) {
      const from = random.below(source.length - 2 * PARAGRAPH);
      const paragraph = withSlips(source.slice(from, from + 2 * PARAGRAPH), random);
      for (let i = 0; i < PARAGRAPH; i++) await checker.edit(caret + i, caret + i, paragraph[i]);
      await checker.edit(caret, caret + PARAGRAPH, '');
    }
  };
}

async function opening(checker: Checker, documents: readonly string[], random: Random): Promise<Step> {
  return async () => {
    for (let i = 0; i < DOCUMENTS / READINGS; i++) {
      await checker.open(withSlips(documents[random.below(documents.length)].slice(0, DOCUMENT_SIZE), random));
      await checker.close();
    }
  };
}

/** The server's live memory after each tenth of a long run of keys, and of one of documents opened and closed. */
export async function measureMemory(documents: readonly string[]): Promise<{ table: Table; isFlat: boolean }> {
  const rows: Table['rows'][number][] = [];
  for (const [work, prepare] of [
    [`${KEYS} keys`, typing],
    [`${DOCUMENTS} documents`, opening],
  ] as const) {
    const checker = await startStet();
    const step = await prepare(checker, documents, new Random(1));
    const readings: number[] = [];
    while (readings.length < READINGS) {
      await step();
      readings.push((await checker.process.memory()).liveMB);
    }
    await checker.process.stop();
    const growth = Math.max(...readings.slice(READINGS / 2)) - Math.max(...readings.slice(0, READINGS / 2));
    const byShare = readings.map((reading, i) => [`${(100 * (i + 1)) / READINGS}%`, mean(reading, 1)]);
    rows.push({ work, ...Object.fromEntries(byShare), flat: growth <= FLAT_MB ? 'yes' : 'no' });
  }
  return { table: { title: 'Live memory in MB', rows }, isFlat: rows.every(({ flat }) => flat === 'yes') };
}
