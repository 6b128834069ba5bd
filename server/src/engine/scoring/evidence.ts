import type { CandidateSet, Reading, UserWords } from '../candidates';
import type { EngineOptions, KnowledgeSource } from '../options';
import { Sym } from '../tables';
import { symbolAt } from '../tokens';
import { CANDIDATE_FEATURES } from './candidateFeatures';
import { contextOf } from './context';
import { OWN_FEATURES, SHARED_FEATURES, SOURCE_COLUMNS } from './featureLayout';
import { FOCUS_FEATURES } from './focusFeatures';
import { AGREEMENT_FEATURES } from './grammar/agreement/agreement';
import { GRAMMAR_FEATURES } from './grammar/grammar';
import { logSumExp } from './scorer';
import type { ScoringTables } from './scoringTables';

const GRAMMAR_SOURCES = ['tags', 'parser', 'fit'] as const;
/** A difference between two readings is clipped to this. */
const MAX_DIFFERENCE = 25;

const FOCUS = Object.values(FOCUS_FEATURES);
const CANDIDATE = Object.values(CANDIDATE_FEATURES);

/** V8 holds a row with a -0 as doubles from the start, so a copy takes any feature without being made anew. */
const [SHARED_ZEROS, OWN_ZEROS] = [SHARED_FEATURES, OWN_FEATURES].map((length) => Array.from({ length }, () => -0));

/** The features of a candidate set. Sources are added in turn, as most sets are settled before the slow ones. */
export class Evidence {
  readonly shared = SHARED_ZEROS.slice();
  /** Each candidate has a row. */
  readonly own: number[][];

  constructor(
    readonly set: CandidateSet,
    private readonly tables: ScoringTables,
    private readonly options: Pick<EngineOptions, 'sources' | 'tagCheck'>,
    private readonly userWords?: UserWords,
  ) {
    for (let i = 0; i < FOCUS.length; i++) this.shared[i] = +FOCUS[i](set, tables);
    this.own = set.candidates.map((candidate) => {
      const row = OWN_ZEROS.slice();
      for (let i = 0; i < CANDIDATE.length; i++) row[i] = +CANDIDATE[i](candidate, set, tables);
      return row;
    });
  }

  addNgrams(): void {
    if (!this.options.sources.includes('ngrams')) return;
    const measures = [this.set.typed, ...this.set.candidates].map((reading) => this.ngramMeasures(reading));
    this.record('ngrams', measures);
  }

  /** The second pass also sees what the first made of the set. */
  addSentenceModel(firstPass: readonly number[]): void {
    const total = logSumExp(firstPass);
    const measures = this.tables.sentenceModel.measures(this.set);
    this.record(
      'network',
      measures.map((row, i) => [...row, i === 0 ? total : total - firstPass[i - 1]]),
    );
  }

  addGrammar(): void {
    const { sources, tagCheck } = this.options;
    const { grammar, agreement, lexicon } = this.tables;
    const context = contextOf(this.set, lexicon, this.userWords);
    const measures = grammar.assess(context, {
      tags: sources.includes('tags') ? tagCheck : 'off',
      parser: sources.includes('parser'),
      fit: sources.includes('fit'),
    });
    let from = 0;
    for (const source of GRAMMAR_SOURCES) {
      const { length } = GRAMMAR_FEATURES[source];
      if (sources.includes(source)) this.record(source, measures, from, length);
      from += length;
    }
    const column = GRAMMAR_FEATURES.parser.length;
    if (sources.includes('parser'))
      this.record('parser', agreement.measures(context), 0, AGREEMENT_FEATURES.length, column);
  }

  /** The whole cost, what the context adds to it, and the orders of the n-grams seen at the focus and after it. */
  private ngramMeasures({ edge, from, terms, focusTerm, cost, edgeCost }: Reading): number[] {
    const { ngrams } = this.tables;
    const at = (i: number): number => (i < 0 ? symbolAt(this.set.purview, from + i) : terms[i].symbol);
    const orderAt = (i: number): number => (i < terms.length ? ngrams.order(at(i - 2), at(i - 1), at(i)) : 2);
    const alone = terms.reduce(
      (sum, { symbol }) => (symbol === Sym.SentenceStart ? sum : sum + ngrams.unigramCost(symbol)),
      edgeCost,
    );
    const next = focusTerm + edge.terms.length;
    return [cost, cost - alone, Math.min(orderAt(focusTerm), orderAt(next - 1)), orderAt(next) + orderAt(next + 1) / 2];
  }

  /** Takes so many measures of each reading, starting at `from`, into the source's columns starting at `column`. */
  private record(
    source: KnowledgeSource,
    readings: readonly ArrayLike<number>[],
    from = 0,
    count = readings[0].length,
    column = 0,
  ): void {
    const { shared, own } = SOURCE_COLUMNS[source];
    this.shared[shared] = 1;
    for (let i = 0; i < count; i++) {
      const typed = (this.shared[shared + 1 + column + i] = readings[0][from + i]);
      for (let candidate = 0; candidate < this.own.length; candidate++) {
        const difference = typed - readings[candidate + 1][from + i];
        this.own[candidate][own + column + i] = Math.max(-MAX_DIFFERENCE, Math.min(MAX_DIFFERENCE, difference));
      }
    }
  }
}
