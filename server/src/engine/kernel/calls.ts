import type { LeftEdge, ParserArray, BeamWidth } from '../tables';

/** Where something lies in the kernel's memory. The name keeps one kind from being passed for another. */
export type Address<Kind extends string> = number & { readonly kind: Kind };
type Cells = Address<'array'>;
type Facts = Address<'facts'>;
type Classes = Address<'classes'>;

/** The functions of `assembly/main.ts`, which says what each does. */
export interface Calls {
  allocate(bytes: number): number;
  newArray(start: number, bytes: number): Cells;
  startOf(array: Cells): number;
  bytesOf(array: Cells): number;
  addWords(start: number, words: Cells, from: number, to: number): number;
  newFacts(symbols: Cells, costs: Cells, flags: Cells): Facts;
  newClasses(classes: Cells, affinities: Cells): Classes;

  newRules(
    typed: Cells,
    meant: Cells,
    costs: Cells,
    contextRows: Cells,
    contexts: Cells,
    nearKeys: Cells,
  ): Address<'rules'>;
  newWalk(graph: Cells, reversedGraph: Cells, facts: Facts): Address<'walk'>;
  keyLetters(): Cells;
  correctionRows(): Cells;
  correct(
    walk: Address<'walk'>,
    rules: Address<'rules'>,
    length: number,
    errors: number,
    total: number,
    beam: number,
  ): number;

  newPruner(
    classes: Classes,
    tagClasses: Classes,
    unigrams: Cells,
    continuations: Cells,
    backoffs: Cells,
    bigrams: Cells,
    histories: Cells,
    trigrams: Cells,
  ): Address<'pruner'>;
  sentenceRows(pruner: Address<'pruner'>): Cells;
  readSentence(pruner: Address<'pruner'>, count: number, decoder: number): void;
  look(pruner: Address<'pruner'>, start: number, end: number): void;
  consider(pruner: Address<'pruner'>, from: number, to: number, width: BeamWidth): void;
  passes(pruner: Address<'pruner'>, errorCost: number, first: number, second: number): number;
  newCandidateSearch(facts: Facts, pruner: Address<'pruner'>, starts: Cells, entries: Cells): Address<'search'>;
  candidateRows(search: Address<'search'>): Cells;
  findCandidates(search: Address<'search'>, index: number): number;

  newPrefilter(search: Address<'search'>): Address<'prefilter'>;
  nextInQuestion(prefilter: Address<'prefilter'>, from: number, to: number, reachLeft: number, lag: number): number;

  newPhrasalPass(
    tagCount: number,
    phrasalTargets: Cells,
    phrasalCosts: Cells,
    phraseListStarts: Cells,
    phraseListLabels: Cells,
    phraseListCosts: Cells,
  ): Address<'phrasal'>;
  newParser(
    phrasal: Address<'phrasal'>,
    stateArcs: Cells,
    labelArcs: Cells,
    arcTargets: Cells,
    arcCosts: Cells,
    completeStates: Cells,
    usualStates: Cells,
  ): Address<'parser'>;
  parserArray(parser: Address<'parser'>, which: ParserArray): Cells;
  beginParse(parser: Address<'parser'>, leftEdge: LeftEdge): void;
  parse(parser: Address<'parser'>, from: number, to: number): void;
  parseOpenEnd(parser: Address<'parser'>, end: number): void;

  addRows(units: Cells, weights: Cells, firstRow: number, features: Cells, count: number): void;
  addToRows(units: Cells, weights: Cells, firstRow: number, features: Cells, count: number): void;
  readUnits(units: Cells, weights: Cells, outputRow: number): number;

  embedToken(vectors: Cells, row: number, shapes: Cells, shape: number): void;
  stepLstm(gates: Cells, states: Cells, from: number, to: number): void;
  projectState(joint: Cells, states: Cells, state: number): void;
  openSlot(output: Cells, states: Cells, left: number, right: number): void;
  scoreFiller(vectors: Cells, row: number): number;
  showLeft(half: Cells, vectors: Cells, row: number, states: Cells, before: number, after: number): void;
  showRight(half: Cells, states: Cells, before: number, after: number): void;
  scoreTags(tagger: Cells, scores: Cells): void;
}
