import { type Hearing, type Reading, siteOf } from '../candidates';
import { GRAMMAR_FEATURES } from './grammar/grammar';
import { Sym } from '../tables';
import type { EngineOptions, KnowledgeSource } from '../options';
import type { Site } from './context';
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
const WIDEST_DIFFERENCE = 25;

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

/** The features of a hearing. A source adds its own only when it is heard, as most hearings are settled before the dear ones. */
export class Evidence {
  readonly shared = SHARED_ZEROS.slice();
  /** A row for each candidate. */
  readonly own: number[][];
  private site?: Site;

  constructor(
    private readonly hearing: Hearing,
    private readonly options: EngineOptions,
  ) {
    for (let i = 0; i < FOCUS.length; i++) this.shared[i] = +FOCUS[i](hearing);
    this.own = hearing.candidates.map((candidate) => {
      const row = OWN_ZEROS.slice();
      for (let i = 0; i < CANDIDATE.length; i++) row[i] = +CANDIDATE[i](candidate, hearing);
      return row;
    });
  }

  hearNgrams(): void {
    if (!this.options.sources.includes('ngrams')) return;
    this.record(
      'ngrams',
      [this.hearing.typed, ...this.hearing.candidates].map((reading) => this.ngramMeasures(reading)),
    );
  }

  hearNetwork(): void {
    if (!this.options.sources.includes('network')) return;
    const {
      knowledge: { network, ngrams },
      typed,
      candidates,
    } = this.hearing;
    const site = (this.site ??= siteOf(this.hearing));
    const costs = network.costs(site);
    this.record(
      'network',
      [typed, ...candidates].map(({ edgeCost }, i) => [
        costs[i],
        site.readings[i].reduce((sum, { symbol }) => sum + ngrams.unigramCost(symbol), costs[i] + edgeCost),
      ]),
    );
  }

  hearGrammar(): void {
    const { sources, tagCheck } = this.options;
    const use = {
      tags: sources.includes('tags') ? tagCheck : 'off',
      parser: sources.includes('parser'),
      fit: sources.includes('fit'),
    } as const;
    const measures = this.hearing.knowledge.grammar.assess((this.site ??= siteOf(this.hearing)), use);
    let from = 0;
    for (const source of GRAMMAR_SOURCES) {
      if (sources.includes(source)) this.record(source, measures, from);
      from += MEASURES[source];
    }
  }

  /** The whole cost, what the context adds to it, and the lengths of the n-grams seen that end in the focus and just after it. */
  private ngramMeasures({ edge, from, terms, focusTerm, cost, edgeCost }: Reading): number[] {
    const {
      knowledge: { ngrams },
      purview,
    } = this.hearing;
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
          -WIDEST_DIFFERENCE,
          Math.min(WIDEST_DIFFERENCE, typed - readings[candidate + 1][from + i]),
        );
      }
    }
  }
}
