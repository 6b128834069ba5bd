import { type GrammarRules, type Item, familyOf, isRepeated, nameOf, steps } from './grammarRules';

export interface Arc {
  readonly source: number;
  readonly label: number;
  readonly target: number;
  readonly role: number;
  readonly doubts: number;
  /** Arcs of one kind do the same to the top of their stacks, and so share what is learnt. */
  readonly kind: number;
}

export interface LeftCornerTable {
  /** The stack of each state. The first three are those of `ParserState`. */
  readonly stacks: readonly (readonly Item[])[];
  readonly complete: readonly boolean[];
  readonly arcs: readonly (readonly Arc[])[];
  readonly kindCount: number;
}

/**
 * How many required predictions may wait beneath the one being met. People seldom nest deeper, and it keeps the table
 * finite.
 */
const MAX_WAITING = 2;

const required = (stack: readonly Item[]): Item[] => stack.filter((item) => !isRepeated(item));

/** The form in which a stack is remembered, or nothing if it nests too deeply. */
function remembered(stack: readonly Item[], { afresh }: GrammarRules, order: readonly string[]): Item[] | undefined {
  const head = stack.length > 0 && !isRepeated(stack[0]) ? [stack[0]] : [];
  const beneath = stack.slice(head.length);
  const waiting = required(beneath);
  if (waiting.length > MAX_WAITING || new Set(waiting.map(familyOf)).size < waiting.length) return undefined;
  if (head.some((item) => afresh.has(familyOf(item)))) return [...head, ...waiting];

  // A short rule's own items stay in order; options are kept only above the first prediction that starts afresh.
  const fresh = beneath.findIndex((item) => afresh.has(familyOf(item)));
  const near = fresh < 0 ? beneath : beneath.slice(0, fresh);
  const options = near.filter(
    (item, i) => isRepeated(item) && near.findIndex((other) => familyOf(other) === familyOf(item)) === i,
  );
  options.sort((a, b) => order.indexOf(nameOf(a)) - order.indexOf(nameOf(b)));
  return [...head, ...required(near), ...options, ...waiting.slice(required(near).length)];
}

/** Every stack of predictions that the clausal rules can reach, and what each phrase does to it. */
export function compileLeftCorners(grammar: GrammarRules, labels: readonly string[]): LeftCornerTable {
  const stacks: Item[][] = [[], ['Sentence'], ['Segment']];
  const numbers = new Map(stacks.map((stack, state) => [stack.join(), state]));
  const kinds = new Map<string, number>();
  const order = [...grammar.clausal.keys()];
  const complete: boolean[] = [];
  const arcs: Arc[][] = [];
  for (const [source, stack] of stacks.entries()) {
    const own = steps(grammar.clausal, stack);
    const ends = own.filter(({ corner }) => corner === undefined).map(({ doubts }) => doubts);
    complete.push(ends.length > 0);
    const found = new Map<string, Arc>();
    const endings = ends.length > 0 ? steps(grammar.clausal, ['Ending'], 0, Math.min(...ends)) : [];
    for (const { corner, rest, role, doubts } of [...own, ...endings]) {
      const next = corner === undefined ? undefined : remembered(rest, grammar, order);
      if (corner === undefined || !next) continue;
      const target = numbers.get(next.join()) ?? stacks.push(next) - 1;
      numbers.set(next.join(), target);
      const deepening = required(next).length - required(stack).length;
      const beneath = familyOf(required(stack.slice(1))[0] ?? '');
      const kindKey = `${stack[0]} ${corner} ${next[0]} ${role} ${deepening} ${beneath}`;
      const kind = kinds.get(kindKey) ?? kinds.size;
      kinds.set(kindKey, kind);
      const key = `${corner} ${target}`;
      if (doubts < (found.get(key)?.doubts ?? Infinity))
        found.set(key, { source, label: labels.indexOf(corner), target, role, doubts, kind });
    }
    arcs.push([...found.values()].sort((a, b) => a.label - b.label));
  }
  return { stacks, complete, arcs, kindCount: kinds.size };
}
