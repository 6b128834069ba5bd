/** Byte matrices have a scale for each row. */
export class ContextSections {
  embeddings!: Int8Array;
  embeddingScales!: Float32Array;
  /** A row for each unit of the first layer, then the biases of the second. */
  weights!: Float32Array;
  outputs!: Int8Array;
  outputScales!: Float32Array;
}

/** The second layer's activation: an S-curve that needs no exponential. */
export function squash(x: number): number {
  return x / Math.sqrt(1 + x * x);
}
