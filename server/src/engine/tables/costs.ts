/** Every cost is a negative natural logarithm. In the model's byte arrays it is a whole number of these steps. */
export const COST_STEP = 0.1;

export function toByteCost(cost: number): number {
  return Math.max(0, Math.min(255, Math.round(cost / COST_STEP)));
}

export function toSignedByteCost(cost: number): number {
  return Math.max(-127, Math.min(127, Math.round(cost / COST_STEP)));
}
