import { type CandidateSet, type Reading, contextOf } from '../candidates';
import { GRAMMAR_FEATURES } from './grammar/grammar';
import { Sym } from '../tables';
import type { EngineOptions, KnowledgeSource } from '../options';
import type { Context } from './context';
import { CANDIDATE_FEATURES } from './candidateFeatures';
import { FOCUS_FEATURES } from './focusFeatures';

const GRAMMAR_SOURCES = ['tags', 'parser', 'fit'] as const;
/** How many measures each source takes of a reading. */
const MEASURES: Record<KnowledgeSource, number> = {
  ngrams: 4,
  network: 2,
  tags: GRAMMAR_FEATURES.tags.length,
  parser: GRAMMAR_FEATURES.parser.length,
  fit: GRAMMAR_FEATURES.fit.length,
};
/** Beyond this, a difference between two readings says no more. */
const MAX_DIFFERENCE = 25;

const FOCUS = Object.values(FOCUS_FEATURES);
const CANDIDATE = Object.values(CANDIDATE_FEATURES);

/** Where a source's features lie. In the shared row: whether it was heard, then its measures of the typed reading. In a candidate's: the differences. */
export interface SourceColumns {
  readonly shared: number;
  readonly own: number;
  readonly measures: number;
}

function layOut(): { columns: Record<KnowledgeSource, SourceColumns>; shared: number; own: number } {
  let shared = FOCUS.length;
  let own = CANDIDATE.length;
  const columns = Object.entries(MEASURES).map(([source, measures]) => {
    const place = { shared, own, measures };
    shared += 1 + measures;
    own += measures;
    return [source, place];
  });
  return { columns: Object.fromEntries(columns) as Record<KnowledgeSource, SourceColumns>, shared, own };
}

export const { columns: SOURCE_COLUMNS, shared: SHARED_FEATURES, own: OWN_FEATURES } = layOut();

/** V8 holds a row with a -0 as doubles from the start, so a copy takes any feature without being made anew. */
const [SHARED_ZEROS, OWN_ZEROS] = [SHARED_FEATURES, OWN_FEATURES].map((length) => Array.from({ length }, () => -0));

/** The features of a candidate set. A source adds its own only when it is heard, as most candidate sets are settled before the dear ones. */
export class Evidence {
  readonly shared = SHARED_ZEROS.slice();
  /** A row for each candidate. */
  readonly own: number[][];
  private context?: Context;

  constructor(
    private readonly set: CandidateSet,
    private readonly options: EngineOptions,
  ) {
    for (let i = 0; i < FOCUS.length; i++) this.shared[i] = +FOCUS[i](set);
    this.own = set.candidates.map((candidate) => {
      const row = OWN_ZEROS.slice();
      for (let i = 0; i < CANDIDATE.length; i++) row[i] = +CANDIDATE[i](candidate, set);
      return row;
    });
  }

  addNgrams(): void {
    if (!this.options.sources.includes('ngrams')) return;
    this.record(
      'ngrams',
      [this.set.typed, ...this.set.candidates].map((reading) => this.ngramMeasures(reading)),
    );
  }

  addNetwork(): void {
    if (!this.options.sources.includes('network')) return;
    const {
      tables: { network, ngrams },
      typed,
      candidates,
    } = this.set;
    const context = (this.context ??= contextOf(this.set));
    const costs = network.costs(context);
    this.record(
      'network',
      [typed, ...candidates].map(({ edgeCost }, i) => [
        costs[i],
        context.readings[i].reduce((sum, { symbol }) => sum + ngrams.unigramCost(symbol), costs[i] + edgeCost),
      ]),
    );
  }

  addGrammar(): void {
    const { sources, tagCheck } = this.options;
    const use = {
      tags: sources.includes('tags') ? tagCheck : 'off',
      parser: sources.includes('parser'),
      fit: sources.includes('fit'),
    } as const;
    const measures = this.set.tables.grammar.assess((this.context ??= contextOf(this.set)), use);
    let from = 0;
    for (const source of GRAMMAR_SOURCES) {
      if (sources.includes(source)) this.record(source, measures, from);
      from += MEASURES[source];
    }
  }

  /** The whole cost, what the context adds to it, and the lengths of the n-grams seen that end in the focus and just after it. */
  private ngramMeasures({ edge, from, terms, focusTerm, cost, edgeCost }: Reading): number[] {
    const {
      tables: { ngrams },
      purview,
    } = this.set;
    const symbolAt = (i: number): number => (i < 0 ? purview.symbolAt(from + i) : terms[i].symbol);
    const orderAt = (i: number): number =>
      i < terms.length ? ngrams.order(symbolAt(i - 2), symbolAt(i - 1), symbolAt(i)) : 2;
    const alone = terms.reduce(
      (sum, { symbol }) => (symbol === Sym.SentenceStart ? sum : sum + ngrams.unigramCost(symbol)),
      edgeCost,
    );
    const next = focusTerm + edge.terms.length;
    return [cost, cost - alone, Math.min(orderAt(focusTerm), orderAt(next - 1)), orderAt(next) + orderAt(next + 1) / 2];
  }

  private record(source: KnowledgeSource, readings: readonly ArrayLike<number>[], from = 0): void {
    const { shared, own, measures } = SOURCE_COLUMNS[source];
    this.shared[shared] = 1;
    for (let i = 0; i < measures; i++) {
      const typed = (this.shared[shared + 1 + i] = readings[0][from + i]);
      for (let candidate = 0; candidate < this.own.length; candidate++) {
        this.own[candidate][own + i] = Math.max(
          -MAX_DIFFERENCE,
          Math.min(MAX_DIFFERENCE, typed - readings[candidate + 1][from + i]),
        );
      }
    }
  }
}
