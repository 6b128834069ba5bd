import type { Corpus } from './corpus';

export interface LabelledEdit {
  readonly start: number;
  readonly end: number;
  readonly fix: string;
  readonly kind: string;
}

export interface LabelledRow {
  readonly text: string;
  readonly edits: readonly LabelledEdit[];
  readonly languageId?: string;
}

export interface ErrorPair {
  readonly typed: string;
  readonly meant: string;
}

export function trainingRows(corpus: Corpus): LabelledRow[] {
  return ['commits', 'web'].flatMap((name) => corpus.lines(`errors/train/${name}.jsonl`).map((line) => JSON.parse(line) as LabelledRow));
}

/** Misspellings known without their sentences. */
export function listedPairs(corpus: Corpus): ErrorPair[] {
  return ['wikipedia', 'toefl'].flatMap((name) => corpus.lines(`errors/pairs/${name}.tsv`)).map((line) => line.split('\t'))
    .map(([typed, meant]) => ({ typed, meant }));
}

export function pairsOf(rows: readonly LabelledRow[], ...kinds: string[]): ErrorPair[] {
  return rows.flatMap(({ text, edits }) =>
    edits.filter(({ kind }) => kinds.includes(kind)).map(({ start, end, fix }) => ({ typed: text.slice(start, end), meant: fix })));
}
