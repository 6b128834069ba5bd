import { type Lexicon, type Usage, isMisspelling, isTerm, keyOf } from '../lexicon';
import { CONTENT_WORD_COST, NO_WORD, Shape } from '../tables';
import type { Habits } from './habits';
import type { Judgement } from './judgement';
import type { RankedFix } from './ranking';
import { SQUIGGLE, SURE, SURE_AT_REST } from './thresholds';

const MIN_LISTED = Math.min(SQUIGGLE.listed, SQUIGGLE.agreement, SQUIGGLE.omitted, SQUIGGLE.doubled);
const MIN_DOUBTFUL = Math.min(SQUIGGLE.doubtful, SQUIGGLE.early, SQUIGGLE.doubtfulError);

/** The chance that a first fix needs to make a squiggle. */
function fixThreshold(
  lexicon: Lexicon,
  { term, doubtfulKey, early, isKeySlip }: Judgement,
  { method, evidence, text }: RankedFix,
): number {
  if (isKeySlip || method === 'capitals') return SQUIGGLE.keySlip;
  if (doubtfulKey !== undefined)
    return early ? SQUIGGLE.early : text.includes(' ') ? SQUIGGLE.runOn : SQUIGGLE.doubtful;
  if (evidence !== undefined) return SQUIGGLE.agreement;
  if (method === 'doubled')
    return lexicon.cost(term.word) > CONTENT_WORD_COST ? SQUIGGLE.doubled : SQUIGGLE.doubledFunctionWord;
  return method === 'omitted' ? SQUIGGLE.omitted : SQUIGGLE.listed;
}

/** Whether the judgement is a squiggle, given the chance of any error and that of its first fix. */
export function earnsSquiggle(
  lexicon: Lexicon,
  judgement: Judgement,
  first: RankedFix | undefined,
  error: number,
  fix: number,
): boolean {
  if (first && fix >= fixThreshold(lexicon, judgement, first)) return true;
  if (judgement.isKeySlip || first?.method === 'capitals') return false;
  if (judgement.doubtfulKey === undefined) return error >= SQUIGGLE.listedError;
  // A word with a capital and no likely fix is a name, however odd its letters, unless no recovery method took it.
  const mayBeName = judgement.term.shape !== Shape.Lower && judgement.logOdds < Infinity;
  return !mayBeName && error >= SQUIGGLE.doubtfulError;
}

/** The lowest threshold that the judgement can have, whichever fix comes first. */
export const minSquiggleThreshold = ({ doubtfulKey }: Judgement): number =>
  doubtfulKey === undefined ? MIN_LISTED : MIN_DOUBTFUL;

/** The chance that its first fix needs to be sure. */
export function sureThreshold(
  lexicon: Lexicon,
  habits: Habits,
  { term, doubtfulKey, early, isKeySlip, isCompound, proposals }: Judgement,
  prose: string,
  { start, end, method, text: fix }: RankedFix,
): number {
  const typed = prose.slice(start, end);
  if (isCompound || !habits.allowsSure(typed, fix)) return Infinity;
  // A full stop that has just been typed may yet make the word part of something, as in "i.e.".
  if (isKeySlip || method === 'capitals') return early && prose[end] === '.' ? Infinity : SURE.keySlip;
  // A rare word or a compound that this writer keeps correcting is no word of theirs.
  if (doubtfulKey === undefined || habits.fixesOf(typed).length === 0) {
    // A word near one of the writer's own is as likely its relative as a slip, as "tsconfig" is of "tsconfigs".
    if (proposals.some(({ words: [word] }) => typeof word === 'string' && keyOf(word) === keyOf(fix))) return Infinity;
    const isContentWord = (word: string): boolean => lexicon.cost(lexicon.graph.wordAt(word)) > CONTENT_WORD_COST;
    // Two content words may have been closed up on purpose, as in "testsuite".
    if (fix.includes(' ') && fix.split(' ').every(isContentWord)) return Infinity;
    if (term.word !== NO_WORD) return early ? Infinity : SURE.known;
    if (typed.startsWith(fix) || typed.endsWith(fix)) return SURE.affixed;
  }
  return early ? SURE.early : SURE.unknown;
}

/** What is known of a doubtful spelling beyond its purview. */
export interface SpellingRecord {
  readonly usage: Usage;
  /** Whether the document repeats it, or the project has it as a term. */
  readonly isInUse: boolean;
}

/** The chance that a sure fix needs in text at rest. A word that may be a term is never changed there. */
export function restThreshold(
  { length, known, isKeySlip }: Judgement,
  { method }: RankedFix,
  typed: string,
  record?: SpellingRecord,
): number {
  if (isKeySlip || method === 'capitals') return Infinity;
  // Where one of two twins has a capital, a title may end between them, with no mark to show it.
  if (!record) return method === 'doubled' && typed === typed.toLowerCase() ? SURE_AT_REST.other : Infinity;
  if (isMisspelling(record.usage)) return SURE_AT_REST.misspelling;
  const mayBeTerm = isTerm(record.usage) || record.isInUse || known || length < SURE_AT_REST.minLength;
  return mayBeTerm ? Infinity : SURE_AT_REST.other;
}
