import { CLASS_COUNT, WordClasses } from './wordClasses';
import { NO_WORD } from './letterGraph';
import { WordFacts, WordFlag } from './wordFacts';

/**
 * How many of the commonest symbols have an embedding at each place, nearest first. Rarer symbols use only that of
 * their class.
 */
const LEFT_SYMBOLS = [6000, 3000, 1000, 400, 300, 300, 300];
const RIGHT_SYMBOLS = [6000, 2000, 600, 300];
export const LEFT_PLACES = LEFT_SYMBOLS.length;
export const RIGHT_PLACES = RIGHT_SYMBOLS.length;

/** The number of pairs of a term's shape and the article that it takes. */
const TRAITS = 4 * 3;
const PLACE_SYMBOLS = LEFT_SYMBOLS.concat(RIGHT_SYMBOLS);
const PLACE_STARTS = [0];
for (let place = 0; place < PLACE_SYMBOLS.length; place++)
  PLACE_STARTS.push(PLACE_STARTS[place] + CLASS_COUNT + TRAITS + PLACE_SYMBOLS[place]);

export const INPUT_ROWS = PLACE_STARTS[PLACE_SYMBOLS.length];
export const OUTPUT_SYMBOLS = 16_384;
/** The output layer has a row for each class, then one for each of the commonest symbols. */
export const OUTPUT_ROWS = CLASS_COUNT + OUTPUT_SYMBOLS;
export const FIRST_WIDTH = 128;
export const SECOND_WIDTH = 64;

/** The terms around a gap, as rows of the context network's embeddings. */
export class Window {
  readonly rows: Int32Array = new Int32Array(3 * PLACE_SYMBOLS.length);
  length: i32 = 0;

  constructor(
    private readonly lexicon: WordFacts,
    private readonly classes: WordClasses,
  ) {}

  /** Places count from 0 beside the gap, the left ones first. */
  add(place: i32, word: i32, symbol: i32, shape: i32): void {
    const start = PLACE_STARTS[place];
    this.rows[this.length++] = start + this.classes.of(symbol);
    if (symbol < PLACE_SYMBOLS[place]) this.rows[this.length++] = start + CLASS_COUNT + TRAITS + symbol;
    if (place !== 0 && place !== LEFT_PLACES) return;
    const article =
      word === NO_WORD
        ? 0
        : this.lexicon.has(word, WordFlag.TakesA)
          ? 1
          : this.lexicon.has(word, WordFlag.TakesAn)
            ? 2
            : 0;
    this.rows[this.length++] = start + CLASS_COUNT + shape * 3 + article;
  }
}
