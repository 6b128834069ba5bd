/** The sentence model's widths, as in `server/python/settings.py`: of a row's vector, an LSTM, and the joint layer. */
export const VECTOR_SIZE = 128;
export const STATE_SIZE = 192;
export const JOINT_SIZE = 384;

/** An LSTM has an input gate, a forget gate, a new value and an output gate, in that order. */
export const GATES = 4;

/** The floats that the kernel keeps of an LSTM's state: its output, its cell, and its part in the joint layer. */
export const STATE_FLOATS = 2 * STATE_SIZE + JOINT_SIZE;

/**
 * A layer's outputs are stored in blocks of so many. A block is their scales and then their biases, as floats, and then
 * for each pair of inputs the two 8-bit weights of each output. So the kernel reads it once, in order.
 */
export const BLOCK_OUTPUTS = 32;

/** A row of a table of vectors is its scale and its bias, as floats, and then a byte for each number. */
export const VECTOR_HEADER = 8;
export const VECTOR_BYTES = VECTOR_HEADER + VECTOR_SIZE;

/** The head has two halves. Each takes an LSTM's outputs before and after it reads a token, and one vector. */
export const HEAD_INPUTS = 2 * STATE_SIZE + VECTOR_SIZE;
export const HEAD_SIZE = 256;
/** The head scores one block of tags, of which `EditTag` names the first few. */
export const TAG_COUNT = 32;
