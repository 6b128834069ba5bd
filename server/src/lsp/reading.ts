import type { Engine } from '../engine';
import type { CheckedDocument, CodeOptions } from '../document/checkedDocument';
import { DirectedDocument } from '../document/directives/directedDocument';
import { timeLimit } from '../store/cspell/timeLimit';
import { commentPrefixOf } from '../store/gitComments';
import { MAX_FILE_SIZE, TOO_LARGE } from '../store/textFile';
import type { Lines } from './lines';
import { pathOf } from './paths';

/** About the longest that one document keeps the others waiting. */
const SLICE_MS = 2;
/** Judged between two looks at the clock. Garbled text takes a hundred times as long as English, so a slice is not counted in characters. */
const STEP_CHARACTERS = 1024;

/** Which of a document's text is checked. */
export interface Reading extends CodeOptions {
  readonly ignoredPatterns: readonly RegExp[];
}

export const PLAIN_READING: Reading = { ignoredPatterns: [] };

/** Undefined, with a complaint, if the document is too large. */
export function startReading(
  { uri, languageId, lines }: { uri: string; languageId: string; lines: Lines },
  engine: Engine,
  reading: Reading,
  complain: (complaint: string) => void,
): CheckedDocument | undefined {
  if (lines.length <= MAX_FILE_SIZE) {
    const text = lines.text();
    const commentPrefix = commentPrefixOf(languageId, pathOf(uri), text);
    return new DirectedDocument(engine, languageId, text, {
      ...reading,
      commentPrefix,
      timeLimit,
      onRunaway: complain,
    });
  }
  complain(`Stet does not check ${pathOf(uri) ?? uri}: ${TOO_LARGE}.`);
  return undefined;
}

/** Does one slice of the pending work. True when none is left. */
export function checkAwhile(document: CheckedDocument): boolean {
  const deadline = performance.now() + SLICE_MS;
  while (!document.check(STEP_CHARACTERS)) if (performance.now() > deadline) return false;
  return true;
}
