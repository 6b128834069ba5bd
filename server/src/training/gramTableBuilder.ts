import { GramTable, TABLE_HEADER, VALUE_BITS } from '../engine/tables';
import { GrowingArray } from './growingArray';

const CELLS_PER_KEY = 1.125;
const GROWTH_PER_ATTEMPT = 0.01;
const MAX_ATTEMPTS = 200;

/** Collects distinct keys with their values, and solves for the cells of a `GramTable`. */
export class GramTableBuilder {
  private readonly highs = new GrowingArray();
  private readonly lows = new GrowingArray();
  private readonly values = new GrowingArray();

  get size(): number {
    return this.values.length;
  }

  /** Adds a key. Its value is rounded and clamped to what the table holds. */
  add(high: number, low: number, value: number): void {
    this.highs.push(high);
    this.lows.push(low);
    this.values.push(Math.max(0, Math.min((1 << VALUE_BITS) - 1, Math.round(value))));
  }

  build(): Uint16Array {
    const segmentBits = Math.min(16, Math.floor(Math.log(this.size + 2) / Math.log(3.33) + 2.25));
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const segments = Math.max(
        3,
        Math.ceil((this.size * (CELLS_PER_KEY + attempt * GROWTH_PER_ATTEMPT)) / 2 ** segmentBits),
      );
      const cells = new Uint16Array(TABLE_HEADER + segments * 2 ** segmentBits);
      cells.set([attempt, segmentBits]);
      if (this.solve(cells)) return cells;
    }
    throw new Error('The table cannot be built: some key was added twice');
  }

  /** Peels off keys that have a cell to themselves, then sets those cells in the opposite order. */
  private solve(cells: Uint16Array): boolean {
    const table = new GramTable(cells);
    const { place } = table;
    const [highs, lows, values] = [this.highs.values(), this.lows.values(), this.values.values()];
    const users = new Int32Array(cells.length);
    const userXor = new Int32Array(cells.length);
    const count = (key: number, change: number): void => {
      table.locate(highs[key], lows[key]);
      for (let i = 0; i < 3; i++) {
        users[place[i]] += change;
        userXor[place[i]] ^= key;
      }
    };
    for (let key = 0; key < this.size; key++) count(key, 1);

    const peeled = new GrowingArray();
    for (let next = TABLE_HEADER; next < cells.length; next++) {
      const pending = [next];
      for (let cell = pending.pop(); cell !== undefined; cell = pending.pop()) {
        if (users[cell] !== 1) continue;
        const key = userXor[cell];
        peeled.push(key);
        peeled.push(cell);
        count(key, -1);
        pending.push(place[0], place[1], place[2]);
      }
    }
    if (peeled.length < 2 * this.size) return false;

    const order = peeled.values();
    for (let i = order.length - 2; i >= 0; i -= 2) {
      table.locate(highs[order[i]], lows[order[i]]);
      cells[order[i + 1]] = cells[place[0]] ^ cells[place[1]] ^ cells[place[2]] ^ place[3] ^ values[order[i]];
    }
    return true;
  }
}
