import type { Address, Kernel } from '../kernel';
import { cellOf, rowOfCell, shapeOfCell } from '../lexicon';
import { STATE_FLOATS, Sym, TAG_COUNT } from '../tables';

/** `tables/sentenceLayers.ts` gives the layout of the two tables of vectors, and of the layers that follow them. */
export interface SentenceLayers {
  vectors: Uint8Array;
  shapes: Uint8Array;
  leftGates: Uint8Array;
  rightGates: Uint8Array;
  leftJoint: Uint8Array;
  rightJoint: Uint8Array;
  output: Uint8Array;
  leftHead: Uint8Array;
  rightHead: Uint8Array;
  tagger: Uint8Array;
}

/** Each LSTM remembers so many states. A text that it reads must have fewer tokens. */
const MAX_STATES = 96;
const UNSEEN = cellOf(Sym.Unseen);

/**
 * An LSTM that keeps its states in a trie of what it has read. The readings of a focus, and the foci of a sentence,
 * share most of their tokens, which it thus reads once. What it remembers changes no result.
 */
class Lstm {
  /** By a cell and the state that reads it. */
  private readonly successors = new Map<number, number>();
  private readonly projected = new Set<number>();

  /** Its states follow `start`, which is all zeros. */
  constructor(
    private readonly kernel: Kernel,
    private readonly arrays: Record<'vectors' | 'shapes' | 'states' | 'gates' | 'joint', Address<'array'>>,
    private readonly start: number,
  ) {}

  /**
   * The state after `count` cells, taken from `first` on in steps of `direction`. It holds until the next call, and
   * leaves room for one `follow`.
   */
  read(cells: readonly number[], first: number, count: number, direction: 1 | -1): number {
    if (this.successors.size + count + 3 > MAX_STATES) {
      this.successors.clear();
      this.projected.clear();
    }
    let state = this.follow(this.start, UNSEEN);
    for (let i = 0; i < count; i++) state = this.follow(state, cells[first + i * direction]);
    if (!this.projected.has(state)) this.kernel.calls.projectState(this.arrays.joint, this.arrays.states, state);
    this.projected.add(state);
    return state;
  }

  follow(state: number, cell: number): number {
    const key = cell * MAX_STATES + state - this.start;
    let next = this.successors.get(key);
    if (next === undefined) {
      const { vectors, shapes, states, gates } = this.arrays;
      this.successors.set(key, (next = this.start + this.successors.size + 1));
      this.kernel.calls.embedToken(vectors, rowOfCell(cell), shapes, shapeOfCell(cell));
      this.kernel.calls.stepLstm(gates, states, state, next);
    }
    return next;
  }
}

/** Two LSTMs, one from each end of a text, and the layers that say what belongs in a slot between them. */
export class SentenceNetwork {
  private readonly left: Lstm;
  private readonly right: Lstm;
  private readonly vectors: Address<'array'>;
  private readonly output: Address<'array'>;
  private readonly states: Address<'array'>;
  private readonly head: readonly [left: Address<'array'>, right: Address<'array'>, tagger: Address<'array'>];
  private readonly tagScores: Float32Array;
  /** The states on either side of the slot that is open. */
  private leftState = 0;
  private rightState = 0;

  constructor(
    private readonly kernel: Kernel,
    layers: SentenceLayers,
  ) {
    const [vectors, shapes, output] = kernel.arrays(layers.vectors, layers.shapes, layers.output);
    const states = kernel.array(kernel.floats(2 * MAX_STATES * STATE_FLOATS));
    const lstm = (gates: Uint8Array, joint: Uint8Array, start: number): Lstm =>
      new Lstm(kernel, { vectors, shapes, states, gates: kernel.array(gates), joint: kernel.array(joint) }, start);
    this.left = lstm(layers.leftGates, layers.leftJoint, 0);
    this.right = lstm(layers.rightGates, layers.rightJoint, MAX_STATES);
    this.vectors = vectors;
    this.output = output;
    this.states = states;
    this.head = kernel.arrays(layers.leftHead, layers.rightHead, layers.tagger);
    this.tagScores = kernel.floats(TAG_COUNT);
  }

  /** Makes a slot in place of the cells from `from` up to `to`, for `cost` to fill. */
  open(cells: readonly number[], from: number, to: number): this {
    this.leftState = this.left.read(cells, 0, from, 1);
    this.rightState = this.right.read(cells, cells.length - 1, cells.length - to, -1);
    this.kernel.calls.openSlot(this.output, this.states, this.leftState, this.rightState);
    return this;
  }

  /** The negative log probability of a row in the slot. */
  cost(row: number): number {
    return -this.kernel.calls.scoreFiller(this.vectors, row);
  }

  /** The log odds of each `EditTag` against the first, for the cell as it stands in the slot. */
  tags(cell: number): number[] {
    const { kernel, states, head, leftState, rightState, tagScores } = this;
    const [leftAfter, rightAfter] = [this.left.follow(leftState, cell), this.right.follow(rightState, cell)];
    kernel.calls.showLeft(head[0], this.vectors, rowOfCell(cell), states, leftState, leftAfter);
    kernel.calls.showRight(head[1], states, rightState, rightAfter);
    kernel.calls.scoreTags(head[2], kernel.array(tagScores));
    return Array.from(tagScores, (score) => score - tagScores[0]);
  }
}
