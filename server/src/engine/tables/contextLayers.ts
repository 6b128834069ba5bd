/** The context network's weights. The matrices of bytes are quantised, with a scale for each row. */
export class ContextSections {
  embeddings!: Int8Array;
  embeddingScales!: Float32Array;
  /** The dense layer has a row for each unit of the first layer, and then a row of biases. */
  weights!: Float32Array;
  outputs!: Int8Array;
  outputScales!: Float32Array;
}

/** The second layer's activation is a sigmoid that needs no exponential. */
export function squash(x: number): number {
  return x / Math.sqrt(1 + x * x);
}
