import { setImmediate as nextTurn } from "node:timers/promises";

const SLICE_MS = 5;

/**
 * When the work of this turn of the event loop must stop. All loops share it: with a slice each,
 * many short ones in a row would never pause.
 */
let sliceEnd: number | undefined;

/** Await this between the steps of long work. Every few milliseconds it lets other work run. */
export async function pause(): Promise<void> {
  if (sliceEnd !== undefined && performance.now() >= sliceEnd) {
    await nextTurn();
  }
  if (sliceEnd === undefined) {
    sliceEnd = performance.now() + SLICE_MS;
    void nextTurn().then(() => {
      sliceEnd = undefined;
    });
  }
}

/** Runs `work` on a few items at a time, and lets other work run in between. */
export async function forEachBatch<Item>(
  items: readonly Item[],
  work: (batch: Item[]) => Promise<unknown>,
  size = 250,
): Promise<void> {
  for (let start = 0; start < items.length; start += size) {
    await work(items.slice(start, start + size));
    await pause();
  }
}
