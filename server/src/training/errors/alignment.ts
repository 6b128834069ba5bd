import { MAX_SIDE_LENGTH } from '../../engine/tables';
import type { ErrorPair } from '../corpus/errorData';

/** One use of an error rule. */
export interface Step {
  readonly meantStart: number;
  readonly meantEnd: number;
  readonly typedStart: number;
  readonly typedEnd: number;
}

/** The cost of an error, which is infinite where no rule applies. */
export type StepCost = (meant: string, typed: string, step: Step) => number;

/**
 * A step or a rightly typed letter. It joins two cells, each of which stands for so many meant letters and so many
 * typed.
 */
interface Arc {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly error?: Step;
}

/** Alignments that stray further than this from the diagonal are not tried. */
const BAND = 3;
const MAX_ERRORS = 3;

/** The cheapest alignment, and the arcs of all that were tried, each after those that lead to it. */
function trellis({ meant, typed }: ErrorPair, costOf: StepCost): { best: Step[]; arcs: Arc[]; last: number } {
  const width = typed.length + 1;
  const costs = new Float64Array((meant.length + 1) * width).fill(Infinity);
  const paths: Step[][] = [[]];
  const arcs: Arc[] = [];
  costs[0] = 0;
  const extend = (step: Step, cost: number, isError: boolean): void => {
    if (cost === Infinity) return;
    const from = step.meantStart * width + step.typedStart;
    const to = step.meantEnd * width + step.typedEnd;
    arcs.push({ from, to, cost, error: isError ? step : undefined });
    if (costs[from] + cost >= costs[to]) return;
    costs[to] = costs[from] + cost;
    paths[to] = isError ? [...paths[from], step] : paths[from];
  };
  for (let meantStart = 0; meantStart <= meant.length; meantStart++) {
    for (
      let typedStart = Math.max(0, meantStart - BAND);
      typedStart <= Math.min(typed.length, meantStart + BAND);
      typedStart++
    ) {
      if ((paths[meantStart * width + typedStart]?.length ?? Infinity) > MAX_ERRORS) continue;
      for (let meantEnd = meantStart; meantEnd <= Math.min(meant.length, meantStart + MAX_SIDE_LENGTH); meantEnd++) {
        for (let typedEnd = typedStart; typedEnd <= Math.min(typed.length, typedStart + MAX_SIDE_LENGTH); typedEnd++) {
          const step = { meantStart, meantEnd, typedStart, typedEnd };
          const [from, to] = [meant.slice(meantStart, meantEnd), typed.slice(typedStart, typedEnd)];
          if (from !== to) extend(step, costOf(from, to, step), true);
          else if (from.length === 1) extend(step, 0, false);
        }
      }
    }
  }
  return { best: paths[costs.length - 1] ?? [], arcs, last: costs.length - 1 };
}

/** The cheapest errors that turn the meant letters into the typed ones; none if no rules do. */
export const align = (pair: ErrorPair, costOf: StepCost): Step[] => trellis(pair, costOf).best;

/** Forward-backward: each error of any alignment, with the chance that it was made. */
export function expectedSteps(pair: ErrorPair, costOf: StepCost): [Step, number][] {
  const { arcs, last } = trellis(pair, costOf);
  const [forward, backward] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  forward[0] = backward[last] = 1;
  for (const { from, to, cost } of arcs) forward[to] += forward[from] * Math.exp(-cost);
  for (const { from, to, cost } of arcs.toReversed()) backward[from] += backward[to] * Math.exp(-cost);
  const chance = ({ from, to, cost }: Arc): number => (forward[from] * Math.exp(-cost) * backward[to]) / forward[last];
  return arcs.flatMap((arc): [Step, number][] => (arc.error && backward[arc.to] > 0 ? [[arc.error, chance(arc)]] : []));
}
