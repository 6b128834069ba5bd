import { ClausalSections } from '../../tables/parserSections';
import { COST_STEP } from '../../tables/costs';
import { COLUMN_SIZE, MAX_WORDSTRING_LENGTH, LeftEdge, NONE, OPEN_COLUMN, ParserState } from '../../tables/layout';
import { Chart } from './chart';
import { PhrasalPass } from './phrasalPass';

/**
 * Each further segment costs more than nearly any rule, so the cheapest cover has as few as the words plausibly allow.
 */
const BREAK_COST = 7;
/** These are added where a segment ends with predictions unmet, and where it is a word that makes no phrase. */
const UNMET_COST = 3;
const STRAY_COST = 3;
const BEAM = 9;

/**
 * The left-corner pass, over the phrases of the phrasal pass. Both go word by word, so a left context is parsed once.
 */
export class ClausalPass {
  readonly chart: Chart = new Chart();
  /** How unusual each word's first tag is for it. The caller fills this. */
  readonly rarities: Float64Array = new Float64Array(MAX_WORDSTRING_LENGTH);
  /** The cost of the cheapest analysis at each place. The estimates also count phrases that are only begun. */
  private readonly costsBefore: Float32Array = new Float32Array(MAX_WORDSTRING_LENGTH + 1);
  readonly estimates: Float32Array = new Float32Array(MAX_WORDSTRING_LENGTH + 1);

  constructor(
    private readonly sections: ClausalSections,
    readonly phrasal: PhrasalPass,
  ) {}

  begin(leftEdge: LeftEdge): void {
    const chart = this.chart;
    const usualStates = this.sections.usualStates;
    chart.sizes[0] = 0;
    if (leftEdge === LeftEdge.Unseen) for (let i = 0; i < usualStates.length; i++) chart.begin(usualStates[i]);
    else chart.begin(leftEdge === LeftEdge.Sentence ? ParserState.Sentence : ParserState.Segment);
    chart.close(0, Infinity, 0, ParserState.Segment, leftEdge === LeftEdge.Sentence ? BREAK_COST : 0);
  }

  /** Parses the words from `from` up to `to`. */
  advance(from: i32, to: i32): void {
    const chart = this.chart;
    for (let column = from + 1; column <= to; column++) {
      const begun = this.phrasal.advance(column - 1, this.costsBefore);
      this.attach(column, column);
      let source = column * COLUMN_SIZE;
      const minCost = chart.cost(source);
      this.costsBefore[column] = minCost as f32;
      this.estimates[column] = Math.min(begun, minCost) as f32;
      for (let analysis = source + 1; analysis < chart.end(column); analysis++) {
        if (this.costWhenEnded(analysis) < this.costWhenEnded(source)) source = analysis;
      }
      chart.close(column, minCost + BEAM, source, ParserState.Segment, this.costWhenEnded(source) + BREAK_COST);
    }
  }

  /** Fills `column` by giving each phrase that reaches `end` to the analyses that predict it. */
  attach(end: i32, column: i32): void {
    const chart = this.chart;
    const phrasal = this.phrasal;
    const lists = phrasal.sections;
    const sections = this.sections;
    const rowSize = sections.labelArcs.length / sections.stateArcs.length;
    const isOpen = column === OPEN_COLUMN;
    const beam: f64 = isOpen ? 0 : BEAM;
    const before = chart.end(end - 1) - 1;
    const stray = chart.cost(before) + STRAY_COST + Math.max(0, this.rarities[end - 1]);
    let limit = stray + beam;
    chart.sizes[column] = 0;
    chart.offer(column, ParserState.Done, stray, before, NONE, NONE);

    for (let phrase = phrasal.columns[end]; phrase < phrasal.columns[end + 1]; phrase++) {
      const list = 2 * (phrasal.states[phrase] as i32) + (isOpen ? 1 : 0);
      const start: i32 = phrasal.starts[phrase];
      for (
        let listed: i32 = lists.phraseListStarts[list];
        listed < (lists.phraseListStarts[list + 1] as i32);
        listed++
      ) {
        const label: i32 = lists.phraseListLabels[listed];
        const phraseCost = (phrasal.costs[phrase] as f64) + lists.phraseListCosts[listed];
        for (let analysis = start * COLUMN_SIZE, last = chart.end(start); analysis < last; analysis++) {
          const sofar = chart.cost(analysis) + phraseCost;
          if (sofar >= limit) continue;
          const state: i32 = chart.states[analysis];
          const base: i32 = sections.stateArcs[state];
          const row = state * rowSize + label;
          for (
            let arc = base + sections.labelArcs[row], lastArc = base + sections.labelArcs[row + 1];
            arc < lastArc;
            arc++
          ) {
            const cost = sofar + COST_STEP * sections.arcCosts[arc];
            if (cost >= limit) continue;
            chart.offer(column, sections.arcTargets[arc], cost, analysis, phrase, arc);
            limit = Math.min(limit, cost + beam);
          }
        }
      }
    }
  }

  private costWhenEnded(analysis: i32): f64 {
    return this.chart.cost(analysis) + (this.sections.completeStates[this.chart.states[analysis]] ? 0 : UNMET_COST);
  }
}
