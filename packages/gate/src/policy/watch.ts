import { type LoadedSource, toFilePath } from "./load-policy.ts";
import type { PolicyReloader } from "./reloader.ts";

const POLL_MS = 200;
/** How much longer a file that may be half-written must stay as it is. */
const TRUNCATION_WAIT_MS = 2000;

/**
 * Reloads when the policy's files have changed and come to rest. It polls, because `stat` follows
 * the symlinks that Kubernetes swaps and works on every file system, where `fs.watch` does neither.
 */
export async function watchPolicy(reloader: PolicyReloader, signal: AbortSignal): Promise<void> {
  const { setTimeout: sleep } = await import("node:timers/promises");
  const pause = (ms: number) => sleep(ms, true, { signal, ref: false }).catch(() => false);
  const look = async () =>
    (await Promise.all([reloader.current.input].flat().map(readSignature))).join();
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
    const shouldApply = async (sources: readonly LoadedSource[], mayBeTruncated: boolean) => {
      if (sources.every(({ text }, index) => text === reloader.current.sources[index]?.text)) {
        return false;
      }
      if (mayBeTruncated) {
        await pause(TRUNCATION_WAIT_MS);
      }
      return (await look()) === seen && !signal.aborted;
    };
    // The reloader has logged why.
    await reloader.reload(undefined, shouldApply).catch(() => {});
  }
}

async function readSignature(input: unknown): Promise<string> {
  const file = toFilePath(input);
  if (file === undefined) {
    return "";
  }
  const { stat } = await import("node:fs/promises");
  const stats = await stat(file, { bigint: true }).catch(() => undefined);
  return stats === undefined ? "" : `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}`;
}
