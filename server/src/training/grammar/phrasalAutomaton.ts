import type { Cover } from '../../engine/scoring';
import { type PhrasalSections, toByteCost } from '../../engine/tables';
import { type Item, type Rules, type Step, labelsOf, steps } from './grammarRules';

/** A phrase under way: its label, and what it still predicts. */
type Thread = readonly [label: number, stack: readonly Item[]];

const UNSEEN_COUNT = 0.1;
/** A begun phrase is not taken for a label that it grows into less often than this. */
const MIN_PROSPECT = 0.002;

/** The phrasal rules made deterministic, with counts of how each state is left. */
export class PhrasalAutomaton {
  readonly labels: string[];
  private readonly targets: number[] = [];
  /** For each state, the labels of the phrases that may end there, and of those that may pass through. */
  private readonly endings: number[][] = [];
  private readonly prospects: number[][] = [];
  private readonly moveCounts: Float64Array;
  private readonly endCounts: Float64Array;
  private readonly passCounts: Float64Array;

  constructor(
    rules: Rules,
    private readonly tags: readonly string[],
  ) {
    this.labels = labelsOf(rules);
    const states: Thread[][] = [this.labels.map((name, label) => [label, [name]])];
    const numbers = new Map<string, number>();
    const known = new Map<string, Step[]>();
    for (const threads of states) {
      const next = tags.map(() => new Map<string, Thread>());
      const endings = new Set<number>();
      for (const [label, stack] of threads) {
        const found = known.get(stack.join()) ?? steps(rules, stack);
        known.set(stack.join(), found);
        for (const { corner, rest } of found) {
          if (corner === undefined) endings.add(label);
          else next[tags.indexOf(corner)].set(`${label} ${rest.join()}`, [label, rest]);
        }
      }
      this.endings.push([...endings]);
      this.prospects.push([...new Set(threads.map(([label]) => label))]);
      for (const moved of next) {
        const key = [...moved.keys()].sort().join('|');
        if (moved.size > 0 && !numbers.has(key)) numbers.set(key, states.push([...moved.values()]) - 1);
        this.targets.push(numbers.get(key) ?? 0);
      }
    }
    this.moveCounts = new Float64Array(this.targets.length);
    this.endCounts = new Float64Array(states.length * this.labels.length);
    this.passCounts = new Float64Array(states.length * this.labels.length);
  }

  get size(): number {
    return this.endings.length;
  }

  count(cover: Cover, phrase: number): void {
    const label = cover.labels[phrase];
    let state = 0;
    this.passCounts[label]++;
    for (let position = cover.starts[phrase]; position < cover.starts[phrase + 1]; position++) {
      const move = state * this.tags.length + cover.tag(position);
      this.moveCounts[move]++;
      state = this.targets[move];
      this.passCounts[state * this.labels.length + label]++;
    }
    this.endCounts[state * this.labels.length + label]++;
  }

  /** Scales down what has been counted so far. */
  decay(share: number): void {
    for (const counts of [this.moveCounts, this.endCounts, this.passCounts])
      counts.forEach((count, i) => (counts[i] = count * share));
  }

  /** Along a phrase the costs add up to that of its tags given its label. */
  sections(): PhrasalSections {
    const { tags, labels, targets } = this;
    const phrasalCosts = new Uint8Array(targets.length);
    const starts = [0];
    const listed: [label: number, cost: number][] = [];
    const prospect = (state: number, label: number): number =>
      (this.passCounts[state * labels.length + label] + UNSEEN_COUNT) /
      this.prospects[state].reduce(
        (sum, other) => sum + this.passCounts[state * labels.length + other] + UNSEEN_COUNT,
        0,
      );
    for (let state = 0; state < this.size; state++) {
      const moves = tags.map((_, tag) => state * tags.length + tag).filter((move) => targets[move] !== 0);
      const ends = (label: number): number => this.endCounts[state * labels.length + label] + UNSEEN_COUNT;
      const total =
        moves.reduce((sum, move) => sum + this.moveCounts[move] + UNSEEN_COUNT, 0) +
        this.endings[state].reduce((sum, label) => sum + ends(label), 0);
      for (const move of moves)
        phrasalCosts[move] = toByteCost(Math.log(total / (this.moveCounts[move] + UNSEEN_COUNT)));
      for (const label of this.endings[state])
        listed.push([label, Math.log((prospect(0, label) * total) / ends(label))]);
      starts.push(listed.length);
      for (const label of this.prospects[state]) {
        const share = prospect(state, label);
        if (share > MIN_PROSPECT || this.endings[state].includes(label))
          listed.push([label, Math.log(prospect(0, label) / share)]);
      }
      starts.push(listed.length);
    }
    return {
      phrasalTargets: Uint16Array.from(targets),
      phrasalCosts,
      phraseListStarts: Uint16Array.from(starts),
      phraseListLabels: Uint8Array.from(listed, ([label]) => label),
      phraseListCosts: Float32Array.from(listed, ([, cost]) => cost),
    };
  }
}
