/**
 * Spelling correction: a walk of the letter graph in which an error rule may pair the next meant letters with other typed letters.
 * The space is a letter like any other: a meant space leads from the end of a word back to the root, and a typed one must be
 * explained by a rule. Inflected forms are paths in the graph, so errors across morphemes need no care.
 *
 * Readings with one error are found first, and bound the cost of those with more. Those are sought from both ends of the word,
 * each walk allowing few errors in the half that it starts with, where the graph is bushiest. A walk ends as soon as its errors and
 * the cheapest word still ahead of it cost too much.
 */
import { type LetterGraph, NO_TRANSITION, ROOT } from '../lexicon/letterGraph';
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
/** By the number of errors: no correction with a greater total is worth the search. */
const DEAREST_TOTAL = [0, 40, 30, 28];
/** What a walk allows for each error that it has yet to make, and for the word that follows a meant space. */
const LEAST_ERROR_COST = 2.5;
const LEAST_WORD_COST = 3.5;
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
  /** The greatest total that is kept, and the greatest that this search looks for. */
  private keptLimit = 0;
  private limit = 0;
  private beam = 0;
  private mostErrors = 0;
  private half = 0;
  private mostErrorsInHalf = 0;

  constructor(
    private readonly rules: ErrorRules,
    private readonly vocabulary: Vocabulary,
  ) {
    this.graph = vocabulary.graph;
  }

  /** What `key`, which may hold a space, could have been meant as. Best first. */
  correct(key: string, reach: Reach): Correction[] {
    if (key.length > LONGEST_KEY) return [];
    ErrorChart.fill(this.rules, key, reach.errors, this.forward, this.backward);
    this.found.clear();
    this.keptLimit = reach.total;
    this.beam = reach.beam;
    const half = key.length >> 1;
    for (let errors = 1; errors <= reach.errors && key.length >= SHORTEST_FOR_ERRORS[errors]; errors++) {
      if (errors === 3 && [...this.found.values()].some(({ total }) => total < CLOSE_FIT)) break;
      this.search(this.forward, errors, half, 1);
      if (errors > 1) this.search(this.backward, errors, key.length - half - 1, errors - 2);
    }
    return [...this.found.values()].filter(({ total }) => total <= this.keptLimit).sort((a, b) => a.total - b.total);
  }

  private search(chart: ErrorChart, errors: number, half: number, errorsInHalf: number): void {
    this.chart = chart;
    this.graph = chart === this.forward ? this.vocabulary.graph : this.vocabulary.reversedGraph;
    this.mostErrors = errors;
    this.half = half;
    this.mostErrorsInHalf = errorsInHalf;
    this.limit = Math.min(this.keptLimit, DEAREST_TOTAL[errors]);
    this.walk(ROOT, 0, 0, 0, 0, 0);
  }

  /** What the word being spelt and the errors to come may cost beyond the least that those must. */
  private spare(errors: number, cost: number): number {
    return this.limit - this.wordCosts - cost - (this.mostErrors - errors) * LEAST_ERROR_COST;
  }

  /** Follows the typed letters from `from`, trying an error at each. `length` letters are meant so far, of a word that costs at least `least`. */
  private walk(start: number, from: number, length: number, errors: number, cost: number, least: number): void {
    const { chart, graph, meant } = this;
    const spare = this.spare(errors, cost);
    for (let state = start, position = from, depth = length, floor = least; floor <= spare; position++, depth++) {
      if (errors < (position < this.half ? this.mostErrorsInHalf : this.mostErrors)) {
        this.err(state, position, depth, errors + 1, errors > 0 ? cost + FURTHER_ERROR_COST : cost, floor);
      }
      if (position === chart.length) {
        if (errors === this.mostErrors && graph.isFinal(state)) this.accept(depth, errors, cost);
        return;
      }
      const transition = graph.transition(state, (meant[depth] = chart.letters[position]));
      if (transition === NO_TRANSITION) return;
      state = graph.target(transition);
      floor = Math.max(floor, graph.leastCost(transition));
    }
  }

  private err(state: number, position: number, depth: number, errors: number, cost: number, least: number): void {
    const { chart, graph, meant } = this;
    const spare = this.spare(errors, cost);
    const row = position * LETTER_COUNT;
    let transition = graph.firstTransition(state);
    for (let letters = graph.letters(state); letters !== 0; letters &= letters - 1, transition = graph.nextTransition(transition)) {
      const letter = 31 - Math.clz32(letters & -letters);
      const floor = Math.max(least, graph.leastCost(transition));
      const omission = chart.omissions[row + letter];
      const substitution = chart.substitutions[row + letter];
      meant[depth] = letter;
      if (omission + floor < spare) this.walk(graph.target(transition), position, depth + 1, errors, cost + omission, floor);
      if (substitution + floor < spare) this.walk(graph.target(transition), position + 1, depth + 1, errors, cost + substitution, floor);
    }
    if (graph.isFinal(state)) {
      const omission = chart.omissions[row + SPACE];
      const substitution = chart.substitutions[row + SPACE];
      if (omission + least + LEAST_WORD_COST < spare) this.startWord(0, position, depth, errors, cost + omission);
      if (substitution + least + LEAST_WORD_COST < spare) this.startWord(0, position + 1, depth, errors, cost + substitution);
    }
    for (let rule = chart.firstRule(position); rule < chart.ruleEnds[position]; rule++) {
      if (chart.costs[rule] + least < spare)
        this.spell(chart.meant[rule], state, chart.ends[rule], depth, errors, cost + chart.costs[rule], least);
    }
  }

  /** Follows the meant side of a rule, then walks on from `position`. */
  private spell(code: number, start: number, position: number, length: number, errors: number, cost: number, least: number): void {
    const { graph } = this;
    let state = start;
    let depth = length;
    let floor = least;
    for (let rest = code; rest !== 0; rest >>>= LETTER_BITS) {
      const letter = rest & (LETTER_COUNT - 1);
      if (letter === SPACE) return graph.isFinal(state) ? this.startWord(rest >>> LETTER_BITS, position, depth, errors, cost) : undefined;
      const transition = graph.transition(state, letter);
      if (transition === NO_TRANSITION) return;
      state = graph.target(transition);
      floor = Math.max(floor, graph.leastCost(transition));
      this.meant[depth++] = letter;
    }
    this.walk(state, position, depth, errors, cost, floor);
  }

  /** Ends the word that is spelt so far, and starts the next with what is left of a rule. */
  private startWord(code: number, position: number, depth: number, errors: number, cost: number): void {
    if (this.words.length + 1 === MOST_WORDS || this.mostErrors > 2) return;
    const word = this.lastWord(depth);
    const wordCost = this.vocabulary.cost(word, false);
    if (wordCost + LEAST_WORD_COST > this.spare(errors, cost)) return;
    const before = this.wordCosts;
    this.words.push(word);
    this.wordStarts.push(depth);
    this.wordCosts += wordCost;
    this.spell(code, ROOT, position, depth, errors, cost, 0);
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
    this.keptLimit = Math.min(this.keptLimit, total + this.beam);
    this.limit = Math.min(this.limit, this.keptLimit);
  }
}
