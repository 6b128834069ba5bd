export const ABSENT = -1;

export const VALUE_BITS = 6;
const FINGERPRINT_MASK = (0xffff << VALUE_BITS) & 0xffff;
/** The table starts with two cells of header: the seed, and the base-two logarithm of the segment length. */
export const TABLE_HEADER = 2;
const HASH_RANGE: number = 0x80000000;

function mix(bits: i32): i32 {
  const once = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

/**
 * A binary fuse filter that maps a key of two integers to a value below 64, in about 18 bits a key. The keys are not
 * stored: a key picks one cell in each of three neighbouring segments, and the three XOR to its ten-bit fingerprint and
 * its value. So one absent key in 1,024 is taken for a present one.
 */
export class GramTable {
  /** The three cells and the fingerprint of the key that `locate` was last given. */
  readonly place: Int32Array = new Int32Array(4);
  private readonly seed: i32;
  private readonly segment: i32;
  private readonly scale: number;

  constructor(readonly cells: Uint16Array) {
    const segment = 1 << (cells[1] as i32);
    this.seed = cells[0];
    this.segment = segment;
    this.scale = ((cells.length - TABLE_HEADER - 2 * segment) as number) / HASH_RANGE;
  }

  locate(high: i32, low: i32): void {
    const segment = this.segment;
    const x = mix((mix(high + this.seed) + Math.imul(low, 0x9e3779b1)) | 0);
    const y = mix((x + Math.imul(high, 0x85ebca6b) + low) | 0);
    const first = ((this.scale * (x >>> 1)) as i32) | 0;
    const place = this.place;
    place[0] = TABLE_HEADER + first;
    place[1] = TABLE_HEADER + ((first + segment) ^ (y & (segment - 1)));
    place[2] = TABLE_HEADER + ((first + 2 * segment) ^ ((y >>> 16) & (segment - 1)));
    place[3] = x & FINGERPRINT_MASK;
  }

  get(high: i32, low: i32): i32 {
    this.locate(high, low);
    const cells = this.cells;
    const place = this.place;
    const value = place[3] ^ cells[place[0]] ^ cells[place[1]] ^ cells[place[2]];
    return value & FINGERPRINT_MASK ? ABSENT : value;
  }
}
