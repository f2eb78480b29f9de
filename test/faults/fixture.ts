import { onTestFinished, vi } from "vitest";
import { openGate } from "../adapters/fixture.ts";
import { startFaultyIssuer } from "../support/faulty-issuer.ts";
import { outcomeOf } from "../support/outcome.ts";
import { recordingLogger } from "../support/recording-logger.ts";

/** The defaults of the `keys` option. */
export const [MAX_AGE_MS, COOLDOWN_MS, STALE_MS] = [600_000, 30_000, 3_600_000];

/** Moves the clock on. Nothing else does, so no test depends on the speed of the machine. */
export const pass = (ms: number) => void vi.setSystemTime(Date.now() + ms);

/** Waits for a condition. Unlike `vi.waitFor`, it leaves the clock alone. */
export async function until(condition: () => unknown) {
  const deadline = performance.now() + 20_000;
  while (!(await condition())) {
    if (performance.now() > deadline) {
      throw new Error(`Never true: ${condition}`);
    }
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

/**
 * A faulty issuer and a gate on it, under a clock that stands still. `faults` are in force before
 * the gate starts.
 */
export async function setUp({ faults = {}, keys = {}, ...options } = {}) {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const issuer = await startFaultyIssuer();
  issuer.faults = { ...faults };
  const logger = recordingLogger();
  const gate = await openGate({
    logger,
    oidc: { ...issuer.oidc, keys: { timeoutMs: 25_000, ...keys }, ...options },
  });
  const outcome = async (token) => outcomeOf(gate, await token);
  /** The distinct outcomes of tokens that all arrive at once. */
  const outcomes = async (tokens) => [
    ...new Set(await Promise.all((await Promise.all(tokens)).map(outcome))),
  ];
  return { issuer, gate, logs: logger.entries, outcome, outcomes };
}
