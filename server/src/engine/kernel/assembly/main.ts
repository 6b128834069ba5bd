/** The kernel's exports. Its objects cross as addresses. `../calls.ts` declares these functions for the engine. */
import { LinguisticDecoder } from '../../tables/linguisticDecoder';
import { Ngrams } from '../../tables/ngrams';
import { WordClasses } from '../../tables/wordClasses';
import { LetterGraph } from '../../tables/letterGraph';
import { WordFacts } from '../../tables/wordFacts';
import { ErrorRules } from '../../tables/errorRules';
import { ConfusionSets } from '../../tables/confusionSets';
import { BeamWidth } from '../../tables/layout';
import { Corrections } from './corrections';
import { forward } from './errorChart';
import { GraphWalk } from './graphWalk';
import { CandidateSearch } from './candidateSearch';
import { NgramPruner } from './pruner';
import { Prefilter } from './prefilter';
import { Vocabulary } from './vocabulary';

export { addWords } from '../../tables/checksum';
export { beginParse, newParser, newPhrasalPass, parse, parseOpenEnd, parserArray } from './parserCalls';
export { addRows, addToRows, readUnits } from './scorer';
export {
  embedToken,
  openSlot,
  projectState,
  scoreFiller,
  scoreTags,
  showLeft,
  showRight,
  stepLstm,
} from './sentenceNetwork';

const corrections = new Corrections();

/** Allocates memory, which is never freed. */
export function allocate(bytes: i32): usize {
  return heap.alloc(bytes);
}

/** A typed array of any kind over bytes that are already in memory. */
export function newArray(start: usize, bytes: i32): usize {
  const array = heap.alloc(offsetof<Uint8Array>());
  store<usize>(array, start, offsetof<Uint8Array>('dataStart'));
  store<i32>(array, bytes, offsetof<Uint8Array>('byteLength'));
  return array;
}

export function startOf(array: Uint8Array): usize {
  return array.dataStart;
}

export function bytesOf(array: Uint8Array): i32 {
  return array.byteLength;
}

export function newFacts(symbols: Uint16Array, costs: Uint8Array, flags: Uint8Array): WordFacts {
  return new WordFacts(symbols, costs, flags);
}

export function newClasses(classes: Uint8Array, affinities: Int8Array): WordClasses {
  return new WordClasses({ classes, affinities });
}

export function newRules(
  typed: Int32Array,
  meant: Int32Array,
  costs: Uint8Array,
  contextRows: Uint16Array,
  contexts: Int8Array,
  nearKeys: Int8Array,
): ErrorRules {
  return new ErrorRules({ typed, meant, costs, contextRows, contexts, nearKeys });
}

export function newWalk(graph: Int32Array, reversedGraph: Int32Array, facts: WordFacts): GraphWalk {
  return new GraphWalk(new Vocabulary(new LetterGraph(graph), new LetterGraph(reversedGraph), facts), corrections);
}

export function keyLetters(): Uint8Array {
  return forward.letters;
}

export function correctionRows(): Float64Array {
  return corrections.rows;
}

/** Corrects the key in `keyLetters`, and gives the number of `correctionRows`. */
export function correct(walk: GraphWalk, rules: ErrorRules, length: i32, errors: i32, total: f64, beam: f64): i32 {
  walk.correct(rules, length, errors, total, beam);
  return corrections.count;
}

export function newPruner(
  classes: WordClasses,
  tagClasses: WordClasses,
  unigrams: Uint8Array,
  continuations: Uint8Array,
  backoffs: Uint8Array,
  bigrams: Uint16Array,
  histories: Uint16Array,
  trigrams: Uint16Array,
): NgramPruner {
  const ngrams = new Ngrams({ unigrams, continuations, backoffs, bigrams, histories, trigrams }, classes);
  return new NgramPruner(ngrams, new LinguisticDecoder(0, ngrams, tagClasses));
}

export function sentenceRows(pruner: NgramPruner): Int32Array {
  return pruner.terms.rows;
}

export function readSentence(pruner: NgramPruner, count: i32, decoder: i32): void {
  pruner.read(count, decoder);
}

export function look(pruner: NgramPruner, start: i32, end: i32): void {
  pruner.start = start;
  pruner.end = end;
}

export function consider(pruner: NgramPruner, from: i32, to: i32, width: BeamWidth): void {
  pruner.consider(from, to, width);
}

export function passes(pruner: NgramPruner, errorCost: f64, first: i32, second: i32): bool {
  return pruner.passes(errorCost, first, second);
}

export function newCandidateSearch(
  facts: WordFacts,
  pruner: NgramPruner,
  starts: Int32Array,
  entries: Int32Array,
): CandidateSearch {
  return new CandidateSearch(facts, new ConfusionSets({ starts, entries }), pruner);
}

export function candidateRows(search: CandidateSearch): Int32Array {
  return search.rows;
}

/** Finds the candidates of the term at `index`, and gives the number of `candidateRows`. */
export function findCandidates(search: CandidateSearch, index: i32): i32 {
  search.find(index);
  return search.count;
}

export function newPrefilter(search: CandidateSearch): Prefilter {
  return new Prefilter(search);
}

export function nextInQuestion(prefilter: Prefilter, from: i32, to: i32, reachLeft: i32, lag: i32): i32 {
  return prefilter.next(from, to, reachLeft, lag);
}
