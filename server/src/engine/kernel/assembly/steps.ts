/** The walk counts its costs in whole steps, as the model stores them: the greater of two integers is found without a branch. */
import { COST_STEP } from '../../tables/costs';

/** More than any limit, even when a few are added up. */
export const IMPOSSIBLE = 1 << 20;

/** The most steps that cost no more than `cost`, rounding errors aside. */
export function stepsWithin(cost: f64): i32 {
  return Math.min(cost / COST_STEP + 1e-6, IMPOSSIBLE) as i32;
}
