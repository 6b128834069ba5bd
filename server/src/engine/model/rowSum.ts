const MOST_ROWS = 256;

/** A weighted sum of some rows of a matrix whose width is a multiple of four: the one heavy step of the networks. */
export class RowSum {
  private readonly starts = new Int32Array(MOST_ROWS);
  private readonly scales = new Float64Array(MOST_ROWS);
  private count = 0;

  constructor(private readonly matrix: Int8Array | Float32Array, private readonly width: number) {}

  add(row: number, scale: number): void {
    this.starts[this.count] = row * this.width;
    this.scales[this.count++] = scale;
  }

  /** Writes the sum of the rows added, and forgets them. Four columns at a time stay in registers. */
  sumInto(sum: Float32Array): void {
    const { matrix, starts, scales, count, width } = this;
    for (let column = 0; column < width; column += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let i = 0; i < count; i++) {
        const cell = starts[i] + column;
        const scale = scales[i];
        a += scale * matrix[cell];
        b += scale * matrix[cell + 1];
        c += scale * matrix[cell + 2];
        d += scale * matrix[cell + 3];
      }
      sum[column] = a;
      sum[column + 1] = b;
      sum[column + 2] = c;
      sum[column + 3] = d;
    }
    this.count = 0;
  }
}
