import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

export const PATIENCE_MS = 60_000;
const POLL_MS = 50;

/** Waits until `probe` gives `expected`, and fails with the difference if it never does. */
export async function eventually(probe: () => unknown, expected: unknown) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!isDeepStrictEqual(await probe(), expected) && Date.now() < deadline) await sleep(POLL_MS);
  assert.deepEqual(await probe(), expected);
}
