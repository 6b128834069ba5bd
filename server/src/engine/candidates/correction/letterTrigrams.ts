import { LETTER_COUNT, ROOT, WordFlag, letterOf } from '../../tables';
import type { Lexicon } from '../../lexicon';

/** Longer words get no table, since a table grows with the cube of its words' length. */
export const MAX_TRIGRAM_WORD_LENGTH = 20;

/** Three positions in a word, in order. They need not be side by side. */
export type Triple = readonly [number, number, number];

/**
 * For each triple and each pair of letters at its first two positions, the table has a mask of the letters that some
 * word has at the third.
 */
interface TrigramTable {
  readonly triples: readonly Triple[];
  readonly masks: Int32Array;
}

const cellOf = (row: number, first: number, second: number): number =>
  (row * LETTER_COUNT + first) * LETTER_COUNT + second;

/**
 * Riseman and Hanson's positional binary trigrams, over the listed words. The table for a length is built when first
 * needed.
 */
export class LetterTrigrams {
  private readonly tables: TrigramTable[] = [];

  constructor(private readonly lexicon: Lexicon) {}

  /** The triples at which no word of the key's length has its letters. */
  *violations(key: string): Generator<Triple> {
    const { triples, masks } = (this.tables[key.length] ??= this.build(key.length));
    const letterAt = (position: number): number => letterOf(key.charCodeAt(position));
    for (let row = 0; row < triples.length; row++) {
      const triple = triples[row];
      if (!(masks[cellOf(row, letterAt(triple[0]), letterAt(triple[1]))] & (1 << letterAt(triple[2])))) yield triple;
    }
  }

  allows(key: string): boolean {
    return this.violations(key).next().done === true;
  }

  private build(length: number): TrigramTable {
    const { lexicon } = this;
    const { graph } = lexicon;
    const triples: Triple[] = [];
    for (let third = 2; third < length; third++) {
      for (let second = 1; second < third; second++)
        for (let first = 0; first < second; first++) triples.push([first, second, third]);
    }
    const masks = new Int32Array(triples.length * LETTER_COUNT ** 2);
    const word = new Uint8Array(length);
    const walk = (state: number, depth: number): void => {
      if (depth === length) {
        if (
          !graph.isFinal(state) ||
          !lexicon.has(graph.wordOf(word, 0, length, 1), WordFlag.Listed | WordFlag.ListedCapitalised)
        )
          return;
        triples.forEach(
          (triple, row) => (masks[cellOf(row, word[triple[0]], word[triple[1]])] |= 1 << word[triple[2]]),
        );
        return;
      }
      for (let letters = graph.letters(state); letters !== 0; letters &= letters - 1) {
        word[depth] = 31 - Math.clz32(letters & -letters);
        walk(graph.target(graph.transition(state, word[depth])), depth + 1);
      }
    };
    walk(ROOT, 0);
    return { triples, masks };
  }
}
