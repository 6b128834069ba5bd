import { BOUNDARY, COST_BITS, COST_MASK, LetterGraph, ROOT, letterOf, toByteCost } from '../tables';

interface State {
  final: boolean;
  readonly letters: number[];
  readonly targets: State[];
  /** Set once no more words can pass through the state. */
  id: number;
  words: number;
}

export interface BuiltGraph {
  readonly cells: Int32Array;
  readonly transitions: number;
  readonly trieTransitions: number;
}

/** The order of word numbers. */
export function compareKeys(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return letterOf(a.charCodeAt(i)) - letterOf(b.charCodeAt(i));
  }
  return a.length - b.length;
}

const newState = (): State => ({ final: false, letters: [], targets: [], id: -1, words: 0 });

/** Builds the DAWG of distinct keys in one pass over them in order, sharing each ending as soon as it is complete. */
export function buildGraph(keys: readonly string[], costs: readonly number[]): BuiltGraph {
  const register = new Map<string, State>();
  const path = [newState()];
  const share = (state: State): State => {
    const signature = `${state.final} ${state.letters.join()} ${state.targets.map(({ id }) => id).join()}`;
    const twin = register.get(signature);
    if (twin) return twin;
    state.id = register.size;
    state.words = state.targets.reduce((sum, { words }) => sum + words, Number(state.final));
    register.set(signature, state);
    return state;
  };
  const closeTo = (depth: number): void => {
    for (let i = path.length - 1; i > depth; i--) path[i - 1].targets[path[i - 1].targets.length - 1] = share(path[i]);
    path.length = depth + 1;
  };

  let previous = '';
  let trieTransitions = 0;
  for (const key of keys.toSorted(compareKeys)) {
    let common = 0;
    while (common < key.length && key[common] === previous[common]) common++;
    closeTo(common);
    for (let i = common; i < key.length; i++, trieTransitions++) {
      path.push(newState());
      path[i].letters.push(letterOf(key.charCodeAt(i)));
      path[i].targets.push(path[i + 1]);
    }
    path[key.length].final = true;
    previous = key;
  }
  closeTo(0);
  const { cells, transitions } = layOut(path[0]);
  for (const [i, key] of keys.entries()) noteCost(cells, key, toByteCost(costs[i]));
  return { cells, transitions, trieTransitions };
}

function noteCost(cells: Int32Array, key: string, cost: number): void {
  const graph = new LetterGraph(cells);
  for (let i = 0, state = ROOT; i < key.length; i++) {
    const transition = graph.transition(state, letterOf(key.charCodeAt(i)));
    cells[transition + 1] -= Math.max(0, (cells[transition + 1] & COST_MASK) - cost);
    state = graph.target(transition);
  }
}

export const reversedKeys = (keys: readonly string[]): string[] => keys.map((key) => [...key].reverse().join(''));

/** Lays the states out breadth first, so that the states which every search visits lie together. */
function layOut(root: State): Omit<BuiltGraph, 'trieTransitions'> {
  const offsets = new Map([[root, 0]]);
  let size = 1 + 2 * root.targets.length;
  const cells: number[] = [];
  for (const state of offsets.keys()) {
    cells.push(state.letters.reduce((mask, letter) => mask | (1 << letter), state.final ? 1 << BOUNDARY : 0));
    let skipped = Number(state.final);
    for (const target of state.targets) {
      const offset = offsets.get(target) ?? size;
      if (offset === size) size += 1 + 2 * target.targets.length;
      offsets.set(target, offset);
      cells.push(offset, (skipped << COST_BITS) | COST_MASK);
      skipped += target.words;
    }
  }
  return { cells: Int32Array.from(cells), transitions: (cells.length - offsets.size) / 2 };
}
