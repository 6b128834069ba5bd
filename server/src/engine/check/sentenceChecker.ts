import { CandidateGenerator, type CandidateSet, KeySlip, Phrases, type TokenStatus } from '../candidates';
import type { Span } from '../finding';
import { type Judgement, MIN_LOG_ODDS, proposalOf } from '../findings';
import type { EngineOptions } from '../options';
import { SENTENCE_REACH, logSumExp } from '../scoring';
import { NO_WORD, Sym, WordFlag, isMark } from '../tables';
import {
  MEMORY,
  type Purview,
  type PurviewSize,
  Register,
  type Sentence,
  isLabel,
  keyAt,
  purviewAt,
  reachLeft,
  sentencesOf,
  textAt,
  tokenise,
  tokensAway,
  wholeClusters,
} from '../tokens';
import { type Model, finalOdds } from './model';

/** Tokens to spare at the edge of a window, where a special form may have been cut in two. */
const SPARE = 2;

/** Lone words are counted as one spelling: a document with many is listing user names or packages, not making slips. */
const LABEL_KEY = '';

/**
 * A focus is `early` while its purview is being typed, and then `waiting` until all that the sentence model reads is.
 */
type Progress = 'early' | 'waiting' | 'whole';

export interface ParagraphText {
  readonly prose: string;
  readonly register: Register;
  /** What the writer is in the middle of typing. */
  readonly unfinished?: Span;
  /** The length of the prose when the writer last rested, if it has only grown since. Squiggles shown then stay. */
  readonly restedAt?: number;
}

/** Slides the purview over prose. */
export class SentenceChecker {
  private readonly generator: CandidateGenerator;
  private readonly phrases: Phrases;
  private readonly size: PurviewSize;

  constructor(
    private readonly model: Model,
    private readonly options: EngineOptions,
  ) {
    this.generator = new CandidateGenerator(model, options);
    this.size = { breadth: options.breadth, lag: options.lag };
    this.phrases = new Phrases(model.lexicon, options);
  }

  /**
   * Judges every word whose purview touches `changed`. Gives the span that those words start in, and their judgements.
   */
  around(paragraph: ParagraphText, changed: Span): { judged: Span; judgements: Judgement[] } {
    const { prose, unfinished } = paragraph;
    const isWhole = changed.start === 0 && changed.end === prose.length;
    const { judged, seen, untouched } = isWhole
      ? { judged: changed, seen: changed, untouched: changed.end }
      : this.reachOf(prose, changed);
    const judgements: Judgement[] = [];
    for (const sentence of sentencesOf(tokenise(this.model.lexicon, prose, seen), seen.start === 0, unfinished)) {
      const first = sentence.tokens.at(0);
      // An edit cannot reach past the end of a sentence that it left whole.
      if (first?.symbol === Sym.SentenceStart && first.start > untouched) {
        return { judged: { start: judged.start, end: Math.min(judged.end, first.start) }, judgements };
      }
      this.judgeSentence(paragraph, sentence, judged, judgements);
    }
    return { judged, judgements };
  }

  /** The words that a change can affect, the tokens that those depend on, and where the text is surely as it was. */
  private reachOf(prose: string, changed: Span): { judged: Span; seen: Span; untouched: number } {
    const { options } = this;
    const left = Math.max(reachLeft(options) + MEMORY, SENTENCE_REACH.left) + SPARE;
    const right = Math.max(options.lag, SENTENCE_REACH.right, this.phrases.longest * 2) + SPARE;
    const clusters = wholeClusters(prose, changed);
    const judged = {
      start: tokensAway(prose, clusters.start, right, -1),
      end: tokensAway(prose, clusters.end, left, 1),
    };
    const seen = { start: tokensAway(prose, judged.start, left, -1), end: tokensAway(prose, judged.end, right, 1) };
    return { judged, seen, untouched: tokensAway(prose, clusters.end, 1, 1) };
  }

  private judgeSentence(paragraph: ParagraphText, sentence: Sentence, judged: Span, judgements: Judgement[]): void {
    const { tokens } = sentence;
    let from = 0;
    while (from < tokens.length && (tokens[from].start < judged.start || tokens[from].symbol === Sym.SentenceStart))
      from++;
    let to = tokens.length;
    while (to > from && tokens[to - 1].start >= judged.end) to--;
    if (from === to) return;
    const whole = { prose: paragraph.prose, tokens, size: this.size, register: paragraph.register };
    for (let focus = from; focus < to; focus++) {
      focus = this.phrases.nextStart(whole, focus, this.generator.nextInQuestion(purviewAt(whole, focus), to));
      if (focus === to) return;
      const purview = purviewAt(whole, focus);
      this.judgeFocus(purview, this.progressAt(purview, sentence, paragraph), judgements);
    }
  }

  private progressAt(
    { prose, tokens, focus }: Purview,
    { followsTyping, precedesTyping }: Sentence,
    { unfinished, restedAt = 0 }: ParagraphText,
  ): Progress {
    // A full stop that has just been typed may yet be part of a name, as in "os.path" and ".gitignore".
    const mayGoOn =
      !!unfinished && prose[unfinished.start - 1] === '.' && [0, 1].includes(unfinished.start - tokens[focus].end);
    const isShown = tokens[focus].end < restedAt && (unfinished?.start ?? 0) >= restedAt;
    const typedAfter = precedesTyping && !isShown ? tokens.length - 1 - focus : Infinity;
    if (mayGoOn || typedAfter < this.options.lag || (followsTyping && focus < reachLeft(this.options))) return 'early';
    return typedAfter < SENTENCE_REACH.right ? 'waiting' : 'whole';
  }

  private judgeFocus(purview: Purview, progress: Progress, judgements: Judgement[]): void {
    const early = progress === 'early';
    const judgement = this.judge(purview, progress);
    if (judgement) judgements.push(judgement);
    const keySlip = this.judgeKeys(purview, early);
    if (keySlip) judgements.push(keySlip);
    const compound = progress === 'whole' ? this.judgeCompound(purview) : undefined;
    if (compound) judgements.push(compound);
    const phrase =
      this.phrases.longest > 0 && this.phrases.at(purview, (index) => this.generator.likelyCorrections(purview, index));
    if (phrase) judgements.push({ ...this.unscored(purview, 'listed', early), phrase });
  }

  /**
   * A listed word is judged only once, when all that its verdict rests on is typed, so its squiggle does not come and
   * go.
   */
  private judge(purview: Purview, progress: Progress): Judgement | undefined {
    const early = progress === 'early';
    const status = this.generator.status(purview);
    if (status === 'settled') return undefined;
    if (early && this.generator.userWords.mayBeInEntry(purview, purview.focus)) return undefined;
    const { word } = purview.tokens[purview.focus];
    const set = progress !== 'whole' && status === 'listed' ? undefined : this.generator.generate(purview, status);
    // A regional spelling is noted even when it is right, as it tells the document's dialect.
    const noted = status !== 'listed' || this.model.lexicon.has(word, WordFlag.Regional);
    if (!set) {
      const isForeign = status === 'doubtful' && this.generator.isForeign(purview);
      return noted ? { ...this.unscored(purview, status, early), isForeign } : undefined;
    }
    const scores = this.score(set, progress === 'whole');
    if (!noted && scores.logOdds < MIN_LOG_ODDS) return undefined;
    const known = word !== NO_WORD || set.spelling?.derivation !== undefined;
    return { ...this.unscored(purview, status, early), ...scores, known, spellingCost: set.spelling?.cost };
  }

  /** A mark is not judged while it is `early`, as it may yet begin something, as in ".gitignore". */
  private judgeKeys(purview: Purview, early: boolean): Judgement | undefined {
    const { symbol } = purview.tokens[purview.focus];
    const set = early && isMark(symbol) ? undefined : this.generator.keySlips(purview);
    const keySlip = set?.candidates.at(0)?.edge.keySlip?.kind;
    if (!set || keySlip === undefined) return undefined;
    const scores = this.score(set, false);
    if (scores.logOdds < MIN_LOG_ODDS) return undefined;
    // What a document does again and again with its marks and capitals is its style.
    const doubtfulKey = symbol === Sym.Identifier ? textAt(purview, purview.focus) : KeySlip[keySlip];
    return { ...this.unscored(purview, 'listed', early), ...scores, doubtfulKey, known: true, isKeySlip: true };
  }

  private judgeCompound(purview: Purview): Judgement | undefined {
    const set = this.generator.compounds(purview);
    const scores = set && this.score(set, true);
    if (!scores || scores.logOdds < MIN_LOG_ODDS) return undefined;
    return { ...this.unscored(purview, 'listed', false), ...scores, known: true, isCompound: true };
  }

  private score(set: CandidateSet, readsSentence: boolean): Pick<Judgement, 'logOdds' | 'proposals'> {
    const firstPass = this.model.reranker.score(set, this.options, this.generator.userWords);
    const odds = finalOdds(this.model, readsSentence ? firstPass : { ...firstPass, leavesDoubt: false });
    const logOdds = logSumExp(odds);
    const proposals = set.candidates.map(({ edge }, i) => proposalOf(set.purview, edge, Math.exp(odds[i] - logOdds)));
    return { logOdds, proposals: proposals.sort((a, b) => b.share - a.share) };
  }

  private unscored(purview: Purview, status: TokenStatus, early: boolean): Judgement {
    const token = purview.tokens[purview.focus];
    return {
      start: token.start,
      length: token.end - token.start,
      term: token,
      doubtfulKey:
        status === 'listed' ? undefined : !early && isLabel(purview) ? LABEL_KEY : keyAt(purview, purview.focus),
      known: token.word !== NO_WORD,
      logOdds: status === 'unrecovered' ? Infinity : -Infinity,
      proposals: [],
      early,
      isTerse: (purview.register & Register.Terse) !== 0,
    };
  }
}
