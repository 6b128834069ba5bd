/** A list of 32-bit integers, for more of them than an array of numbers should hold. */
export class GrowingArray {
  length = 0;
  private cells = new Int32Array(1024);

  push(value: number): void {
    if (this.length === this.cells.length) {
      const full = this.cells;
      (this.cells = new Int32Array(this.length * 2)).set(full);
    }
    this.cells[this.length++] = value;
  }

  values(): Int32Array {
    return this.cells.subarray(0, this.length);
  }
}
