import type { Fix } from '../finding';
import type { Lexicon } from '../lexicon';
import { type WritingStyle, fixText } from './fixText';
import type { Habits } from './habits';
import type { Judgement, Proposal } from './judgement';
import { CLASH_PREFERENCE } from './thresholds';

export interface RankedFix extends Fix, Pick<Proposal, 'method' | 'isWellKnown' | 'evidence'> {
  /** Its odds against the text as typed. */
  odds: number;
}

export interface Ranking {
  /** Best first. */
  readonly fixes: readonly RankedFix[];
  /** The odds that the focus is wrong at all. */
  readonly odds: number;
}

/** Keeps the arithmetic finite where a verdict is certain. */
const MAX_LOG_ODDS = 30;

/** Spells out a judgement's proposals in the document's style, and ranks them with the writer's habits. */
export function rank(
  lexicon: Lexicon,
  habits: Habits,
  prose: string,
  judgement: Judgement,
  logOdds: number,
  style: WritingStyle,
): Ranking {
  const { start: origin, length, proposals, doubtfulKey } = judgement;
  const isRealWord = doubtfulKey === undefined;
  const odds = Math.exp(Math.max(-MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, logOdds)));
  const habitual = (isRealWord || judgement.isKeySlip ? [] : habits.fixesOf(prose.slice(origin, origin + length))).map(
    (meant): Proposal => ({
      start: 0,
      end: length,
      words: [meant],
      method: 'spelling',
      share: 0,
    }),
  );

  const fixes: RankedFix[] = [];
  for (const proposal of [...proposals, ...habitual]) {
    const { method, isWellKnown, evidence } = proposal;
    const start = origin + proposal.start;
    const end = origin + proposal.end;
    const typed = prose.slice(start, end);
    const text = fixText(lexicon, proposal, typed, style);
    const lowerCase = text.toLowerCase();
    // Two dialects' spellings may have come to the same text.
    const twin = fixes.find((fix) => fix.start === start && fix.end === end && fix.text.toLowerCase() === lowerCase);
    if (twin) twin.odds += odds * proposal.share;
    else if (text !== typed)
      fixes.push({ start, end, text, method, isWellKnown, evidence, odds: odds * proposal.share });
  }

  let adjusted = odds;
  for (const fix of fixes) {
    const before = fix.odds;
    fix.odds = habits.odds(prose.slice(fix.start, fix.end), fix, 1 + odds, isRealWord);
    adjusted += fix.odds - before;
  }
  const merit = (fix: RankedFix): number => fix.odds * (fix.evidence === undefined ? 1 : CLASH_PREFERENCE);
  return { fixes: fixes.sort((a, b) => merit(b) - merit(a)), odds: Math.max(0, adjusted) };
}
