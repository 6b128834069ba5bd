import type { Address, Calls, Kernel } from '../../kernel';
import {
  COLUMN_SIZE,
  type ClausalSections,
  MAX_TAGS,
  OPEN_COLUMN,
  ParserArray,
  type PhrasalSections,
} from '../../tables';
import type { Wordstring } from './wordstring';

export interface ParserSections extends PhrasalSections, ClausalSections {
  /** The names of the phrases' labels, separated by spaces. */
  labelNames: Uint8Array;
  arcRoles: Uint8Array;
}

/**
 * The partial parser (Carter 1992). Its two passes run in the kernel. This class copies a wordstring in, and has views
 * of the results.
 */
export class Parser {
  readonly chart: {
    sizes: Uint8Array;
    states: Uint16Array;
    costs: Float32Array;
    backs: Int16Array;
    phrases: Int16Array;
    arcs: Int32Array;
  };
  readonly phrasal: { slots: Int16Array; backs: Int16Array };
  private readonly input: { tagCounts: Uint8Array; tags: Uint8Array; costs: Float32Array; rarities: Float64Array };
  private readonly estimates: Float32Array;
  private readonly calls: Calls;
  private readonly address: Address<'parser'>;

  constructor(
    kernel: Kernel,
    readonly sections: ParserSections,
    readonly words: Wordstring,
  ) {
    const { phrasalTargets, phrasalCosts, phraseListStarts, phraseListLabels, phraseListCosts } = sections;
    const { stateArcs, labelArcs, arcTargets, arcCosts, completeStates, usualStates } = sections;
    const calls = (this.calls = kernel.calls);
    const phrasalRules = kernel.arrays(
      phrasalTargets,
      phrasalCosts,
      phraseListStarts,
      phraseListLabels,
      phraseListCosts,
    );
    const clausalRules = kernel.arrays(stateArcs, labelArcs, arcTargets, arcCosts, completeStates, usualStates);
    this.address = calls.newParser(
      calls.newPhrasalPass(words.tagLexicon.names.length, ...phrasalRules),
      ...clausalRules,
    );

    const at = (which: ParserArray): Address<'array'> => calls.parserArray(this.address, which);
    this.input = {
      tagCounts: kernel.view(Uint8Array, at(ParserArray.TagCounts)),
      tags: kernel.view(Uint8Array, at(ParserArray.Tags)),
      costs: kernel.view(Float32Array, at(ParserArray.TagCosts)),
      rarities: kernel.view(Float64Array, at(ParserArray.Rarities)),
    };
    this.chart = {
      sizes: kernel.view(Uint8Array, at(ParserArray.Sizes)),
      states: kernel.view(Uint16Array, at(ParserArray.States)),
      costs: kernel.view(Float32Array, at(ParserArray.Costs)),
      backs: kernel.view(Int16Array, at(ParserArray.Backs)),
      phrases: kernel.view(Int16Array, at(ParserArray.Phrases)),
      arcs: kernel.view(Int32Array, at(ParserArray.Arcs)),
    };
    this.phrasal = {
      slots: kernel.view(Int16Array, at(ParserArray.PhraseSlots)),
      backs: kernel.view(Int16Array, at(ParserArray.PhraseBacks)),
    };
    this.estimates = kernel.view(Float32Array, at(ParserArray.Estimates));
  }

  parse(): void {
    this.calls.beginParse(this.address, this.words.leftEdge);
    this.reparse(0);
  }

  /** Parses again when the words before `from` have not changed: their constituents are remembered. */
  reparse(from: number): void {
    const { input, words } = this;
    input.tagCounts.set(words.tagCounts);
    input.tags.set(words.tags);
    input.costs.set(words.costs);
    for (let position = from; position < words.length; position++)
      input.rarities[position] = words.rarity(position * MAX_TAGS);
    this.calls.parse(this.address, from, words.length);
  }

  /** An estimate of the cost of the words before `end`, which the parse has already worked out. */
  estimate(end: number): number {
    return this.estimates[end];
  }

  /**
   * The best analysis of the words before `end`, if more may follow: predictions may be unmet, and the last phrase only
   * begun.
   */
  bestOpen(end: number): number {
    if (end === 0) return 0;
    this.calls.parseOpenEnd(this.address, end);
    return OPEN_COLUMN * COLUMN_SIZE;
  }

  /** The best analysis as whole segments. */
  bestClosed(): number {
    return this.breakAt(this.words.length);
  }

  isBreak(analysis: number): boolean {
    const column = Math.floor(analysis / COLUMN_SIZE);
    return column !== OPEN_COLUMN && analysis === this.breakAt(column);
  }

  /** The analysis that ends a segment at a column and starts the next. It is always the column's last. */
  private breakAt(column: number): number {
    return column * COLUMN_SIZE + this.chart.sizes[column] - 1;
  }
}
