import { LONGEST_SIDE } from '../../engine/recovery/errorRules';
import type { ErrorPair } from '../corpus/errorData';

/** One use of an error rule. */
export interface Step {
  readonly meantStart: number;
  readonly meantEnd: number;
  readonly typedStart: number;
  readonly typedEnd: number;
}

/** Alignments that stray further than this from the diagonal are not tried. */
const BAND = 3;
const MOST_ERRORS = 3;

/** The cheapest errors that turn the meant letters into the typed ones; none if no rules do. */
export function align({ meant, typed }: ErrorPair, costOf: (meant: string, typed: string, step: Step) => number): Step[] {
  const width = typed.length + 1;
  const costs = new Float64Array((meant.length + 1) * width).fill(Infinity);
  const paths: Step[][] = [[]];
  costs[0] = 0;
  const extend = (step: Step, cost: number, isError: boolean): void => {
    const from = step.meantStart * width + step.typedStart;
    const to = step.meantEnd * width + step.typedEnd;
    if (costs[from] + cost >= costs[to]) return;
    costs[to] = costs[from] + cost;
    paths[to] = isError ? [...paths[from], step] : paths[from];
  };
  for (let meantStart = 0; meantStart <= meant.length; meantStart++) {
    for (let typedStart = Math.max(0, meantStart - BAND); typedStart <= Math.min(typed.length, meantStart + BAND); typedStart++) {
      if ((paths[meantStart * width + typedStart]?.length ?? Infinity) > MOST_ERRORS) continue;
      for (let meantEnd = meantStart; meantEnd <= Math.min(meant.length, meantStart + LONGEST_SIDE); meantEnd++) {
        for (let typedEnd = typedStart; typedEnd <= Math.min(typed.length, typedStart + LONGEST_SIDE); typedEnd++) {
          const step = { meantStart, meantEnd, typedStart, typedEnd };
          const [from, to] = [meant.slice(meantStart, meantEnd), typed.slice(typedStart, typedEnd)];
          if (from !== to) extend(step, costOf(from, to, step), true);
          else if (from.length === 1) extend(step, 0, false);
        }
      }
    }
  }
  return paths[costs.length - 1] ?? [];
}
