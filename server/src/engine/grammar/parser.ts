import { COST_STEP } from '../model/costs';
import { COLUMN_SIZE, Chart, OPEN_COLUMN } from './chart';
import { NONE, PhrasalPass, type PhrasalSections } from './phrasalPass';
import { MOST_TAGS } from './tagLexicon';
import { LONGEST_WORDSTRING, LeftEdge, type Wordstring } from './wordstring';

/**
 * The clausal rules as a left-corner table. A state is a stack of predictions; its arcs are the ways in which a phrase can be
 * the left corner of something predicted. They start at `stateArcs[state]`, and are sorted by the phrase's label.
 */
export interface ParserSections extends PhrasalSections {
  /** Separated by spaces. */
  labelNames: Uint8Array;
  stateArcs: Uint32Array;
  /** By state and label, with one more label to end each row: where those arcs start among the state's. */
  labelArcs: Uint8Array;
  arcTargets: Uint16Array;
  arcCosts: Uint8Array;
  arcRoles: Uint8Array;
  /** By state: 1 if nothing that it predicts is required. */
  completeStates: Uint8Array;
  /** The commonest states, which stand in for a left context that is not known. */
  usualStates: Uint16Array;
}

export const State = { Done: 0, Sentence: 1, Segment: 2 } as const;

/** Each further segment costs more than nearly any rule, so the cheapest cover has as few as the words plausibly allow. */
const BREAK_COST = 7;
/** Added where a segment ends with predictions unmet, and where it is a word that makes no phrase. */
const UNMET_COST = 3;
const STRAY_COST = 3;
const BEAM = 9;

/** The partial parser: a phrasal pass, and on its phrases a left-corner pass. Both go word by word, so a left context is parsed once. */
export class Parser {
  readonly phrasal: PhrasalPass;
  readonly chart = new Chart();
  /** By place: the cheapest analysis there, and the same when phrases that are only begun count too. */
  private readonly costsBefore = new Float32Array(LONGEST_WORDSTRING + 1);
  private readonly estimates = new Float32Array(LONGEST_WORDSTRING + 1);
  private readonly rowSize: number;

  constructor(readonly sections: ParserSections, readonly words: Wordstring) {
    this.phrasal = new PhrasalPass(sections, words);
    this.rowSize = sections.labelArcs.length / sections.stateArcs.length;
  }

  parse(): void {
    const { chart, words: { leftEdge } } = this;
    chart.sizes[0] = 0;
    if (leftEdge === LeftEdge.Unseen) for (const state of this.sections.usualStates) chart.begin(state, 0);
    else chart.begin(leftEdge === LeftEdge.Sentence ? State.Sentence : State.Segment, 0);
    chart.close(0, Infinity, 0, State.Segment, leftEdge === LeftEdge.Sentence ? BREAK_COST : 0);
    this.reparse(0);
  }

  /** Parses again when the words before `from` have not changed: their constituents are remembered. */
  reparse(from: number): void {
    const { chart } = this;
    for (let position = from; position < this.words.length; position++) {
      const column = position + 1;
      const begun = this.phrasal.advance(position, this.costsBefore);
      this.attach(column, column);
      this.costsBefore[column] = chart.costs[column * COLUMN_SIZE];
      this.estimates[column] = Math.min(begun, this.costsBefore[column]);
      let source = column * COLUMN_SIZE;
      for (let analysis = source + 1, end = source + chart.sizes[column]; analysis < end; analysis++) {
        if (this.costWhenEnded(analysis) < this.costWhenEnded(source)) source = analysis;
      }
      chart.close(column, this.costsBefore[column] + BEAM, source, State.Segment, this.costWhenEnded(source) + BREAK_COST);
    }
  }

  /** About what the words before `end` cost, at no further work. */
  estimate(end: number): number {
    return this.estimates[end];
  }

  /** The best analysis of the words before `end`, if more may follow: predictions may be unmet, and the last phrase only begun. */
  bestOpen(end: number): number {
    if (end === 0) return 0;
    this.attach(end, OPEN_COLUMN);
    return OPEN_COLUMN * COLUMN_SIZE;
  }

  /** The best analysis as whole segments. */
  bestClosed(): number {
    return this.chart.breakAt(this.words.length);
  }

  private costWhenEnded(analysis: number): number {
    return this.chart.costs[analysis] + (this.sections.completeStates[this.chart.states[analysis]] ? 0 : UNMET_COST);
  }

  /** Fills `column` by giving each phrase that reaches `end` to the analyses that predict it. */
  private attach(end: number, column: number): void {
    const { chart, phrasal, rowSize } = this;
    const { phraseListStarts, phraseListLabels, phraseListCosts, stateArcs, labelArcs, arcTargets, arcCosts } = this.sections;
    const { costs, states } = chart;
    const isOpen = column === OPEN_COLUMN;
    const beam = isOpen ? 0 : BEAM;
    const before = chart.breakAt(end - 1);
    const stray = costs[before] + STRAY_COST + Math.max(0, this.words.rarity((end - 1) * MOST_TAGS));
    let limit = stray + beam;
    chart.sizes[column] = 0;
    chart.offer(column, State.Done, stray, before, NONE, NONE);

    for (let phrase = phrasal.columns[end]; phrase < phrasal.columns[end + 1]; phrase++) {
      const list = 2 * phrasal.states[phrase] + (isOpen ? 1 : 0);
      const first = phrasal.starts[phrase] * COLUMN_SIZE;
      const last = first + chart.sizes[phrasal.starts[phrase]];
      for (let listed = phraseListStarts[list]; listed < phraseListStarts[list + 1]; listed++) {
        const label = phraseListLabels[listed];
        const phraseCost = phrasal.costs[phrase] + phraseListCosts[listed];
        for (let analysis = first; analysis < last; analysis++) {
          const sofar = costs[analysis] + phraseCost;
          if (sofar >= limit) continue;
          const row = states[analysis] * rowSize + label;
          const base = stateArcs[states[analysis]];
          for (let arc = base + labelArcs[row], lastArc = base + labelArcs[row + 1]; arc < lastArc; arc++) {
            const cost = sofar + arcCosts[arc] * COST_STEP;
            if (cost >= limit) continue;
            chart.offer(column, arcTargets[arc], cost, analysis, phrase, arc);
            limit = Math.min(limit, cost + beam);
          }
        }
      }
    }
  }
}
