import { BLOCK_OUTPUTS, VECTOR_BYTES, VECTOR_HEADER } from '../../engine/tables';

/** A line of a matrix, with its weights as bytes. */
interface Line {
  readonly weights: Int8Array;
  readonly scale: number;
  readonly bias: number;
}

const MAX_WEIGHT = 127;
const FLOAT = Float32Array.BYTES_PER_ELEMENT;

/** The floats are a line's weights and then its bias. Each line has its own scale. */
export function quantiseLine(floats: Float32Array): Line {
  const weights = floats.subarray(0, -1);
  const scale = weights.reduce((peak, weight) => Math.max(peak, Math.abs(weight)), 0) / MAX_WEIGHT || 1;
  return { weights: Int8Array.from(weights, (weight) => Math.round(weight / scale)), scale, bias: floats.at(-1) ?? 0 };
}

/** `engine/tables/sentenceLayers.ts` gives the layout. */
export function packVectors(lines: readonly Line[]): Uint8Array {
  const bytes = new Uint8Array(lines.length * VECTOR_BYTES);
  for (const [row, { weights, scale, bias }] of lines.entries()) {
    new Float32Array(bytes.buffer, row * VECTOR_BYTES).set([scale, bias]);
    bytes.set(weights, row * VECTOR_BYTES + VECTOR_HEADER);
  }
  return bytes;
}

/** `engine/tables/sentenceLayers.ts` gives the layout. */
export function packLayer(lines: readonly Line[]): Uint8Array {
  const lineBytes = 2 * FLOAT + lines[0].weights.length;
  const bytes = new Uint8Array(lines.length * lineBytes);
  for (const [output, { weights, scale, bias }] of lines.entries()) {
    const place = output % BLOCK_OUTPUTS;
    const header = new Float32Array(bytes.buffer, (output - place) * lineBytes, 2 * BLOCK_OUTPUTS);
    header[place] = scale;
    header[BLOCK_OUTPUTS + place] = bias;
    const first = header.byteOffset + header.byteLength + 2 * place;
    for (let i = 0; i < weights.length; i += 2) bytes.set(weights.subarray(i, i + 2), first + i * BLOCK_OUTPUTS);
  }
  return bytes;
}
