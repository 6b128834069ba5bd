import { COLUMN_SIZE, MAX_WORDSTRING_LENGTH, MAX_TAGS, NONE } from '../../tables';
import type { Parser } from './parser';

/** One analysis read back from the chart: its phrases in order, and the tag of each word. */
export class Cover {
  /** The phrases are those from `first` up to `MAX_WORDSTRING_LENGTH`, as they are found last to first. */
  first = MAX_WORDSTRING_LENGTH;
  readonly starts = new Uint8Array(MAX_WORDSTRING_LENGTH + 1);
  /** The analysis that took the phrase, and its label, which is `NONE` for a word that makes no phrase. */
  readonly analyses = new Int16Array(MAX_WORDSTRING_LENGTH);
  readonly labels = new Int8Array(MAX_WORDSTRING_LENGTH);
  /** A phrase's cell is 1 if it starts a new segment. */
  readonly breaks = new Uint8Array(MAX_WORDSTRING_LENGTH);
  /** The slot of each word's tag. */
  readonly slots = new Int16Array(MAX_WORDSTRING_LENGTH);

  constructor(readonly parser: Parser) {}

  /** Reads back an analysis of the whole wordstring. */
  trace(best: number): void {
    const { chart, phrasal, words } = this.parser;
    let index = MAX_WORDSTRING_LENGTH;
    this.starts[index] = words.length;
    for (let analysis = best; this.starts[index] > 0; analysis = chart.backs[analysis]) {
      const back = chart.backs[analysis];
      let position = this.starts[index--] - 1;
      this.starts[index] = Math.floor(back / COLUMN_SIZE);
      this.analyses[index] = analysis;
      this.labels[index] =
        chart.arcs[analysis] === NONE ? NONE : this.labelOf(chart.states[back], chart.arcs[analysis]);
      this.breaks[index] = this.parser.isBreak(back) ? 1 : 0;
      this.slots[position] = position * MAX_TAGS;
      for (let phrase = chart.phrases[analysis]; phrase !== NONE; phrase = phrasal.backs[phrase])
        this.slots[position--] = phrasal.slots[phrase];
    }
    this.first = index;
  }

  tag(position: number): number {
    return this.parser.words.tags[this.slots[position]];
  }

  role(phrase: number): number {
    const arc = this.parser.chart.arcs[this.analyses[phrase]];
    return arc === NONE ? 0 : this.parser.sections.arcRoles[arc];
  }

  /** How many segments start at or after the word at `position`, not counting the first of all. */
  breaksFrom(position: number): number {
    let count = 0;
    for (let phrase = MAX_WORDSTRING_LENGTH - 1; phrase > this.first && this.starts[phrase] >= position; phrase--)
      count += this.breaks[phrase];
    return count;
  }

  private labelOf(state: number, arc: number): number {
    const { labelArcs, stateArcs } = this.parser.sections;
    const row = (state * labelArcs.length) / stateArcs.length;
    let label = 0;
    while (stateArcs[state] + labelArcs[row + label + 1] <= arc) label++;
    return label;
  }
}
