import { LETTER_ORDER, MODELLED_LETTERS, forEachLetterGram } from '../../engine/lexicon';
import { toByteCost } from '../../engine/tables';

/** A letter model with Witten-Bell smoothing, laid out as `LetterModel` reads it. */
export function trainLetterCosts(keys: Iterable<string>): Uint8Array {
  const counts = Array.from({ length: LETTER_ORDER }, (_, order) => new Float64Array(MODELLED_LETTERS ** (order + 1)));
  for (const key of keys) forEachLetterGram(key, (index) => counts.forEach((table) => table[index % table.length]++));

  let shorter = new Float64Array(MODELLED_LETTERS).fill(1 / MODELLED_LETTERS);
  for (const table of counts) {
    const probabilities = new Float64Array(table.length);
    for (let row = 0; row < table.length; row += MODELLED_LETTERS) {
      const seen = table.subarray(row, row + MODELLED_LETTERS);
      const total = seen.reduce((sum, count) => sum + count);
      const kinds = Math.max(1, seen.filter(Boolean).length);
      for (const [letter, count] of seen.entries())
        probabilities[row + letter] = (count + kinds * shorter[(row + letter) % shorter.length]) / (total + kinds);
    }
    shorter = probabilities;
  }
  return Uint8Array.from(shorter, (probability) => toByteCost(-Math.log(probability)));
}
