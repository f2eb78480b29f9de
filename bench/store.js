// Times the store with 10,000 workspaces of 5 roles each and a million memberships, and fails if it
// misses a target. Usage, after a build: node bench/store.js [sqlite | postgres]
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { cpus, loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { ENGINES } from "./store/engines.js";
import { seed } from "./store/seed.js";

const CHANGES = 100;
const SPREADS = 40;
const CACHE_SIZE = 10_000;
const CALLERS = 100_000;
const HEAP_LIMIT = "--max-old-space-size=128";
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ENGINES);
for (const name of names) {
  assert(Object.hasOwn(ENGINES, name), `${name} is neither sqlite nor postgres.`);
}

async function startInstance(url, execArgv) {
  const startedAt = performance.now();
  const child = fork(new URL("store/instance.js", import.meta.url), [url], { execArgv });
  const exited = once(child, "exit");
  const died = exited.then(() => Promise.reject(new Error("An instance ended.")));
  const answer = async () => (await Promise.race([once(child, "message"), died]))[0].result;
  await answer();
  return {
    startUpMs: performance.now() - startedAt,
    ask: (task, ...input) => child.send({ task, input }) && answer(),
    stop: () => child.kill() && exited,
  };
}

/**
 * Of many values, the 95th percentile is held to the limit: the worst tells more of the machine
 * than of the store.
 */
function report(title, values, unit, limit = Infinity) {
  const sorted = [values].flat().sort((a, b) => a - b);
  const at = (share) => sorted[Math.ceil(sorted.length * share) - 1];
  const shown = (share) => `${Number(at(share).toPrecision(3))} ${unit}`;
  const figure =
    sorted.length > 1 ? `median ${shown(0.5)}, p95 ${shown(0.95)}, worst ${shown(1)}` : shown(1);
  const isMet = at(0.95) < limit;
  console.log(`  ${title.padEnd(54)}${figure}${isMet ? "" : `  MISSED: must be under ${limit}`}`);
  if (!isMet) {
    process.exitCode = 1;
  }
}

/**
 * From the moment that a change is asked for, until the other instance, which had the caller
 * cached, decides by it.
 */
async function spread(writer, other, round) {
  const workspace = CHANGES + round;
  assert.equal(await other.ask("mayEdit", workspace), false);
  // Without a pause the changes would fall into step with the polls.
  await sleep((round * 97) % 250);
  const startedAt = performance.now();
  await Promise.all([other.ask("untilMayEdit", workspace), writer.ask("change", workspace)]);
  return performance.now() - startedAt;
}

async function measure(url, instances) {
  const rows = await seed(url);
  console.log(
    `  ${Object.entries(rows)
      .map(([name, count]) => `${count.toLocaleString("en")} ${name}`)
      .join(", ")}`,
  );
  for (const flags of [[], [HEAP_LIMIT]]) {
    instances.push(await startInstance(url, flags));
  }
  const [writer, other] = instances;
  report(
    "start-up, from spawning the process",
    Math.max(writer.startUpMs, other.startUpMs),
    "ms",
    2000,
  );
  report("resident after start-up", await writer.ask("resident"), "MB", 200);

  const changes = [];
  for (let workspace = 0; workspace < CHANGES; workspace++) {
    changes.push(await writer.ask("change", workspace));
  }
  report("a change to one workspace, and a decision by it", changes, "ms", 50);
  const spreads = [];
  for (let round = 0; round < SPREADS; round++) {
    spreads.push(await spread(writer, other, round));
  }
  report("the same, on a second instance", spreads, "ms", 1000);

  const { requests, cold, warm } = await writer.ask("countQueries");
  assert(cold > 0, "The queries are not being counted.");
  report("queries for a first request with a token and a key", cold, "");
  report(`queries for ${requests.toLocaleString("en")} warm requests`, warm, "", 1);
  const { medianMs, peakMb } = await writer.ask("crowd", CACHE_SIZE);
  report("a new caller's token and memberships, median", medianMs, "ms");
  report("resident with a caller of each workspace cached", peakMb, "MB", 200);
  // With memory to spare, V8 lets the heap grow to four times what is live before it collects what
  // the caches pushed out.
  const [free, limited] = await Promise.all(
    instances.map((instance) => instance.ask("crowd", CALLERS)),
  );
  report(`most resident, over ${CALLERS.toLocaleString("en")} distinct callers`, free.peakMb, "MB");
  report(`the same, with ${HEAP_LIMIT}`, limited.peakMb, "MB", 200);
}

console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`,
);
for (const name of names) {
  console.log(name);
  const { url, stop } = await ENGINES[name]();
  const instances = [];
  try {
    await measure(url, instances);
  } finally {
    await Promise.all(instances.map((instance) => instance.stop()));
    await stop();
  }
}
