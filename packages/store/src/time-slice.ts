import { setImmediate as nextTurn } from "node:timers/promises";

const SLICE_MS = 5;

/** Gives a function to await inside a long loop. Every few milliseconds it lets other work run. */
export function createPause(): () => Promise<void> {
  let sliceEnd = performance.now() + SLICE_MS;
  return async () => {
    if (performance.now() >= sliceEnd) {
      await nextTurn();
      sliceEnd = performance.now() + SLICE_MS;
    }
  };
}

/** Runs `work` on a few items at a time, and lets other work run in between. */
export async function forEachBatch<Item>(
  items: readonly Item[],
  work: (batch: Item[]) => Promise<unknown>,
  size = 250,
): Promise<void> {
  const pause = createPause();
  for (let start = 0; start < items.length; start += size) {
    await work(items.slice(start, start + size));
    await pause();
  }
}
