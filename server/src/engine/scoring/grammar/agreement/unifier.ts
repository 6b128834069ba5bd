import { MAX_TAGS } from '../../../tables';
import { sectionText } from '../../../kernel';
import { type Claim, FEATURE_VALUES, VOUCHED } from './features';
import type { TagLattice } from './tagLattice';

/**
 * The rules as a deterministic automaton that reads leftwards from the controlled word. State 0 is dead.
 * A terminal is a tag, told apart by the rule file's word lists. A target is a kind of controlled word, such as `Head`.
 */
export interface AutomatonSections {
  /** By symbol: its row of `terminals`, which has the terminal for each tag. */
  wordRows: Uint8Array;
  terminals: Uint8Array;
  /** By state and by terminal: their row and column of `moves`. */
  rows: Uint16Array;
  columns: Uint8Array;
  moves: Uint16Array;
  /** By state, of the rules that end there: the values that they demand, above a byte of those that they accept. */
  stateValues: Uint16Array;
  /**
   * By state: the surest claim of those rules, counted from 1, and the marks of the claims that the last word controls.
   */
  stateClaims: Uint8Array;
  controlled: Int32Array;
  /** JSON: `Claim[]`. */
  claims: Uint8Array;
  /** By terminal: a bit for each target that it can be. */
  targetSets: Uint8Array;
  /** By target and terminal: its values, and the state from which the words before it are read. */
  targetValues: Uint8Array;
  firstStates: Uint16Array;
  /** By target and tag: 1 if a word before that tag is not the target. */
  barriers: Uint8Array;
  /** By target and value: the usual tag of a word that has it. */
  usualTags: Uint8Array;
}

export const DEMANDED_SHIFT = 8;

/** How many terms an analysis may read on each side of the controlled word. */
export const MAX_LEFT = 17;
export const MAX_RIGHT = 4;

/** Tags that cost this much more than the best are not tried, so no margin is wider. */
const MAX_MARGIN = 6;
/** A word is not taken for a target by a tag that is rarer for it than this. */
const MAX_TARGET_COST = 4;
/** What each mark of doubt on a rule takes off the margin. */
const DOUBT_COST = 1.5;
/**
 * A writer seldom slips on a word's rare use, as on "slow" as a verb. A clash pays this share of the tag's cost again.
 */
const RARE_TAG_DOUBT = 1;
/** The cost of supposing that a phrase goes on out of sight. */
const UNSEEN_BARRIER_COST = 3;
/** This bounds the work on a long run of words that each have many tags. */
const MAX_STEPS = 200;

/** A rule's link from a word to its controller. */
export class Link {
  cost = Infinity;
  claim = 0;
  /** The controller, as a word of the lattice. */
  controller = 0;
  /** The values that the rules demand, and those that the word has. */
  wanted = 0;
  found = 0;
  isVouched = false;
}

/** Finds the cheapest analyses of one word with and without a clash. */
export class Unifier {
  readonly claims: readonly Claim[];
  /** What `analyse` last found. */
  readonly clash = new Link();
  readonly agreement = new Link();
  private soundCost = Infinity;

  private readonly terminalCount: number;
  private readonly columnCount: number;
  /** The word being analysed, and as which target. */
  private word = 0;
  private target = 0;
  private leftmost = 0;
  private steps = 0;
  /** The values of all its tags: "wanted" is a participle after "had", however it is tagged. */
  private possibleValues = 0;
  /** By tag of the word: its values, and the cost of what follows it, with and without a barrier. */
  private readonly values = new Uint8Array(MAX_TAGS);
  private readonly openCosts = new Float64Array(MAX_TAGS);
  private readonly barredCosts = new Float64Array(MAX_TAGS);
  /** By tag of the next word: its cost, given the word after it. It is empty when the next word is out of sight. */
  private readonly nextCosts = new Float64Array(MAX_TAGS);
  private nextCount = 0;
  /** The path being walked: by depth, the word and the state after it. */
  private readonly pathWords = new Int32Array(MAX_LEFT + 2);
  private readonly pathStates = new Int32Array(MAX_LEFT + 2);
  private slotBefore = 0;
  /** Which of the word's tags the walk is for. */
  private walked = 0;

  constructor(
    private readonly sections: AutomatonSections,
    private readonly lattice: TagLattice,
  ) {
    this.claims = JSON.parse(sectionText(sections.claims)) as Claim[];
    this.terminalCount = sections.columns.length;
    this.columnCount = Math.max(...sections.columns) + 1;
  }

  /** How much cheaper the clash is than the best analysis without one. */
  get margin(): number {
    const { cost, claim } = this.clash;
    if (cost === Infinity) return -Infinity;
    return Math.min(MAX_MARGIN, this.soundCost - cost) - this.claims[claim - 1].doubts * DOUBT_COST;
  }

  /** Whether the best analysis without a clash is one in which a rule is met. */
  get agrees(): boolean {
    return this.agreement.cost < Infinity && this.agreement.cost <= this.soundCost;
  }

  /** A bit for each target that the word may well be. */
  targetsOf(word: number): number {
    const { lexicalCosts, ends } = this.lattice;
    let targets = 0;
    for (let slot = word * MAX_TAGS; slot < ends[word]; slot++)
      if (lexicalCosts[slot] <= MAX_TARGET_COST) targets |= this.sections.targetSets[this.terminal(word, slot)];
    return targets;
  }

  /** Returns false, having done little, if no rule can reach the word. */
  analyse(word: number, target: number): boolean {
    const { lattice, sections, values } = this;
    const before = lattice.previous[word];
    this.leftmost = lattice.sources[word] - MAX_LEFT;
    if (lattice.reaches[before] < this.leftmost) return false;
    const first = word * MAX_TAGS;
    const count = lattice.ends[word] - first;
    const row = target * this.terminalCount;
    let reached = false;
    this.possibleValues = 0;
    for (let i = 0; i < count; i++) {
      const terminal = this.terminal(word, first + i);
      const own = sections.targetValues[row + terminal];
      this.possibleValues |= own;
      values[i] = lattice.lexicalCosts[first + i] <= MAX_TARGET_COST ? own : 0;
      if (values[i] === 0) continue;
      for (let slot = before * MAX_TAGS; slot < lattice.ends[before] && !reached; slot++)
        reached = this.move(sections.firstStates[row + terminal], before, slot) !== 0;
    }
    if (!reached) return false;

    this.word = word;
    this.target = target;
    this.steps = 0;
    this.soundCost = this.clash.cost = this.agreement.cost = Infinity;
    this.lookAhead();
    for (let i = 0; i < count; i++) {
      const tag = lattice.tags[first + i];
      this.openCosts[i] = this.costAfter(tag, 0);
      this.barredCosts[i] = this.costAfter(tag, 1);
      const unlinked = values[i] ? this.barredCosts[i] : Math.min(this.openCosts[i], this.barredCosts[i]);
      const cost = lattice.cheapestBefore(lattice.forwardCosts, before, tag) + lattice.lexicalCosts[first + i];
      this.soundCost = Math.min(this.soundCost, cost + unlinked);
    }
    for (let i = 0; i < count; i++) {
      if (values[i] === 0) continue;
      this.walked = i;
      const state = sections.firstStates[row + this.terminal(word, first + i)];
      for (let slot = before * MAX_TAGS; slot < lattice.ends[before]; slot++) {
        this.slotBefore = slot;
        this.walk(state, before, slot, 0, 0, 0, 0, 0);
      }
    }
    return true;
  }

  private terminal(word: number, slot: number): number {
    const { sections, lattice } = this;
    return sections.terminals[sections.wordRows[lattice.symbols[word]] * lattice.tagCount + lattice.tags[slot]];
  }

  private move(state: number, word: number, slot: number): number {
    const { moves, rows, columns } = this.sections;
    return moves[rows[state] * this.columnCount + columns[this.terminal(word, slot)]];
  }

  /** The term after a word must be in sight too, as it may be a hyphen. */
  private inSight(word: number): boolean {
    const { length, sources } = this.lattice;
    return word < length && sources[word] < sources[this.word] + MAX_RIGHT;
  }

  private lookAhead(): void {
    const { tags, lexicalCosts, links, ends, tagCount } = this.lattice;
    const next = this.word + 1;
    const first = next * MAX_TAGS;
    this.nextCount = this.inSight(next) ? ends[next] - first : 0;
    const further = this.nextCount > 1 && this.inSight(next + 1);
    for (let i = 0; i < this.nextCount; i++) {
      let least = further ? Infinity : 0;
      for (let slot = first + MAX_TAGS; further && slot < ends[next + 1]; slot++)
        least = Math.min(least, links[tags[first + i] * tagCount + tags[slot]] + lexicalCosts[slot]);
      this.nextCosts[i] = lexicalCosts[first + i] + least;
    }
  }

  /** The cost of what follows the word if it has this tag, where the next tag is a barrier (1) or is none (0). */
  private costAfter(tag: number, barred: number): number {
    const { tags, links, tagCount } = this.lattice;
    const { barriers } = this.sections;
    const row = this.target * tagCount;
    if (this.nextCount === 0) {
      if (!barred) return 0;
      return barriers.subarray(row, row + tagCount).includes(1) ? UNSEEN_BARRIER_COST : Infinity;
    }
    let least = Infinity;
    for (let i = 0, first = (this.word + 1) * MAX_TAGS; i < this.nextCount; i++)
      if (barriers[row + tags[first + i]] === barred)
        least = Math.min(least, links[tag * tagCount + tags[first + i]] + this.nextCosts[i]);
    return least;
  }

  /**
   * Reads `word` with the tag in `slot`, then each tag of the word before. `extra` is the path's cost above the best
   * tags'.
   */
  private walk(
    from: number,
    word: number,
    slot: number,
    depth: number,
    extra: number,
    values: number,
    claim: number,
    controller: number,
  ): void {
    const { lattice, sections, claims } = this;
    const state = this.move(from, word, slot);
    this.pathWords[depth] = word;
    this.pathStates[depth] = state;
    values |= sections.stateValues[state];
    const ending = sections.stateClaims[state];
    if (ending !== 0 && (claim === 0 || claims[ending - 1].doubts < claims[claim - 1].doubts)) {
      claim = ending;
      controller = this.controllerOf(claims[ending - 1], depth);
    }
    const before = lattice.previous[word];
    // A path that has met a rule cannot come to clash.
    const isMet = claim !== 0 && (values & this.possibleValues) !== 0;
    if (state === 0 || isMet || before === word || lattice.reaches[before] < this.leftmost || ++this.steps > MAX_STEPS)
      return this.conclude(extra, values, claim, controller);

    const { tags, links, forwardCosts, tagCount } = lattice;
    const least = lattice.cheapestBefore(forwardCosts, before, tags[slot]);
    for (let other = before * MAX_TAGS; other < lattice.ends[before]; other++) {
      const cost = extra + forwardCosts[other] + links[tags[other] * tagCount + tags[slot]] - least;
      if (cost < MAX_MARGIN) this.walk(state, before, other, depth + 1, cost, values, claim, controller);
    }
  }

  /** The leftmost word on the path that may control the claim. */
  private controllerOf({ mark }: Claim, depth: number): number {
    while (depth > 0 && !(this.sections.controlled[this.pathStates[depth]] & mark)) depth--;
    return this.pathWords[depth];
  }

  private conclude(extra: number, values: number, claim: number, controller: number): void {
    const { lattice, walked, slotBefore } = this;
    const { tags, links, tagCount } = lattice;
    const slot = this.word * MAX_TAGS + walked;
    const wanted = values >> DEMANDED_SHIFT;
    const row = tags[slotBefore] * tagCount;
    const fixed = extra + lattice.forwardCosts[slotBefore] + lattice.lexicalCosts[slot];
    let around = links[row + tags[slot]] + this.openCosts[walked];
    const clashes = claim !== 0 && !(values & this.possibleValues);
    if (clashes) {
      // The bigrams know of agreement too, so a clash is scored as if it were mended.
      for (let value = 0; value < FEATURE_VALUES.length; value++) {
        if (!(wanted & (1 << value))) continue;
        const tag = this.sections.usualTags[this.target * FEATURE_VALUES.length + value];
        around = Math.min(around, links[row + tag] + this.costAfter(tag, 0));
      }
      around += RARE_TAG_DOUBT * lattice.lexicalCosts[slot];
    } else this.soundCost = Math.min(this.soundCost, fixed + around);
    const link = clashes ? this.clash : this.agreement;
    if (claim === 0 || fixed + around >= link.cost) return;
    link.cost = fixed + around;
    link.claim = claim;
    link.controller = controller;
    link.wanted = wanted;
    link.found = this.values[walked];
    link.isVouched = (values & VOUCHED) !== 0;
  }
}
