import type { Finding, FindingKind, Fix } from '../finding';
import { NO_WORD } from '../lexicon/letterGraph';
import { Shape } from '../lexicon/shape';
import type { Model } from '../model/model';
import type { EngineOptions } from '../options';
import { type WritingStyle, fixText } from './fixText';
import type { Judgement, Proposal } from './judgement';
import { dialectMessage, messageOf } from './messages';
import { LEAST_SHARE, SENSITIVITY_RANGE, SQUIGGLE, SURE } from './thresholds';

/** What the whole document says. */
export interface DocumentUsage extends WritingStyle {
  uses(key: string): number;
}

const chanceOf = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

function kindOf({ method, words }: Proposal, isListed: boolean): FindingKind {
  if (method === 'doubled') return 'doubled-word';
  if (method === 'omitted') return 'omitted-word';
  if (method === 'join') return 'split-word';
  return words.length > 1 ? 'run-on' : isListed ? 'wrong-word' : 'misspelling';
}

/** Whether two findings are accounts of one error: they overlap, or are side by side and each blames the other's context. */
function areRivals(first: Finding, second: Finding): boolean {
  const byContext = ({ kind }: Finding): boolean => kind === 'wrong-word' || kind === 'omitted-word' || kind === 'doubled-word';
  return second.start < first.end || (byContext(first) && byContext(second) && second.start - first.end <= 1);
}

/** A squiggle beats a hint, and a fix that mends two words beats one that mends either. */
function weight({ verdict, kind, confidence }: Finding): number {
  return confidence + (verdict === 'suggest' ? 2 : 0) + (kind === 'split-word' ? 1 : 0);
}

/** Turns judgements into the three responses. */
export class Responder {
  constructor(private readonly model: Model, private readonly options: EngineOptions) {}

  findings(prose: string, judgements: readonly Judgement[], document: DocumentUsage): Finding[] {
    const findings: Finding[] = [];
    for (const judgement of judgements) {
      const finding = this.respond(prose, judgement, document) ?? this.outOfDialect(prose, judgement);
      if (!finding) continue;
      const last = findings.at(-1);
      if (!last || !areRivals(last, finding)) findings.push(finding);
      else if (weight(finding) > weight(last) && finding.start >= (findings.at(-2)?.end ?? 0)) findings[findings.length - 1] = finding;
    }
    return findings;
  }

  private respond(prose: string, judgement: Judgement, document: DocumentUsage): Finding | undefined {
    const { options } = this;
    const { doubtfulKey, proposals, early } = judgement;
    const isListed = doubtfulKey === undefined;
    const logOdds = judgement.logOdds + (isListed ? 0 : this.model.verdict.repetition(document.uses(doubtfulKey)));
    const bar = isListed ? 'listed' : early ? 'early' : 'doubtful';
    const first = proposals.at(0);
    const sensed = chanceOf(logOdds + (2 * options.sensitivity - 1) * SENSITIVITY_RANGE);
    const suggests = sensed * (isListed ? (first?.share ?? 0) : 1) >= SQUIGGLE[bar];
    if (!suggests && judgement.known) return undefined;

    const focus = { start: judgement.start, end: judgement.start + judgement.length };
    const style = { dialect: options.dialect === 'any' ? document.dialect : options.dialect, curlyApostrophes: document.curlyApostrophes };
    const fixes = this.fixes(prose, judgement, style);
    const { start, end } = suggests ? (fixes[0] ?? focus) : focus;
    const typed = prose.slice(start, end);
    const kind = !suggests ? 'unknown-word' : first ? kindOf(first, isListed) : 'misspelling';
    return {
      start,
      end,
      verdict: suggests ? 'suggest' : 'cannot-correct',
      kind,
      typed,
      message: messageOf(kind, typed, fixes[0]?.text),
      confidence: chanceOf(logOdds),
      fixes: fixes.map(({ start, end, text }) => ({ start, end, text })),
      sure: suggests && chanceOf(logOdds) * (fixes[0]?.share ?? 0) >= SURE[bar],
      unknownWord: isListed ? undefined : prose.slice(focus.start, focus.end),
    };
  }

  /** Proposals that come to the same text, as two dialects' spellings do, pool their shares. */
  private fixes(prose: string, { start: origin, proposals, doubtfulKey }: Judgement, style: WritingStyle): (Fix & { share: number })[] {
    const fixes: (Fix & { share: number })[] = [];
    for (const proposal of proposals) {
      if (doubtfulKey === undefined && proposal.share < proposals[0].share * LEAST_SHARE) break;
      const [start, end] = [origin + proposal.start, origin + proposal.end];
      const typed = prose.slice(start, end);
      const text = fixText(this.model.lexicon, proposal, typed, style);
      const twin = fixes.find((fix) => fix.text === text && fix.start === start && fix.end === end);
      if (twin) twin.share += proposal.share;
      else if (text !== typed) fixes.push({ start, end, text, share: proposal.share });
    }
    return fixes.slice(0, this.options.candidates);
  }

  private outOfDialect(prose: string, { start, length, term, doubtfulKey }: Judgement): Finding | undefined {
    const { lexicon } = this.model;
    const { dialect } = this.options;
    if (dialect === 'any' || doubtfulKey !== undefined || term.word === NO_WORD || lexicon.inDialect(term.word, dialect) === term.word) return undefined;
    // A name keeps its spelling everywhere, as Pearl Harbor does.
    if (term.shape !== Shape.Lower && /[\p{L},]\s+$/u.test(prose.slice(Math.max(0, start - 3), start))) return undefined;
    const end = start + length;
    const typed = prose.slice(start, end);
    const text = fixText(lexicon, { words: [term.word], method: 'spelling' }, typed, { dialect, curlyApostrophes: false });
    const message = dialectMessage(typed, text, dialect);
    return { start, end, verdict: 'suggest', kind: 'misspelling', typed, message, confidence: 1, fixes: [{ start, end, text }], sure: false };
  }
}
