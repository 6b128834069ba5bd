import { setTimeout as sleep } from 'node:timers/promises';

/** Work that pauses often, so that it can be done at once or in the background. */
export type Steps<Result = void> = Generator<void, Result>;

/** How long a key may have to wait for work in the background. */
const TURN_MS = 2;

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Lets other work in between short turns, and does not keep the process alive. */
export async function inBackground<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    await sleep(1, undefined, { ref: false });
    for (const end = performance.now() + TURN_MS; performance.now() < end;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }
}
