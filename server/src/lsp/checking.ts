import type { Engine } from '../engine';
import type { CheckedDocument, CodeOptions } from '../document/checkedDocument';
import { DirectedDocument } from '../document/directives/directedDocument';
import { timeLimit } from '../store/cspell/timeLimit';
import { commentPrefixOf } from '../store/gitComments';
import { MAX_FILE_SIZE, TOO_LARGE } from '../store/textFile';
import type { SourceText } from '../text/sourceText';
import { pathOf } from './paths';

/** One document keeps the others waiting for about this long at most. */
const SLICE_MS = 2;
/** The clock is read after this many characters, as garbled text takes a hundred times as long as English. */
const STEP_CHARACTERS = 1024;

/** Which of a document's text is checked. */
export interface Scope extends CodeOptions {
  readonly ignoredPatterns: readonly RegExp[];
}

export const DEFAULT_SCOPE: Scope = { ignoredPatterns: [] };

/** Gives undefined, with a complaint, if the document is too large. */
export function startChecking(
  { uri, languageId, text }: { uri: string; languageId: string; text: SourceText },
  engine: Engine,
  scope: Scope,
  complain: (complaint: string) => void,
): CheckedDocument | undefined {
  if (text.length <= MAX_FILE_SIZE) {
    const commentPrefix = commentPrefixOf(languageId, pathOf(uri), text.toString());
    return new DirectedDocument(engine, languageId, text, { ...scope, commentPrefix, timeLimit, onRunaway: complain });
  }
  complain(`Stet does not check ${pathOf(uri) ?? uri}: ${TOO_LARGE}.`);
  return undefined;
}

/** Does one slice of the pending work. True when none is left. */
export function checkOneSlice(document: CheckedDocument): boolean {
  const deadline = performance.now() + SLICE_MS;
  while (!document.check(STEP_CHARACTERS)) if (performance.now() > deadline) return false;
  return true;
}
