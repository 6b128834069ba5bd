/**
 * Spelling correction: a walk of the letter graph in which an error rule may pair the next meant letters with other typed letters.
 * The space is a letter like any other: a meant space leads from the end of a word back to the root, and a typed one must be
 * explained by a rule. Inflected forms are paths in the graph, so errors across morphemes need no care.
 *
 * Readings with one error are found first, and bound the cost of those with more. Those are sought from both ends of the word,
 * each walk allowing few errors in the half that it starts with, where the graph is bushiest.
 */
import { type LetterGraph, NO_STATE, ROOT } from '../lexicon/letterGraph';
import { LETTER_COUNT, SPACE } from '../lexicon/letters';
import { ErrorChart, LONGEST_KEY } from './errorChart';
import { type ErrorRules, LETTER_BITS, LONGEST_SIDE } from './errorRules';

export interface Correction {
  readonly words: readonly number[];
  /** Of the error rules that it took. */
  readonly cost: number;
  readonly errors: number;
  /** `cost` and that of the words with no context. */
  readonly total: number;
}

/** What the walk may find. */
export interface Vocabulary {
  readonly graph: LetterGraph;
  readonly reversedGraph: LetterGraph;
  /** The cost of offering the word, alone or as one of several; infinite if it is not to be offered. */
  cost(word: number, alone: boolean): number;
}

export interface Reach {
  readonly errors: number;
  /** Corrections are dropped whose total is more than this, or more than `beam` above the best. */
  readonly total: number;
  readonly beam: number;
}

/** What each error after the first adds to its rule's cost. */
const FURTHER_ERROR_COST = 1;
const SHORTEST_FOR_ERRORS = [0, 1, 3, 6];
/** A third error is tried only if no correction has a lower total than this. */
const CLOSE_FIT = 22;
/** No word that is worth several errors costs less. */
const LEAST_WORD_COST = 5;
const MOST_WORDS = 3;

export class Corrector {
  private readonly forward = new ErrorChart();
  private readonly backward = new ErrorChart();
  private readonly meant = new Uint8Array(LONGEST_KEY + 4 * LONGEST_SIDE);
  /** The words that a meant space has ended, and the length of `meant` after each. */
  private readonly words: number[] = [];
  private readonly wordStarts = [0];
  private readonly found = new Map<number, Correction>();
  private chart = this.forward;
  private graph: LetterGraph;
  private wordCosts = 0;
  private limit = 0;
  private beam = 0;
  private mostErrors = 0;
  private half = 0;
  private mostErrorsInHalf = 0;

  constructor(private readonly rules: ErrorRules, private readonly vocabulary: Vocabulary) {
    this.graph = vocabulary.graph;
  }

  /** What `key`, which may hold a space, could have been meant as. Best first. */
  correct(key: string, reach: Reach): Correction[] {
    if (key.length > LONGEST_KEY) return [];
    ErrorChart.fill(this.rules, key, this.forward, this.backward);
    this.found.clear();
    this.limit = reach.total;
    this.beam = reach.beam;
    const half = key.length >> 1;
    for (let errors = 1; errors <= reach.errors && key.length >= SHORTEST_FOR_ERRORS[errors]; errors++) {
      if (errors === 3 && [...this.found.values()].some(({ total }) => total < CLOSE_FIT)) break;
      this.search(this.forward, errors, half, 1);
      if (errors > 1) this.search(this.backward, errors, key.length - half - 1, errors - 2);
    }
    return [...this.found.values()].filter(({ total }) => total <= this.limit).sort((a, b) => a.total - b.total);
  }

  private search(chart: ErrorChart, errors: number, half: number, errorsInHalf: number): void {
    this.chart = chart;
    this.graph = chart === this.forward ? this.vocabulary.graph : this.vocabulary.reversedGraph;
    this.mostErrors = errors;
    this.half = half;
    this.mostErrorsInHalf = errorsInHalf;
    this.walk(ROOT, 0, 0, 0, 0);
  }

  /** Follows the typed letters from `from`, trying an error at each. `length` letters are meant so far. */
  private walk(start: number, from: number, length: number, errors: number, cost: number): void {
    const { chart, graph, meant } = this;
    for (let state = start, position = from, depth = length; state !== NO_STATE; position++, depth++) {
      if (errors < (position < this.half ? this.mostErrorsInHalf : this.mostErrors)) {
        this.err(state, position, depth, errors + 1, errors > 0 ? cost + FURTHER_ERROR_COST : cost);
      }
      if (position === chart.length) {
        if (errors === this.mostErrors && graph.isFinal(state)) this.accept(depth, errors, cost);
        return;
      }
      meant[depth] = chart.letters[position];
      state = graph.follow(state, meant[depth]);
    }
  }

  private err(state: number, position: number, depth: number, errors: number, cost: number): void {
    const { chart, graph, meant } = this;
    const spare = this.limit - LEAST_WORD_COST - this.wordCosts - cost;
    const row = position * LETTER_COUNT;
    for (let letters = graph.letters(state), index = 0; letters !== 0; letters &= letters - 1, index++) {
      const letter = 31 - Math.clz32(letters & -letters);
      const omission = chart.omissions[row + letter];
      const substitution = chart.substitutions[row + letter];
      meant[depth] = letter;
      if (omission < spare) this.walk(graph.target(state, index), position, depth + 1, errors, cost + omission);
      if (substitution < spare) this.walk(graph.target(state, index), position + 1, depth + 1, errors, cost + substitution);
    }
    if (graph.isFinal(state)) {
      if (chart.omissions[row + SPACE] < spare) this.spell(SPACE, state, position, depth, errors, cost + chart.omissions[row + SPACE]);
      if (chart.substitutions[row + SPACE] < spare) this.spell(SPACE, state, position + 1, depth, errors, cost + chart.substitutions[row + SPACE]);
    }
    for (let rule = chart.firstRule(position); rule < chart.ruleEnds[position]; rule++) {
      if (chart.costs[rule] < spare) this.spell(chart.meant[rule], state, chart.ends[rule], depth, errors, cost + chart.costs[rule]);
    }
  }

  /** Follows the meant side of a rule, then walks on from `position`. */
  private spell(code: number, start: number, position: number, length: number, errors: number, cost: number): void {
    let state = start;
    let depth = length;
    for (let rest = code; rest !== 0; rest >>>= LETTER_BITS) {
      const letter = rest % LETTER_COUNT;
      if (letter === SPACE) return this.startWord(rest >>> LETTER_BITS, state, position, depth, errors, cost);
      state = this.graph.follow(state, letter);
      if (state === NO_STATE) return;
      this.meant[depth++] = letter;
    }
    this.walk(state, position, depth, errors, cost);
  }

  private startWord(code: number, state: number, position: number, depth: number, errors: number, cost: number): void {
    if (!this.graph.isFinal(state) || this.words.length + 1 === MOST_WORDS) return;
    const word = this.lastWord(depth);
    const before = this.wordCosts;
    const wordCosts = before + this.vocabulary.cost(word, false);
    if (cost + wordCosts + LEAST_WORD_COST > this.limit) return;
    this.words.push(word);
    this.wordStarts.push(depth);
    this.wordCosts = wordCosts;
    this.spell(code, ROOT, position, depth, errors, cost);
    this.wordCosts = before;
    this.wordStarts.pop();
    this.words.pop();
  }

  private lastWord(depth: number): number {
    const start = this.wordStarts[this.words.length];
    const { graph } = this.vocabulary;
    return this.chart === this.forward ? graph.wordOf(this.meant, start, depth, 1) : graph.wordOf(this.meant, depth - 1, start - 1, -1);
  }

  private accept(depth: number, errors: number, cost: number): void {
    const word = this.lastWord(depth);
    const total = cost + this.wordCosts + this.vocabulary.cost(word, this.words.length === 0);
    if (total > this.limit) return;
    const words = [...this.words, word];
    if (this.chart === this.backward) words.reverse();
    const identity = words.reduce((hash, next) => (Math.imul(hash, 0x9e3779b1) + next + 1) | 0, 0);
    if (total >= (this.found.get(identity)?.total ?? Infinity)) return;
    this.found.set(identity, { words, cost, errors, total });
    this.limit = Math.min(this.limit, total + this.beam);
  }
}
