import { stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { fileOf, type LoadedSource } from "./load-policy.ts";
import type { PolicyReloader } from "./reloader.ts";

const POLL_MS = 200;
/** How much longer a file that may be half-written must stay as it is. */
const DOUBT_MS = 2000;

/**
 * Reloads when the policy's files have changed and come to rest. It polls, because `stat` follows
 * the symlinks that Kubernetes swaps and works on every file system, where `fs.watch` does neither.
 */
export async function watchPolicy(keeper: PolicyReloader, signal: AbortSignal): Promise<void> {
  const pause = (ms: number) => sleep(ms, true, { signal, ref: false }).catch(() => false);
  const look = async () =>
    (await Promise.all([keeper.current.input].flat().map(signatureOf))).join();
  // Unknown at first, so that a change made while the gate started is not missed.
  let handled: string | undefined;
  let previous: string | undefined;

  while (await pause(POLL_MS)) {
    const seen = await look();
    const isAtRest = seen === previous;
    previous = seen;
    if (!isAtRest || seen === handled) {
      continue;
    }
    handled = seen;
    const isWanted = async (sources: readonly LoadedSource[], isDoubtful: boolean) => {
      if (sources.every(({ text }, index) => text === keeper.current.sources[index]?.text)) {
        return false;
      }
      if (isDoubtful) {
        await pause(DOUBT_MS);
      }
      return (await look()) === seen && !signal.aborted;
    };
    // The keeper has logged why.
    await keeper.reload(undefined, isWanted).catch(() => {});
  }
}

async function signatureOf(input: unknown): Promise<string> {
  const file = fileOf(input);
  const stats =
    file === undefined ? undefined : await stat(file, { bigint: true }).catch(() => undefined);
  return stats === undefined ? "" : `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}`;
}
