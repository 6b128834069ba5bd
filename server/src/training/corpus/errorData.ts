import { type LabelledRow, parseRows } from '../../text/labelledRows';
import type { Corpus } from './corpus';

export interface ErrorPair {
  readonly typed: string;
  readonly meant: string;
}

export function trainingRows(corpus: Corpus): LabelledRow[] {
  return ['commits', 'web'].flatMap((name) => parseRows(corpus.lines(`errors/train/${name}.jsonl`), name));
}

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
