import { type LabelledRow, parseRows } from '../../text/labelledRows';
import type { Corpus } from './corpus';

export interface ErrorPair {
  readonly typed: string;
  readonly meant: string;
}

/** One project in so many is kept for calibration, and nothing else learns from its errors. */
const PROJECTS_FOR_EACH_KEPT = 7;

const rowsOf = (corpus: Corpus, name: string): LabelledRow[] =>
  parseRows(corpus.lines(`errors/train/${name}.jsonl`), name);

function projectRows(corpus: Corpus, kept: boolean): LabelledRow[] {
  const rows = rowsOf(corpus, 'projects');
  const sources = [...new Set(rows.map(({ source }) => source))].sort();
  return rows.filter(({ source }) => (sources.indexOf(source) % PROJECTS_FOR_EACH_KEPT === 1) === kept);
}

/** The real errors from other sources than the projects of `project-usage.tsv`. */
export const otherRows = (corpus: Corpus): LabelledRow[] => ['commits', 'web'].flatMap((name) => rowsOf(corpus, name));

/** Errors from reviews, letters and blogs, where all the others are from software. */
export const everydayRows = (corpus: Corpus): LabelledRow[] => rowsOf(corpus, 'web');

export const trainingRows = (corpus: Corpus): LabelledRow[] =>
  withoutRepeats([...otherRows(corpus), ...projectRows(corpus, false)]);

export const calibrationRows = (corpus: Corpus): LabelledRow[] => withoutRepeats(projectRows(corpus, true));

/** Misspellings known without their sentences. */
export function listedPairs(corpus: Corpus): ErrorPair[] {
  return ['wikipedia', 'toefl']
    .flatMap((name) => corpus.lines(`errors/pairs/${name}.tsv`))
    .map((line) => line.split('\t'))
    .map(([typed, meant]) => ({ typed, meant }));
}

export function pairsOf(rows: readonly LabelledRow[], ...kinds: string[]): ErrorPair[] {
  return rows.flatMap(({ text, edits }) =>
    edits
      .filter(({ kind }) => kinds.includes(kind))
      .map(({ start, end, fix }) => ({ typed: text.slice(start, end), meant: fix })),
  );
}

/** A pair that a source has many times, as after one commit mended it everywhere, counts this many times at most. */
const MAX_REPEATS = { slip: 3, sweep: 1 };

/** Leaves out the rows that repeat a misspelling which their source has already shown often enough. */
function withoutRepeats(rows: readonly LabelledRow[]): LabelledRow[] {
  const counts = new Map<string, number>();
  return rows.filter((row) => {
    const pair = pairsOf([row], 'nonword').at(0);
    if (!pair) return true;
    const name = `${row.source} ${pair.typed.toLowerCase()}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count <= (row.sweep ? MAX_REPEATS.sweep : MAX_REPEATS.slip);
  });
}
