/** Work that pauses often, so that it can be done at once or in the background. */
export type Steps<Result = void> = Generator<void, Result>;

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
