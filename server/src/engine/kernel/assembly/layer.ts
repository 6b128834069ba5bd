import { BLOCK_OUTPUTS, HEAD_INPUTS } from '../../tables/sentenceLayers';

const MAX_INPUT: f32 = 32767;
/** No layer has more inputs than the head. */
const quantised = new Int16Array(HEAD_INPUTS);

/** Writes the floats to `quantised`, and gives what one step of it stands for. */
function quantise(floats: usize, count: i32): f32 {
  let peaks = f32x4.splat(1);
  for (let i = 0; i < count; i += 4) peaks = f32x4.pmax(peaks, f32x4.abs(v128.load(floats + 4 * i)));
  const peak = max(
    max(f32x4.extract_lane(peaks, 0), f32x4.extract_lane(peaks, 1)),
    max(f32x4.extract_lane(peaks, 2), f32x4.extract_lane(peaks, 3)),
  );
  const factors = f32x4.splat(MAX_INPUT / peak);
  for (let i = 0; i < count; i += 8) {
    const low = i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(floats + 4 * i), factors));
    const high = i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(floats + 4 * i, 16), factors));
    v128.store(quantised.dataStart + 2 * i, i16x8.narrow_i32x4_s(low, high));
  }
  return peak / MAX_INPUT;
}

/** Stores the four outputs that lie `at` so many bytes into a block. */
function finish(sums: v128, steps: v128, block: usize, outputs: usize, at: usize): void {
  const scales = f32x4.mul(steps, v128.load(block + at));
  const biases = v128.load(block + at, 4 * BLOCK_OUTPUTS);
  v128.store(outputs + at, f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(sums), scales), biases));
}

/**
 * Works out the 16 outputs of a block from `first` on. This is where the sentence model spends its time.
 * With more than four sums, V8 keeps one in memory, and the loop takes half as long again.
 */
function applyHalfBlock(block: usize, first: i32, count: i32, step: f32, outputs: usize): void {
  let a = i32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let weights = block + 8 * BLOCK_OUTPUTS + 2 * first;
  for (let at = quantised.dataStart, end = at + 2 * count; at < end; at += 4, weights += 2 * BLOCK_OUTPUTS) {
    const pair = v128.load32_splat(at);
    a = i32x4.add(a, i32x4.dot_i16x8_s(v128.load8x8_s(weights), pair));
    b = i32x4.add(b, i32x4.dot_i16x8_s(v128.load8x8_s(weights, 8), pair));
    c = i32x4.add(c, i32x4.dot_i16x8_s(v128.load8x8_s(weights, 16), pair));
    d = i32x4.add(d, i32x4.dot_i16x8_s(v128.load8x8_s(weights, 24), pair));
  }
  const steps = f32x4.splat(step);
  finish(a, steps, block, outputs, 4 * first);
  finish(b, steps, block, outputs, 4 * first + 16);
  finish(c, steps, block, outputs, 4 * first + 32);
  finish(d, steps, block, outputs, 4 * first + 48);
}

/**
 * Applies a layer of 8-bit weights to floats, which it takes to 16 bits. No sum of up to 512 such products overflows.
 */
export function applyLayer(layer: Uint8Array, inputs: usize, count: i32, outputs: usize): void {
  const step = quantise(inputs, count);
  const end = layer.dataStart + layer.byteLength;
  for (let block = layer.dataStart; block < end; block += (8 + count) * BLOCK_OUTPUTS, outputs += 4 * BLOCK_OUTPUTS) {
    applyHalfBlock(block, 0, count, step, outputs);
    applyHalfBlock(block, BLOCK_OUTPUTS / 2, count, step, outputs);
  }
}
