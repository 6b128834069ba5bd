/** Arithmetic on rows of numbers, four at a time. A row is its address, and its width is a multiple of 16. */

function bytesAsFloats(address: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(i16x8.extend_low_i8x16_s(v128.load32_zero(address))));
}

function addLanes(lanes: v128): f32 {
  return (
    f32x4.extract_lane(lanes, 0) +
    f32x4.extract_lane(lanes, 1) +
    f32x4.extract_lane(lanes, 2) +
    f32x4.extract_lane(lanes, 3)
  );
}

function addAt(address: usize, lanes: v128, scales: v128): void {
  v128.store(address, f32x4.add(v128.load(address), f32x4.mul(lanes, scales)));
}

export function addFloats(sum: usize, row: usize, bytes: i32, scale: f32): void {
  const scales = f32x4.splat(scale);
  for (let to = sum, from = row, end = to + bytes; to < end; to += 64, from += 64) {
    addAt(to, v128.load(from), scales);
    addAt(to + 16, v128.load(from + 16), scales);
    addAt(to + 32, v128.load(from + 32), scales);
    addAt(to + 48, v128.load(from + 48), scales);
  }
}

export function addBytes(sum: Float32Array, row: usize, scale: f32): void {
  const scales = f32x4.splat(scale);
  for (let to = sum.dataStart, from = row, end = to + sum.byteLength; to < end; to += 64, from += 16) {
    addAt(to, bytesAsFloats(from), scales);
    addAt(to + 16, bytesAsFloats(from + 4), scales);
    addAt(to + 32, bytesAsFloats(from + 8), scales);
    addAt(to + 48, bytesAsFloats(from + 12), scales);
  }
}

export function dotBytes(floats: Float32Array, row: usize): f32 {
  let sum = f32x4.splat(0);
  for (let i = 0; i < floats.length; i += 4)
    sum = f32x4.add(sum, f32x4.mul(v128.load(floats.dataStart + 4 * i), bytesAsFloats(row + i)));
  return addLanes(sum);
}

export function clear(floats: Float32Array): void {
  const zeros = f32x4.splat(0);
  for (let at = floats.dataStart, end = at + floats.byteLength; at < end; at += 16) v128.store(at, zeros);
}
