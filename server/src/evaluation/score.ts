import type { Engine, Finding, Fix, Span } from '../engine';
import { CheckedDocument } from '../document/checkedDocument';
import { type LabelledEdit, type LabelledRow, applyEdits, comparable } from '../text/labelledRows';

export interface KindScore {
  errors: number;
  /** These count the errors with a squiggle, those whose right fix is first, and those where that fix is sure. */
  found: number;
  first: number;
  sure: number;
}

export interface Score {
  readonly kinds: Record<string, KindScore>;
  readonly all: KindScore;
  /** Squiggles on the texts as typed, and the sure fixes among them that are on an error but wrong. */
  squiggles: number;
  sureWrong: number;
  /** The last three are counted on the texts as corrected. */
  words: number;
  falseAlarms: number;
  sureOnClean: number;
}

/** An error whose first fix is not right, or a false alarm. */
export interface Miss {
  readonly text: string;
  readonly error?: LabelledEdit;
  readonly finding?: Finding;
}

const noErrors = (): KindScore => ({ errors: 0, found: 0, first: 0, sure: 0 });
export const countWords = (text: string): number => text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length;

export function squigglesOf(engine: Engine, text: string, languageId = 'plaintext'): Finding[] {
  const document = new CheckedDocument(engine, languageId, text);
  document.check();
  return document.findings().filter(({ verdict }) => verdict === 'suggest');
}

/** An omitted word has no width, so a squiggle on the word to either side finds it. */
export function marks({ start, end }: Span, error: LabelledEdit): boolean {
  return error.start === error.end
    ? start <= error.end && end >= error.start - 1
    : start < error.end && error.start < end;
}

/** Whether the fix mends the error, alone or together with the other errors that it covers. */
export function repairs({ text, edits }: LabelledRow, fix: Fix | undefined, error: LabelledEdit): boolean {
  if (!fix) return false;
  const result = comparable(applyEdits(text, [{ ...fix, fix: fix.text }]));
  return [[error], edits.filter((edit) => edit === error || marks(fix, edit))].some(
    (mended) => result === comparable(applyEdits(text, mended)),
  );
}

/** Checks each row as typed, and again as corrected. */
export function score(engine: Engine, rows: readonly LabelledRow[], onMiss?: (miss: Miss) => void): Score {
  const total: Score = {
    kinds: {},
    all: noErrors(),
    squiggles: 0,
    sureWrong: 0,
    words: 0,
    falseAlarms: 0,
    sureOnClean: 0,
  };
  for (const row of rows) {
    const { text, edits, languageId } = row;
    const squiggles = edits.length > 0 ? squigglesOf(engine, text, languageId) : [];
    total.squiggles += squiggles.length;
    for (const error of edits) {
      const found = squiggles.filter((finding) => marks(finding, error));
      const right = found.find(({ fixes }) => repairs(row, fixes[0], error));
      for (const tally of [(total.kinds[error.kind] ??= noErrors()), total.all]) {
        tally.errors++;
        if (found.length > 0) tally.found++;
        if (right) tally.first++;
        if (right?.sure) tally.sure++;
      }
      if (!right && found.some(({ sure }) => sure)) total.sureWrong++;
      if (!right) onMiss?.({ text, error, finding: found[0] });
    }

    const corrected = applyEdits(text, edits);
    total.words += countWords(corrected);
    for (const finding of squigglesOf(engine, corrected, languageId)) {
      total.falseAlarms++;
      if (finding.sure) total.sureOnClean++;
      onMiss?.({ text: corrected, finding });
    }
  }
  return total;
}
