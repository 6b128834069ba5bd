import { HIDDEN_UNITS, UNITS } from '../../tables/layout';
import { addFloats } from './vectors';

/** Adds to `units` the rows of `weights` from `firstRow`, each times one of the first `count` features. */
export function addRows(
  units: Float32Array,
  weights: Float32Array,
  firstRow: i32,
  features: Float32Array,
  count: i32,
): void {
  const bytes = units.byteLength;
  for (let i = 0; i < count; i++)
    if (features[i] !== 0) addFloats(units.dataStart, weights.dataStart + (firstRow + i) * bytes, bytes, features[i]);
}

/** The reverse, which training takes gradients by: adds to each of those rows the `units` times its feature. */
export function addToRows(
  units: Float32Array,
  weights: Float32Array,
  firstRow: i32,
  features: Float32Array,
  count: i32,
): void {
  const bytes = units.byteLength;
  for (let i = 0; i < count; i++)
    if (features[i] !== 0) addFloats(weights.dataStart + (firstRow + i) * bytes, units.dataStart, bytes, features[i]);
}

/** The log odds that a scorer's units stand for. */
export function readUnits(units: Float32Array, weights: Float32Array, outputRow: i32): f64 {
  let sum: f64 = units[HIDDEN_UNITS];
  for (let unit = 0; unit < HIDDEN_UNITS; unit++) sum += max<f32>(0, units[unit]) * weights[outputRow * UNITS + unit];
  return sum;
}
