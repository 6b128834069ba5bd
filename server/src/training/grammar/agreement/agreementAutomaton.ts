import { type Claim, DEMANDED_SHIFT } from '../../../engine/scoring';
import { type Item, type Rules, steps } from '../grammarRules';
import { type AgreementRule, CONTROLLER, DOUBT } from './agreementRules';

/** Each has a bit of its own. */
const MAX_REASONS = 32;

/** A rule under way: what it will say, how often it has been doubted, and what it still predicts. */
interface Thread {
  readonly rule: AgreementRule;
  readonly doubts: number;
  readonly stack: readonly Item[];
}

/** What a thread does before it reads another word. */
interface Closure {
  /** The threads that end, and the marks of the claims that the last word controls. */
  readonly endings: Thread[];
  controlled: number;
  /** The number of the thread that it becomes, by each terminal that it can read. */
  readonly moves: (readonly [terminal: number, thread: number])[];
}

/** The tables of `AutomatonSections` say what the numbers mean. */
export interface State {
  values: number;
  claim: number;
  controlled: number;
  /** By terminal. */
  moves: number[];
}

/** Makes the rules deterministic, by the subset construction. A terminal is given as the names that it matches. */
export class AgreementAutomaton {
  readonly claims: Claim[] = [];
  readonly states: State[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly marks = new Map<string, number>();
  private readonly threads: Thread[] = [];
  private readonly threadNumbers = new Map<string, number>();
  private readonly closures = new Map<number, Closure>();

  constructor(
    private readonly phrases: Rules,
    private readonly terminals: readonly (readonly string[])[],
  ) {
    this.stateOf([]);
  }

  /** The state in which these rules have all their items to read. */
  start(rules: readonly AgreementRule[]): number {
    return this.stateOf(rules.map((rule) => this.threadOf({ rule, doubts: 0, stack: rule.items })));
  }

  /** Merges the states that no words tell apart (Moore's algorithm), and returns each old state's new number. */
  minimise(): number[] {
    const { states } = this;
    let blocks = numbered(states.map(({ values, claim, controlled }) => [values, claim, controlled].join()));
    for (let count = 0; count !== (count = new Set(blocks).size);) {
      const old = blocks;
      blocks = numbered(states.map(({ moves }, state) => `${old[state]} ${moves.map((to) => old[to]).join()}`));
    }
    const merged: State[] = [];
    states.forEach((state, i) => (merged[blocks[i]] ??= { ...state, moves: state.moves.map((to) => blocks[to]) }));
    states.splice(0, states.length, ...merged);
    return blocks;
  }

  private threadOf(thread: Thread): number {
    const { kind, reason, value } = thread.rule;
    const key = `${kind} ${reason} ${value} ${thread.doubts} ${thread.stack.join()}`;
    const number = this.threadNumbers.get(key) ?? this.threads.push(thread) - 1;
    this.threadNumbers.set(key, number);
    return number;
  }

  private stateOf(threads: readonly number[]): number {
    const distinct = [...new Set(threads)].sort((a, b) => a - b);
    const known = this.numbers.get(distinct.join());
    if (known !== undefined) return known;

    const state: State = { values: 0, claim: 0, controlled: 0, moves: [] };
    const number = this.states.push(state) - 1;
    this.numbers.set(distinct.join(), number);
    const next = this.terminals.map((): number[] => []);
    for (const thread of distinct) {
      const closure = this.closures.get(thread) ?? this.close(this.threads[thread]);
      this.closures.set(thread, closure);
      state.controlled |= closure.controlled;
      for (const ending of closure.endings) this.accept(ending, state);
      for (const move of closure.moves) next[move[0]].push(move[1]);
    }
    state.moves = next.map((moved) => (moved.length === 0 ? 0 : this.stateOf(moved)));
    return number;
  }

  private close(
    { rule, doubts, stack }: Thread,
    closure: Closure = { endings: [], controlled: 0, moves: [] },
  ): Closure {
    for (const { corner, rest } of steps(this.phrases, stack)) {
      const thread = { rule, doubts: doubts + Number(corner === DOUBT), stack: rest };
      if (corner === CONTROLLER) closure.controlled |= this.markOf(rule);
      if (corner === undefined) closure.endings.push(thread);
      else if (corner === CONTROLLER || corner === DOUBT) this.close(thread, closure);
      else {
        const number = this.threadOf(thread);
        this.terminals.forEach((names, terminal) => names.includes(corner) && closure.moves.push([terminal, number]));
      }
    }
    return closure;
  }

  private markOf({ kind, reason }: AgreementRule): number {
    if (!kind) return 0;
    const mark = this.marks.get(`${kind} ${reason}`) ?? 1 << this.marks.size;
    if (this.marks.set(`${kind} ${reason}`, mark).size > MAX_REASONS)
      throw new Error(`agreement.txt: there may be ${MAX_REASONS} reasons at most`);
    return mark;
  }

  private accept({ rule, doubts }: Thread, state: State): void {
    const { kind, reason, value } = rule;
    const { claims } = this;
    state.values |= kind ? value | (value << DEMANDED_SHIFT) : value;
    if (!kind || !reason || (state.claim !== 0 && claims[state.claim - 1].doubts <= doubts)) return;
    const known = claims.findIndex(
      (claim) => claim.kind === kind && claim.reason === reason && claim.doubts === doubts,
    );
    state.claim = known < 0 ? claims.push({ kind, reason, mark: this.markOf(rule), doubts }) : known + 1;
  }
}

/** Gives equal keys one number, counting from 0 in order of first appearance. */
export function numbered(keys: readonly string[]): number[] {
  const numbers = new Map<string, number>();
  return keys.map((key) => {
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) ?? 0;
  });
}
