/** Continues the checksum `start` over the words from `from` up to `to`, as `sum * 31 + word` for each. */
export function addWords(start: i32, words: Int32Array, from: i32, to: i32): i32 {
  let sum = start;
  let i = from;
  // This loop does the work of the next one, four words at a time.
  for (; i + 4 <= to; i += 4) {
    const step =
      Math.imul(words[i], 31 * 31 * 31) + Math.imul(words[i + 1], 31 * 31) + Math.imul(words[i + 2], 31) + words[i + 3];
    sum = (Math.imul(sum, 31 * 31 * 31 * 31) + step) | 0;
  }
  for (; i < to; i++) sum = (Math.imul(sum, 31) + words[i]) | 0;
  return sum;
}
