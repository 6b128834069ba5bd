/** The sentence model's forward pass. The engine keeps the LSTMs' states, and names each by its place in `states`. */
import {
  GATES,
  HEAD_INPUTS,
  HEAD_SIZE,
  JOINT_SIZE,
  STATE_FLOATS,
  STATE_SIZE,
  VECTOR_BYTES,
  VECTOR_HEADER,
  VECTOR_SIZE,
} from '../../tables/sentenceLayers';
import { applyLayer } from './layer';
import { addBytes, clear, dotBytes } from './vectors';

const STATE_BYTES = 4 * STATE_SIZE;
/** Where the parts of a state lie, after its output. */
const CELL = STATE_BYTES;
const JOINT = 2 * STATE_BYTES;

const vector = new Float32Array(VECTOR_SIZE);
const inputs = new Float32Array(VECTOR_SIZE + STATE_SIZE);
const gateSums = new Float32Array(GATES * STATE_SIZE);
const joined = new Float32Array(JOINT_SIZE);
const slot = new Float32Array(VECTOR_SIZE);
const headInputs = new Float32Array(HEAD_INPUTS);
/** The sums of the head's left half, and then those of its right half. */
const headSums = new Float32Array(2 * HEAD_SIZE);

function stateAt(states: Float32Array, state: i32): usize {
  return states.dataStart + 4 * STATE_FLOATS * state;
}

function multiplyAdd(x: v128, y: v128, term: f32): v128 {
  return f32x4.add(f32x4.mul(x, y), f32x4.splat(term));
}

/** Lambert's continued fraction, cut off where it reaches 1. It is within 0.0001. */
function tanh(value: v128): v128 {
  const x = f32x4.pmax(f32x4.splat(-4.97), f32x4.pmin(f32x4.splat(4.97), value));
  const square = f32x4.mul(x, x);
  const above = multiplyAdd(multiplyAdd(f32x4.add(square, f32x4.splat(378)), square, 17325), square, 135135);
  const below = multiplyAdd(multiplyAdd(multiplyAdd(f32x4.splat(28), square, 3150), square, 62370), square, 135135);
  return f32x4.div(f32x4.mul(x, above), below);
}

function sigmoid(x: v128): v128 {
  return multiplyAdd(tanh(f32x4.mul(x, f32x4.splat(0.5))), f32x4.splat(0.5), 0.5);
}

function addVector(table: Uint8Array, row: i32): void {
  const start = table.dataStart + row * VECTOR_BYTES;
  addBytes(vector, start + VECTOR_HEADER, load<f32>(start));
}

/** Sets the token that the next `stepLstm` reads. */
export function embedToken(vectors: Uint8Array, row: i32, shapes: Uint8Array, shape: i32): void {
  clear(vector);
  addVector(vectors, row);
  addVector(shapes, shape);
}

export function stepLstm(gates: Uint8Array, states: Float32Array, from: i32, to: i32): void {
  const before = stateAt(states, from);
  const after = stateAt(states, to);
  memory.copy(inputs.dataStart, vector.dataStart, vector.byteLength);
  memory.copy(inputs.dataStart + vector.byteLength, before, STATE_BYTES);
  applyLayer(gates, inputs.dataStart, inputs.length, gateSums.dataStart);
  for (let at = 0; at < STATE_BYTES; at += 16) {
    const sums = gateSums.dataStart + at;
    const added = f32x4.mul(sigmoid(v128.load(sums)), tanh(v128.load(sums, 2 * STATE_BYTES)));
    const kept = f32x4.mul(sigmoid(v128.load(sums, STATE_BYTES)), v128.load(before + at, CELL));
    const cell = f32x4.add(added, kept);
    v128.store(after + at, cell, CELL);
    v128.store(after + at, f32x4.mul(sigmoid(v128.load(sums, 3 * STATE_BYTES)), tanh(cell)));
  }
}

/** Works out a state's part in the joint layer, which it needs before it borders a slot. */
export function projectState(joint: Uint8Array, states: Float32Array, state: i32): void {
  applyLayer(joint, stateAt(states, state), STATE_SIZE, stateAt(states, state) + JOINT);
}

/** Sets the slot that `scoreFiller` fills. */
export function openSlot(output: Uint8Array, states: Float32Array, left: i32, right: i32): void {
  for (let at = 0; at < joined.byteLength; at += 16) {
    const sum = f32x4.add(v128.load(stateAt(states, left) + at, JOINT), v128.load(stateAt(states, right) + at, JOINT));
    v128.store(joined.dataStart + at, f32x4.pmax(sum, f32x4.splat(0)));
  }
  applyLayer(output, joined.dataStart, JOINT_SIZE, slot.dataStart);
}

/** The log probability of a row in the slot. */
export function scoreFiller(vectors: Uint8Array, row: i32): f64 {
  const start = vectors.dataStart + row * VECTOR_BYTES;
  return dotBytes(slot, start + VECTOR_HEADER) * load<f32>(start) + load<f32>(start, 4);
}

function applyHeadHalf(half: Uint8Array, states: Float32Array, before: i32, after: i32, sums: usize): void {
  memory.copy(headInputs.dataStart, stateAt(states, before), STATE_BYTES);
  memory.copy(headInputs.dataStart + STATE_BYTES, stateAt(states, after), STATE_BYTES);
  memory.copy(headInputs.dataStart + 2 * STATE_BYTES, vector.dataStart, vector.byteLength);
  applyLayer(half, headInputs.dataStart, HEAD_INPUTS, sums);
}

/** Shows the head a token, with the left LSTM's states before and after it read that. */
export function showLeft(
  half: Uint8Array,
  vectors: Uint8Array,
  row: i32,
  states: Float32Array,
  before: i32,
  after: i32,
): void {
  clear(vector);
  addVector(vectors, row);
  applyHeadHalf(half, states, before, after, headSums.dataStart);
}

/**
 * Shows it the right LSTM's states, and how the token fits the slot that is open. Call it straight after `showLeft`.
 */
export function showRight(half: Uint8Array, states: Float32Array, before: i32, after: i32): void {
  for (let i = 0; i < VECTOR_SIZE; i++) vector[i] *= slot[i];
  applyHeadHalf(half, states, before, after, headSums.dataStart + 4 * HEAD_SIZE);
}

/** Writes the score of each tag for the token that the head was shown. */
export function scoreTags(tagger: Uint8Array, scores: Float32Array): void {
  for (let i = 0; i < HEAD_SIZE; i++) headSums[i] = max<f32>(0, headSums[i] + headSums[HEAD_SIZE + i]);
  applyLayer(tagger, headSums.dataStart, HEAD_SIZE, scores.dataStart);
}
