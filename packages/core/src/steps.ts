/** Long work that yields wherever its caller may pause. */
export type Steps<Result> = Generator<void, Result, void>;

/** Runs all the steps at once. */
export function runSteps<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) {
      return step.value;
    }
  }
}
