/** The graph walk counts costs in whole steps, as the model stores them, since `max` of integers needs no branch. */
import { COST_STEP } from '../../tables/costs';

/** This cost is above any limit, and a few of them add up without overflow. */
export const IMPOSSIBLE = 1 << 20;

/** The most steps that cost no more than `cost`, rounding errors aside. */
export function stepsWithin(cost: f64): i32 {
  return Math.min(cost / COST_STEP + 1e-6, IMPOSSIBLE) as i32;
}
