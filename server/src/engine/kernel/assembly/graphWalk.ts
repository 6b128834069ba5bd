/**
 * Spelling correction: a walk of the letter graph in which an error rule may pair the next meant letters with other
 * typed letters. The space is a letter like any other: a meant space leads from the end of a word back to the root, and
 * a typed one must be explained by a rule. Inflected forms are paths in the graph, so errors across morphemes need no
 * care.
 *
 * Readings with one error are found first, and bound the cost of those with more. Those are sought from both ends of
 * the word, each walk allowing few errors in the half that it starts with, where the graph is bushiest. A walk ends as
 * soon as its errors and the cheapest word still ahead of it cost too much. Costs are in steps.
 */
import { LetterGraph, NO_TRANSITION, ROOT } from '../../tables/letterGraph';
import { BOUNDARY, LETTER_COUNT, SPACE } from '../../tables/letters';
import { COST_STEP } from '../../tables/costs';
import { ErrorRules, LETTER_BITS, MAX_SIDE_LENGTH } from '../../tables/errorRules';
import { MAX_KEY_LENGTH, MAX_WORDS } from '../../tables/layout';
import { Corrections } from './corrections';
import { ErrorChart, NO_RULE, backward, fillCharts, forward } from './errorChart';
import { stepsWithin } from './steps';
import { Vocabulary } from './vocabulary';

/** What each error after the first adds to its rule's cost. */
const FURTHER_ERROR_COST = stepsWithin(1);
const MIN_LENGTH_BY_ERRORS = [0, 1, 3, 6];
/** A third error is tried only if no correction has a lower total than this. */
const CLOSE_FIT = 22;
/** For each number of errors, the greatest total that is worth searching for. */
const MAX_COST_BY_ERRORS: f64[] = [0, 40, 30, 28];
/** A walk reserves this much for each error that it has yet to make, and for the word after a meant space. */
const MIN_ERROR_COST = stepsWithin(2.5);
const MIN_WORD_COST = stepsWithin(3.5);

export class GraphWalk {
  private readonly meant: Uint8Array = new Uint8Array(MAX_KEY_LENGTH + 4 * MAX_SIDE_LENGTH);
  /** The words that a meant space has ended, and where each word starts in `meant`. */
  private readonly words: StaticArray<i32> = new StaticArray<i32>(MAX_WORDS);
  private readonly wordStarts: StaticArray<i32> = new StaticArray<i32>(MAX_WORDS);
  private wordCount: i32 = 0;
  private wordCosts: i32 = 0;
  private chart: ErrorChart = forward;
  private graph: LetterGraph;
  /** The greatest total that is kept, and the greatest that this search looks for. */
  private keptLimit: i32 = 0;
  private limit: i32 = 0;
  private beam: i32 = 0;
  private maxErrors: i32 = 0;
  private half: i32 = 0;
  private maxErrorsInHalf: i32 = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly found: Corrections,
  ) {
    this.graph = vocabulary.graph;
  }

  /** Finds what the key in `forward.letters`, which may hold a space, could have been meant as. */
  correct(rules: ErrorRules, length: i32, maxErrors: i32, total: f64, beam: f64): void {
    fillCharts(rules, length, maxErrors);
    this.found.clear();
    this.keptLimit = stepsWithin(total);
    this.beam = stepsWithin(beam);
    const half = length >> 1;
    for (let errors = 1; errors <= maxErrors && length >= MIN_LENGTH_BY_ERRORS[errors]; errors++) {
      if (errors === 3 && this.found.minTotal < CLOSE_FIT) break;
      this.search(forward, errors, half, 1);
      if (errors > 1) this.search(backward, errors, length - half - 1, errors - 2);
    }
    this.found.dropAbove(COST_STEP * this.keptLimit);
  }

  private search(chart: ErrorChart, errors: i32, half: i32, errorsInHalf: i32): void {
    this.chart = chart;
    this.graph = chart === forward ? this.vocabulary.graph : this.vocabulary.reversedGraph;
    this.maxErrors = errors;
    this.half = half;
    this.maxErrorsInHalf = errorsInHalf;
    this.limit = min(this.keptLimit, stepsWithin(MAX_COST_BY_ERRORS[errors]));
    this.walk(ROOT, 0, 0, 0, 0, 0);
  }

  /** The cost that is left under the limit, once the minimum is reserved for each error to come. */
  private budget(errors: i32, cost: i32): i32 {
    return this.limit - this.wordCosts - cost - MIN_ERROR_COST * (this.maxErrors - errors);
  }

  private mayErr(position: i32, errors: i32): bool {
    return errors < (position < this.half ? this.maxErrorsInHalf : this.maxErrors);
  }

  /** A walk from `position` ends at once unless its state has one of these exits. */
  private exitsNeeded(position: i32, errors: i32): i32 {
    return this.mayErr(position, errors)
      ? -1
      : 1 << (position < this.chart.length ? (this.chart.letters[position] as i32) : BOUNDARY);
  }

  /**
   * Follows the typed letters from `from`, and tries an error at each. So far `length` letters are meant, and no word
   * that starts with them costs less than `minCost`.
   */
  private walk(start: i32, from: i32, length: i32, errors: i32, cost: i32, minCost: i32): void {
    const chart = this.chart;
    const graph = this.graph;
    const budget = this.budget(errors, cost);
    for (let state = start, position = from, depth = length, floor = minCost; floor <= budget; position++, depth++) {
      if (this.mayErr(position, errors)) {
        this.err(state, position, depth, errors + 1, errors > 0 ? cost + FURTHER_ERROR_COST : cost, floor);
      }
      if (position === chart.length) {
        if (errors === this.maxErrors && graph.isFinal(state)) this.accept(depth, errors, cost);
        return;
      }
      const letter = chart.letters[position];
      const transition = graph.transition(state, letter);
      if (transition === NO_TRANSITION) return;
      this.meant[depth] = letter;
      state = graph.target(transition);
      floor = max(floor, graph.minSteps(transition));
    }
  }

  private err(state: i32, position: i32, depth: i32, errors: i32, cost: i32, minCost: i32): void {
    const chart = this.chart;
    const graph = this.graph;
    const budget = this.budget(errors, cost);
    const row = position * LETTER_COUNT;
    const afterOmission = this.exitsNeeded(position, errors);
    const afterSubstitution = this.exitsNeeded(position + 1, errors);
    let letters = minCost < budget ? graph.letters(state) : 0;
    for (
      let transition = graph.firstTransition(state);
      letters !== 0;
      letters &= letters - 1, transition = graph.nextTransition(transition)
    ) {
      const letter = ctz(letters);
      const floor = max(minCost, graph.minSteps(transition));
      const omission = chart.omissions[row + letter];
      const substitution = chart.substitutions[row + letter];
      const target = graph.target(transition);
      const exits = graph.exits(target);
      this.meant[depth] = letter;
      // Two conditions are merged into one branch. Few letters pass both, so the processor predicts it well and fetches
      // the next states meanwhile.
      if (exits & afterOmission & -i32(floor + omission < budget))
        this.walk(target, position, depth + 1, errors, cost + omission, floor);
      if (exits & afterSubstitution & -i32(floor + substitution < budget))
        this.walk(target, position + 1, depth + 1, errors, cost + substitution, floor);
    }
    if (graph.isFinal(state)) {
      const omission = chart.omissions[row + SPACE];
      const substitution = chart.substitutions[row + SPACE];
      if (minCost + omission + MIN_WORD_COST < budget) this.startWord(0, position, depth, errors, cost + omission);
      if (minCost + substitution + MIN_WORD_COST < budget)
        this.startWord(0, position + 1, depth, errors, cost + substitution);
    }
    for (
      letters = (graph.letters(state) | (1 << SPACE) | (1 << BOUNDARY)) & chart.ruleLetters[position];
      letters !== 0;
      letters &= letters - 1
    ) {
      for (let rule = chart.firstRules[row + ctz(letters)]; rule !== NO_RULE; rule = chart.nextRules[rule]) {
        if (minCost + chart.costs[rule] < budget)
          this.spell(chart.meant[rule], state, chart.ends[rule], depth, errors, cost + chart.costs[rule], minCost);
      }
    }
  }

  /** Follows the meant side of a rule, then walks on from `position`. */
  private spell(code: i32, start: i32, position: i32, length: i32, errors: i32, cost: i32, minCost: i32): void {
    const graph = this.graph;
    let state = start;
    let depth = length;
    let floor = minCost;
    for (let rest = code; rest !== 0; rest >>>= LETTER_BITS) {
      const letter = rest & (LETTER_COUNT - 1);
      if (letter === SPACE) {
        if (graph.isFinal(state)) this.startWord(rest >>> LETTER_BITS, position, depth, errors, cost);
        return;
      }
      const transition = graph.transition(state, letter);
      if (transition === NO_TRANSITION) return;
      state = graph.target(transition);
      floor = max(floor, graph.minSteps(transition));
      this.meant[depth++] = letter;
    }
    this.walk(state, position, depth, errors, cost, floor);
  }

  /** Ends the word that is spelt so far, and starts the next with what is left of a rule. */
  private startWord(code: i32, position: i32, depth: i32, errors: i32, cost: i32): void {
    if (this.wordCount + 1 === MAX_WORDS || this.maxErrors > 2) return;
    const word = this.lastWord(depth);
    const wordCost = this.vocabulary.cost(word, false);
    if (wordCost + MIN_WORD_COST > this.budget(errors, cost)) return;
    const before = this.wordCosts;
    this.words[this.wordCount++] = word;
    this.wordStarts[this.wordCount] = depth;
    this.wordCosts += wordCost;
    this.spell(code, ROOT, position, depth, errors, cost, 0);
    this.wordCosts = before;
    this.wordCount--;
  }

  private lastWord(depth: i32): i32 {
    const start = this.wordStarts[this.wordCount];
    const graph = this.vocabulary.graph;
    return this.chart === forward
      ? graph.wordOf(this.meant, start, depth, 1)
      : graph.wordOf(this.meant, depth - 1, start - 1, -1);
  }

  private accept(depth: i32, errors: i32, cost: i32): void {
    const word = this.lastWord(depth);
    const total = cost + this.wordCosts + this.vocabulary.cost(word, this.wordCount === 0);
    if (total > this.limit) return;
    this.words[this.wordCount] = word;
    this.found.add(
      this.words,
      this.wordCount + 1,
      this.chart === backward,
      COST_STEP * total,
      COST_STEP * cost,
      errors,
    );
    this.keptLimit = min(this.keptLimit, total + this.beam);
    this.limit = min(this.limit, this.keptLimit);
  }
}
