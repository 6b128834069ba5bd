import { CLASS_COUNT, type ClassSections, FIRST_WORD_SYMBOL, SYMBOL_COUNT, Sym } from '../../engine/tables';
import { TermStream, readLexicon } from '../corpus/termStream';
import type { Stage } from '../stageContext';
import { withAffinities } from './affinities';
import { Surroundings } from './surroundings';

/** How many of the commonest symbols each pass may move. The rest follow once the classes have settled. */
const PASSES = [2000, 2000, 8000, 8000, SYMBOL_COUNT, 16_000, SYMBOL_COUNT];
/** Marks and special forms keep a class each. Words share the classes from this one on, and start in it. */
const FIRST_WORD_CLASS = Sym.RareName;

const X_LOG_X = Float32Array.from({ length: 1 << 16 }, (_, x) => (x === 0 ? 0 : x * Math.log(x)));
const xLogX = (x: number): number => (x < X_LOG_X.length ? X_LOG_X[x] : x * Math.log(x));

/**
 * The counts for one side of every symbol, left or right. `adjacent` lists the symbols seen there, each followed by its
 * count. `pairs` counts pairs of classes, with that side's first.
 */
interface Side {
  readonly adjacent: number[][];
  readonly pairs: Int32Array;
  readonly totals: Int32Array;
}

/** The exchange algorithm: moves each word to the class that makes the corpus likeliest under class bigrams. */
class Exchange {
  readonly classes = Uint8Array.from({ length: SYMBOL_COUNT }, (_, symbol) =>
    symbol < CLASS_COUNT ? symbol : FIRST_WORD_CLASS,
  );
  private readonly before = Exchange.side();
  private readonly after = Exchange.side();

  private static side(): Side {
    return {
      adjacent: Array.from({ length: SYMBOL_COUNT }, () => []),
      pairs: new Int32Array(CLASS_COUNT ** 2),
      totals: new Int32Array(CLASS_COUNT),
    };
  }

  observe(first: number, second: number, count: number): void {
    // A word beside itself would change two counts at once, and says little about its class.
    if (first === second) return;
    this.after.adjacent[first].push(second, count);
    this.before.adjacent[second].push(first, count);
    this.count(this.before, this.after, this.classes[first], this.classes[second], count);
  }

  place(symbol: number): void {
    // A symbol that the corpus lacks fits every class equally well. In a small corpus that is nearly all of them.
    if (this.before.adjacent[symbol].length + this.after.adjacent[symbol].length === 0) {
      this.classes[symbol] = FIRST_WORD_CLASS;
      return;
    }
    const sides = [
      [this.before, this.after],
      [this.after, this.before],
    ].map(([side, opposite]) => {
      const byClass = new Int32Array(CLASS_COUNT);
      const adjacent = side.adjacent[symbol];
      for (let i = 0; i < adjacent.length; i += 2) byClass[this.classes[adjacent[i]]] += adjacent[i + 1];
      return { side, opposite, byClass };
    });
    const move = (sign: number): void => {
      for (const { side, opposite, byClass } of sides)
        byClass.forEach((count, other) => this.count(side, opposite, other, this.classes[symbol], sign * count));
    };

    move(-1);
    const gains = new Float64Array(CLASS_COUNT);
    for (const {
      side: { pairs, totals },
      byClass,
    } of sides) {
      const uses = byClass.reduce((sum, count) => sum + count);
      for (let own = 0; own < CLASS_COUNT; own++) gains[own] -= xLogX(totals[own] + uses) - xLogX(totals[own]);
      for (let other = 0; other < CLASS_COUNT; other++) {
        const count = byClass[other];
        if (count === 0) continue;
        for (let own = 0, cell = other * CLASS_COUNT; own < CLASS_COUNT; own++, cell++)
          gains[own] += xLogX(pairs[cell] + count) - xLogX(pairs[cell]);
      }
    }
    this.classes[symbol] = gains.indexOf(Math.max(...gains.subarray(FIRST_WORD_CLASS)), FIRST_WORD_CLASS);
    move(1);
  }

  private count(side: Side, opposite: Side, other: number, own: number, count: number): void {
    side.pairs[other * CLASS_COUNT + own] += count;
    side.totals[own] += count;
    opposite.pairs[own * CLASS_COUNT + other] += count;
    opposite.totals[other] += count;
  }
}

export const induceClasses: Stage = (stage) => {
  const symbols = new TermStream(stage, readLexicon(stage)).symbols();
  const surroundings = new Surroundings(symbols);
  const exchange = new Exchange();
  for (let first = 0; first < SYMBOL_COUNT; first++) {
    for (const { symbol, count } of surroundings.followers(first)) exchange.observe(first, symbol, count);
  }
  for (const movable of PASSES) {
    for (let symbol = FIRST_WORD_CLASS; symbol < movable; symbol++)
      if (symbol <= Sym.RareWord || symbol >= FIRST_WORD_SYMBOL) exchange.place(symbol);
  }

  stage.model.write<ClassSections>('classes', withAffinities(exchange.classes, symbols));
};
