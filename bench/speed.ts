import { countWords } from '../server/src/evaluation/score';
import { type Table, mean } from '../server/src/evaluation/tables';
import type { Checker } from './checker';
import { documentToTypeIn } from './texts';

const TYPING =
  'Our freind wrote form the coast to say that teh harbour was quiet, and that she woudl stay until the the autumn. ' +
  'Nobody had expected her to like it their, but the mornings are bright and the neighbours have been very generuos. ' +
  'She walks to the libary most days, reads for an hour or two, and comes home by way ofthe market before it closes. ' +
  'If the weather holds we shall visit in a few weaks, and bring the boxes that she left behind in the spare bedrom. ';
const DOCUMENT_SIZE = 40_000;
/** Typing stops once it has taken this long, as a slow checker would take an hour over all the keys. */
const PATIENCE_MS = 10_000;
const MIN_KEYS = 5;

/** The time that each key took, in ascending order. */
async function keyTimes(checker: Checker, documents: readonly string[], size: number): Promise<number[]> {
  const { text, caret } = documentToTypeIn(documents, size);
  await checker.open(text);
  const times: number[] = [];
  const deadline = performance.now() + PATIENCE_MS;
  for (let i = 0; i < TYPING.length && (i < MIN_KEYS || performance.now() < deadline); i++)
    times.push(await checker.edit(caret + i, caret + i, TYPING[i]));
  await checker.close();
  return times.sort((a, b) => a - b);
}

const quantile = (times: readonly number[], share: number): number | null =>
  mean(times[Math.floor(share * (times.length - 1))], 1);

export async function measureSpeed(
  start: () => Promise<Checker>,
  documents: readonly string[],
): Promise<Table['rows'][number]> {
  const launched = performance.now();
  const checker = await start();
  await checker.open(TYPING.slice(0, TYPING.indexOf('.') + 1));
  const startMs = performance.now() - launched;
  await checker.close();

  let openingMs = 0;
  for (const text of documents) {
    openingMs += await checker.open(text);
    await checker.close();
  }
  const usual = await keyTimes(checker, documents, DOCUMENT_SIZE);
  const { peakMB } = await checker.process.memory();
  const tenfold = await keyTimes(checker, documents, 10 * DOCUMENT_SIZE);
  await checker.process.stop();
  return {
    startMs: Math.round(startMs),
    wordsPerSecond: Math.round((1000 * countWords(documents.join(' '))) / openingMs),
    keyMs: quantile(usual, 0.5),
    keyP99: quantile(usual, 0.99),
    tenfoldKeyMs: quantile(tenfold, 0.5),
    peakMB: Math.round(peakMB),
  };
}
