import { sectionText, textSection } from '../../engine/kernel';
import { FIRST_NAMED_ROW, endingNames } from '../../engine/lexicon';
import type { Corpus } from '../corpus/corpus';
import { readParadigms } from '../lexicon/paradigms';
import { readListings } from '../lexicon/wordLists';
import { Random } from '../random';
import type { Stage, StageContext } from '../stageContext';
import { RELATIVES, familiesOf, lookalikesOf } from './relatives';
import { Sample, type Text, sampledParagraphs } from './sample';

/** What `server/python` learns from. Beside the right text, the sections are indexed by row. */
export interface TrainingData extends Omit<Text, 'tags'> {
  /** JSON: a word's key, or an ending's name, or nothing for a symbol. */
  names: Uint8Array;
  /**
   * Pairs: a number for the last letter and one for the last three. Rows that share an ending share a vector for it.
   */
  endings: Int32Array;
  /** `RELATIVES` rows each: itself, the rest of its family, words that look like it, and then -1. */
  relatives: Int32Array;
  familySizes: Uint8Array;
}

const MAX_WORDS = 32_000;
const MAX_ENDINGS = 1000;
/** The uses that earn a row. A word that no list has needs more, as it may be a misspelling or one project's name. */
const MIN_USES = { listed: 5, unlisted: 150, ending: 30 };

/** The commonest names that are used often enough. */
function commonest(uses: Map<string, number>, limit: number, minUses: (name: string) => number): string[] {
  return [...uses]
    .filter(([name, count]) => count >= minUses(name))
    .sort((a, b) => b[1] - a[1])
    .slice(0, limit)
    .map(([name]) => name);
}

/** The words that get rows, and the endings that stand for the rest. */
function chooseRows(corpus: Corpus, uses: Map<string, number>): { words: string[]; endings: string[] } {
  const listings = readListings(corpus);
  const words = commonest(uses, MAX_WORDS, (key) => (listings.has(key) ? MIN_USES.listed : MIN_USES.unlisted));
  for (const word of words) uses.delete(word);
  const endingUses = new Map([['-', Infinity]]);
  for (const [key, count] of uses)
    for (const name of endingNames(key)) endingUses.set(name, (endingUses.get(name) ?? 0) + count);
  return { words, endings: commonest(endingUses, MAX_ENDINGS, () => MIN_USES.ending) };
}

function numberEndings(names: readonly string[]): Int32Array {
  const numbers = new Map<string, number>();
  const numberOf = (ending: string): number => numbers.get(ending) ?? numbers.set(ending, numbers.size).size - 1;
  return Int32Array.from(
    names.flatMap((name, row) => [1, 3].map((length) => numberOf(`${length} ${name.slice(-length) || row}`))),
  );
}

function trainingData(corpus: Corpus): TrainingData {
  const sample = new Sample();
  for (const paragraph of sampledParagraphs(corpus, new Random(1))) sample.add(paragraph);
  const { words, endings } = chooseRows(corpus, sample.uses());
  const names = [...new Array<string>(FIRST_NAMED_ROW).fill(''), ...words, ...endings];
  const rowsByName = new Map(names.map((name, row) => [name, row]));
  const families = familiesOf(words, readParadigms(corpus));
  const lookalikes = lookalikesOf(words);
  const relatives = new Int32Array(names.length * RELATIVES).fill(-1);
  for (const [row, name] of names.entries()) {
    const others = [...(families.get(name) ?? []), ...(lookalikes.get(name) ?? [])];
    const rows = new Set([row, ...others.map((word) => rowsByName.get(word) ?? row)]);
    relatives.set([...rows].slice(0, RELATIVES), row * RELATIVES);
  }
  const { rows, shapes } = sample.text(new Random(2).shuffle([...new Array(sample.sentences).keys()]), rowsByName);
  return {
    rows,
    shapes,
    names: textSection(JSON.stringify(names)),
    endings: numberEndings(names),
    relatives,
    familySizes: Uint8Array.from(names, (name) => families.get(name)?.length ?? 1),
  };
}

export const writeSentenceData: Stage = (stage) => {
  const data = trainingData(stage.corpus);
  stage.report(`${data.rows.length} tokens, ${data.familySizes.length} rows`);
  stage.work.write<TrainingData>('sentenceData', data);
};

/** The name of each row, as the stage `sentenceData` chose them. */
export const readRowNames = ({ work }: StageContext): string[] =>
  JSON.parse(sectionText(work.read<TrainingData>('sentenceData').names)) as string[];
