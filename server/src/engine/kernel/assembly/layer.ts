import { BLOCK_OUTPUTS, JOINT_SIZE } from '../../tables/sentenceLayers';

const MAX_INPUT: f32 = 32767;
const quantised = new Int16Array(JOINT_SIZE);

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
 * Applies a layer of 8-bit weights to floats, which it takes to 16 bits. No sum of up to 512 such products overflows.
 * This is where the sentence model spends its time. The sums of a block stay in eight registers.
 */
export function applyLayer(layer: Uint8Array, inputs: usize, count: i32, outputs: usize): void {
  const steps = f32x4.splat(quantise(inputs, count));
  const first = quantised.dataStart;
  const last = first + 2 * count;
  for (let at = layer.dataStart, end = at + layer.byteLength; at < end; outputs += 4 * BLOCK_OUTPUTS) {
    const block = at;
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let e = a;
    let f = a;
    let g = a;
    let h = a;
    at += 8 * BLOCK_OUTPUTS;
    for (let input = first; input < last; input += 4, at += 2 * BLOCK_OUTPUTS) {
      const pair = v128.load32_splat(input);
      a = i32x4.add(a, i32x4.dot_i16x8_s(v128.load8x8_s(at), pair));
      b = i32x4.add(b, i32x4.dot_i16x8_s(v128.load8x8_s(at, 8), pair));
      c = i32x4.add(c, i32x4.dot_i16x8_s(v128.load8x8_s(at, 16), pair));
      d = i32x4.add(d, i32x4.dot_i16x8_s(v128.load8x8_s(at, 24), pair));
      e = i32x4.add(e, i32x4.dot_i16x8_s(v128.load8x8_s(at, 32), pair));
      f = i32x4.add(f, i32x4.dot_i16x8_s(v128.load8x8_s(at, 40), pair));
      g = i32x4.add(g, i32x4.dot_i16x8_s(v128.load8x8_s(at, 48), pair));
      h = i32x4.add(h, i32x4.dot_i16x8_s(v128.load8x8_s(at, 56), pair));
    }
    finish(a, steps, block, outputs, 0);
    finish(b, steps, block, outputs, 16);
    finish(c, steps, block, outputs, 32);
    finish(d, steps, block, outputs, 48);
    finish(e, steps, block, outputs, 64);
    finish(f, steps, block, outputs, 80);
    finish(g, steps, block, outputs, 96);
    finish(h, steps, block, outputs, 112);
  }
}
