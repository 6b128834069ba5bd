import { OPAQUE, opaqueFor } from '../../engine/finding';
import { type LabelledRow, parseRows } from '../../text/labelledRows';
import type { Corpus } from './corpus';

export interface ErrorPair {
  readonly typed: string;
  readonly meant: string;
}

/** The share of all words typed that are a slip for another word. */
export const REAL_WORD_ERROR_RATE = 0.003;

/** One project in so many is kept for calibration, and nothing else learns from its errors. */
const PROJECTS_FOR_EACH_KEPT = 7;

const COMMENT_MARKER = '// ';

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

/**
 * The sentence model's head learns from two projects in three, and the second pass from the rest, or it would trust the
 * head too much. The head sees no letters, so it leaves the misspellings too.
 */
export const isForHead = ({ source = '', edits }: LabelledRow): boolean =>
  edits.some(({ kind }) => kind !== 'nonword') &&
  [...source].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % 3 > 0;

export const calibrationRows = (corpus: Corpus): LabelledRow[] => withoutRepeats(projectRows(corpus, true));

/** Every paragraph of some projects, with all the errors that a close reading found. A comment loses its marker. */
export const proofreadRows = (corpus: Corpus): LabelledRow[] =>
  ['docs', 'comments'].flatMap((register) => rowsOf(corpus, `proofread-${register}`)).map(withoutMarker);

function withoutMarker(row: LabelledRow): LabelledRow {
  const { length } = row.text.startsWith(COMMENT_MARKER) && row.register === 'comments' ? COMMENT_MARKER : '';
  const edits = row.edits.map((edit) => ({ ...edit, start: edit.start - length, end: edit.end - length }));
  return { ...row, text: row.text.slice(length), edits };
}

export const wordsIn = (rows: readonly LabelledRow[]): number =>
  rows.reduce((count, { text }) => count + text.split(' ').length, 0);

/** The row's text as the prose layer would give it, but that inline code is padded so that offsets stay. */
export const proseOf = ({ text }: LabelledRow): string =>
  text.replace(/`[^`]+`/g, (code, at: number) => opaqueFor(text.slice(0, at), code).padEnd(code.length, OPAQUE));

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
