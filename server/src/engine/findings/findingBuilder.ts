import type { Method, PhraseMatch } from '../candidates';
import type { Finding, FindingKind } from '../finding';
import { type Lexicon, type UsageCounts, isMisspelling, keyOf } from '../lexicon';
import type { EngineOptions } from '../options';
import type { Reranker } from '../scoring';
import { NO_WORD, Shape, Sym } from '../tables';
import { type WritingStyle, fixText } from './fixText';
import type { Habits } from './habits';
import type { Judgement } from './judgement';
import { dialectMessage, messageOf } from './messages';
import type { ProjectTerms } from './projectTerms';
import { type RankedFix, rank } from './ranking';
import { Reminders } from './reminders';
import {
  type SpellingRecord,
  earnsSquiggle,
  minSquiggleThreshold,
  restThreshold,
  sureThreshold,
} from './thresholdChoice';
import { MIN_SHARE, sensitivityBias } from './thresholds';

/** What the whole document says. */
export interface DocumentUsage extends WritingStyle {
  readonly slipRate: {
    /** What the document's record of errors adds to the log odds of this one. */
    shiftFor(judgement: Judgement): number;
    readonly isForeign: boolean;
  };
  uses(key: string): number;
}

const KIND_OF_METHOD: Partial<Record<Method, FindingKind>> = {
  doubled: 'doubled-word',
  omitted: 'omitted-word',
  extra: 'extra-word',
  transposed: 'word-order',
  join: 'split-word',
  compound: 'compound',
  hyphen: 'hyphen',
  capitals: 'capitals',
  spacing: 'spacing',
};

function kindOf({ method, text, evidence }: RankedFix, isListed: boolean): FindingKind {
  if (evidence !== undefined) return 'agreement';
  return KIND_OF_METHOD[method] ?? (text.includes(' ') ? 'run-on' : isListed ? 'wrong-word' : 'misspelling');
}

/** The kinds that only their context shows. */
const BY_CONTEXT = new Set<FindingKind>([
  'wrong-word',
  'agreement',
  'omitted-word',
  'extra-word',
  'word-order',
  'doubled-word',
  'compound',
  'hyphen',
]);
/** Two words that clash may each be blamed, from this many characters apart. */
const MAX_CLASH_DISTANCE = 60;

/**
 * Whether two findings are accounts of one error: they overlap, or are side by side and each blames the other's
 * context.
 */
function areOneError(first: Finding, second: Finding): boolean {
  const gap = second.start - first.end;
  const isOneClash = first.evidence !== undefined && first.evidence === second.evidence && gap <= MAX_CLASH_DISTANCE;
  return gap < 0 || isOneClash || (gap <= 1 && BY_CONTEXT.has(first.kind) && BY_CONTEXT.has(second.kind));
}

/** The writer's own rule beats all, and a squiggle beats a hint. A hyphen would leave any other error standing. */
function weight({ verdict, kind, confidence }: Finding): number {
  if (kind === 'phrase' || kind === 'forbidden-word') return Infinity;
  return confidence + (verdict !== 'suggest' ? 0 : kind === 'hyphen' ? 1 : 2);
}

/** Turns judgements into the three responses. */
export class FindingBuilder {
  constructor(
    private readonly model: { lexicon: Lexicon; reranker: Reranker; projectUsage: UsageCounts; reminders: Reminders },
    private readonly options: EngineOptions,
    private readonly habits: Habits,
    private readonly terms: ProjectTerms,
  ) {}

  /** Grows whenever the habits or the project's terms change, and so may any finding. */
  get revision(): number {
    return this.habits.revision + this.terms.revision;
  }

  findings(prose: string, judgements: readonly Judgement[], document: DocumentUsage): Finding[] {
    const findings: Finding[] = [];
    for (const judgement of judgements) {
      if (judgement.isTerse && document.slipRate.isForeign && !judgement.phrase) continue;
      const finding = judgement.phrase
        ? this.byRule(prose, judgement.start, judgement.phrase)
        : (this.respond(prose, judgement, document) ?? this.outOfDialect(prose, judgement));
      if (!finding) continue;
      const last = findings.at(-1);
      if (!last || !areOneError(last, finding)) findings.push(finding);
      else if (weight(finding) > weight(last) && finding.start >= (findings.at(-2)?.end ?? 0))
        findings[findings.length - 1] = finding;
    }
    return findings;
  }

  private respond(prose: string, given: Judgement, document: DocumentUsage): Finding | undefined {
    const { options, habits } = this;
    const { lexicon } = this.model;
    const isListed = given.doubtfulKey === undefined;
    if (isListed && given.proposals.length === 0) return undefined;
    const focus = { start: given.start, end: given.start + given.length };
    const word = prose.slice(focus.start, focus.end);
    const judgement = isListed ? given : this.terms.revise(given, word);
    const logOdds = judgement.logOdds + this.repetition(judgement, word, document);
    const shift = document.slipRate.shiftFor(judgement);
    const bias = Math.exp(sensitivityBias(options.sensitivity) + shift);
    // Most known words are far from a squiggle, and then their fixes need not be spelt out.
    const chance = bias / (bias + Math.exp(-logOdds));
    if (judgement.known && habits.isEmpty && chance < minSquiggleThreshold(judgement)) return undefined;
    const style = {
      dialect: options.dialect === 'any' ? document.dialect : options.dialect,
      curlyApostrophes: document.curlyApostrophes,
    };
    const { fixes, odds } = rank(lexicon, habits, prose, judgement, logOdds, style);
    const first = fixes.at(0);
    const firstOdds = first?.odds ?? 0;
    const chanceOf = (share: number): number => (bias * share) / (1 + bias * odds);
    const suggests = earnsSquiggle(lexicon, judgement, first, chanceOf(odds), chanceOf(firstOdds));
    if (!suggests && judgement.known) return undefined;

    const { start, end } = suggests ? (first ?? focus) : focus;
    const typed = prose.slice(start, end);
    const kind = !suggests ? 'unknown-word' : first ? kindOf(first, isListed) : 'misspelling';
    // What has just been typed is no cleaner for the rest of the document's being clean, so the slip rate has no say
    // here.
    const firstChance = firstOdds / (1 + odds);
    const sure =
      suggests && first !== undefined && firstChance >= sureThreshold(lexicon, habits, judgement, prose, first);
    const shiftedOdds = odds * Math.exp(shift);
    return {
      start,
      end,
      verdict: suggests ? 'suggest' : 'cannot-correct',
      kind,
      typed,
      message: messageOf(kind, typed, first?.text, first?.evidence),
      evidence: suggests ? first?.evidence : undefined,
      reminder: suggests && first?.isWellKnown ? this.model.reminders.of(first.text) : undefined,
      confidence: shiftedOdds / (1 + shiftedOdds),
      fixes: fixes
        .filter((fix) => !isListed || fix.odds >= firstOdds * MIN_SHARE)
        .slice(0, options.candidates)
        .map(({ start, end, text }) => ({ start, end, text })),
      sure,
      sureAtRest:
        sure &&
        firstChance >= restThreshold(judgement, first, typed, isListed ? undefined : this.recordOf(word, document)),
      unknownWord: isListed || (judgement.isKeySlip && judgement.term.symbol !== Sym.Identifier) ? undefined : word,
    };
  }

  /**
   * What the document's repeating a spelling adds to the log odds. A plain misspelling stays one however often it is
   * made.
   */
  private repetition({ doubtfulKey, isKeySlip }: Judgement, word: string, document: DocumentUsage): number {
    const uses = doubtfulKey === undefined ? 1 : document.uses(doubtfulKey);
    if (uses === 1 || (!isKeySlip && isMisspelling(this.model.projectUsage.of(word)))) return 0;
    return this.model.reranker.repetition(uses);
  }

  private recordOf(word: string, document: DocumentUsage): SpellingRecord {
    const isInUse = document.uses(keyOf(word)) > 1 || this.terms.termOf(word) !== undefined;
    return { usage: this.model.projectUsage.of(word), isInUse };
  }

  private byRule(prose: string, start: number, { length, replacements, kind }: PhraseMatch): Finding {
    const end = start + length;
    const typed = prose.slice(start, end);
    const fixes = replacements.map((replacement) => {
      const style = { curlyApostrophes: false };
      const text = fixText(this.model.lexicon, { words: [replacement], method: 'spelling' }, typed, style);
      // A rule that changes only the case means its own.
      return { start, end, text: text === typed ? replacement : text };
    });
    return {
      start,
      end,
      verdict: 'suggest',
      kind,
      typed,
      message: messageOf(kind, typed, fixes.at(0)?.text),
      confidence: 1,
      fixes,
      sure: false,
    };
  }

  private outOfDialect(
    prose: string,
    { start, length, term, doubtfulKey, isCompound }: Judgement,
  ): Finding | undefined {
    const { lexicon } = this.model;
    const { dialect } = this.options;
    if (
      dialect === 'any' ||
      doubtfulKey !== undefined ||
      isCompound ||
      term.word === NO_WORD ||
      lexicon.inDialect(term.word, dialect) === term.word
    )
      return undefined;
    // A name keeps its spelling everywhere, as Pearl Harbor does.
    if (term.shape !== Shape.Lower && /[\p{L},]\s+$/u.test(prose.slice(Math.max(0, start - 3), start)))
      return undefined;
    const end = start + length;
    const typed = prose.slice(start, end);
    const text = fixText(lexicon, { words: [term.word], method: 'spelling' }, typed, {
      dialect,
      curlyApostrophes: false,
    });
    const message = dialectMessage(typed, text, dialect);
    return {
      start,
      end,
      verdict: 'suggest',
      kind: 'misspelling',
      typed,
      message,
      confidence: 1,
      fixes: [{ start, end, text }],
      sure: false,
    };
  }
}
