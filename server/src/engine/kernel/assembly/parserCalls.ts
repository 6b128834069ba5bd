/** The kernel's exports for the parser. */
import { ClausalSections, PhrasalSections } from '../../tables/parserSections';
import { LeftEdge, OPEN_COLUMN, ParserArray } from '../../tables/layout';
import { ClausalPass } from './clausalPass';
import { PhrasalPass } from './phrasalPass';

export function newPhrasalPass(
  tagCount: i32,
  phrasalTargets: Uint16Array,
  phrasalCosts: Uint8Array,
  phraseListStarts: Uint16Array,
  phraseListLabels: Uint8Array,
  phraseListCosts: Float32Array,
): PhrasalPass {
  const sections: PhrasalSections = {
    phrasalTargets,
    phrasalCosts,
    phraseListStarts,
    phraseListLabels,
    phraseListCosts,
  };
  return new PhrasalPass(sections, tagCount);
}

export function newParser(
  phrasal: PhrasalPass,
  stateArcs: Uint32Array,
  labelArcs: Uint8Array,
  arcTargets: Uint16Array,
  arcCosts: Uint8Array,
  completeStates: Uint8Array,
  usualStates: Uint16Array,
): ClausalPass {
  const sections: ClausalSections = { stateArcs, labelArcs, arcTargets, arcCosts, completeStates, usualStates };
  return new ClausalPass(sections, phrasal);
}

export function parserArray(parser: ClausalPass, which: ParserArray): usize {
  switch (which) {
    case ParserArray.TagCounts:
      return changetype<usize>(parser.phrasal.tagCounts);
    case ParserArray.Tags:
      return changetype<usize>(parser.phrasal.tags);
    case ParserArray.TagCosts:
      return changetype<usize>(parser.phrasal.tagCosts);
    case ParserArray.Rarities:
      return changetype<usize>(parser.rarities);
    case ParserArray.Sizes:
      return changetype<usize>(parser.chart.sizes);
    case ParserArray.States:
      return changetype<usize>(parser.chart.states);
    case ParserArray.Costs:
      return changetype<usize>(parser.chart.costs);
    case ParserArray.Backs:
      return changetype<usize>(parser.chart.backs);
    case ParserArray.Phrases:
      return changetype<usize>(parser.chart.phrases);
    case ParserArray.Arcs:
      return changetype<usize>(parser.chart.arcs);
    case ParserArray.PhraseSlots:
      return changetype<usize>(parser.phrasal.slots);
    case ParserArray.PhraseBacks:
      return changetype<usize>(parser.phrasal.backs);
    default:
      return changetype<usize>(parser.estimates);
  }
}

export function beginParse(parser: ClausalPass, leftEdge: LeftEdge): void {
  parser.begin(leftEdge);
}

/** Parses the words from `from` up to `to`. */
export function parse(parser: ClausalPass, from: i32, to: i32): void {
  parser.advance(from, to);
}

/** Fills the open column from the words before `end`. */
export function parseOpenEnd(parser: ClausalPass, end: i32): void {
  parser.attach(end, OPEN_COLUMN);
}
