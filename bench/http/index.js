import { spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { atLeast, atMost, figure, percent, table } from "../support/report.js";
import { drawChart } from "./chart.js";
import { FRAMEWORKS, FULL_FRAMEWORKS } from "./frameworks.js";
import { FLOOR, PEERS } from "./peers.js";
import { startRig } from "./rig.js";

const OURS = "claimgate";
const OWN_MIDDLEWARE = { Hono: ["hono/jwt"], Nest: ["@nestjs/jwt"] };
const LEAST_SHARE = { Express: 0.9, Koa: 0.88, Fastify: 0.88 };
const hasAllRoutes = (framework) => FULL_FRAMEWORKS.includes(framework);
// More than the cache holds, so that in rotation none is found there.
const ALWAYS_NEW = { tokenCount: 12_000 };

/** Gives `run` a way to start duels, prints them all, and passes on its targets. */
async function withRig({ quick, only, launches: ownLaunches }, title, run) {
  if (
    availableParallelism() < 2 ||
    ["wrk", "taskset"].some((tool) => spawnSync(tool, ["--version"]).error)
  ) {
    throw new Error("The HTTP benchmarks need Linux, two cores, wrk and taskset.");
  }
  const rig = await startRig(
    quick
      ? { warmUpSeconds: 4, rounds: 3, seconds: 1 }
      : { warmUpSeconds: 10, rounds: 3, seconds: 2 },
  );
  const rows = [];
  const duel = async (framework, stack, against, options, label = stack) => {
    const launches = stack.startsWith(OURS) && !quick ? Number(ownLaunches) : 1;
    const result = await rig.duel(framework, stack, against, { launches, ...options });
    const { share, shareByCpu, cost, otherCost } = result;
    rows.push([
      framework,
      label,
      against,
      percent(share),
      percent(shareByCpu),
      figure(cost),
      figure(otherCost),
    ]);
    return result;
  };
  const targets = await run(
    duel,
    FRAMEWORKS.filter((name) => !only || name.toLowerCase() === only),
  ).finally(rig.close);
  table(
    title,
    ["Framework", "Stack", "Against", "Rate", "Rate by CPU time", "CPU µs", "The other's"],
    rows,
  );
  return targets;
}

/** A guarded GET with 1,000 returning tokens: ours and each peer against the bare framework. */
export const routes = (options) =>
  withRig(options, "A guarded GET, with 1,000 returning tokens", async (duel, frameworks) => {
    const [targets, bars] = [[], []];
    for (const framework of frameworks) {
      const shares = [];
      const peers = OWN_MIDDLEWARE[framework] ?? Object.keys(PEERS[framework]);
      for (const stack of [OURS, ...(options.quick ? [] : peers)]) {
        shares.push((await duel(framework, stack, "bare")).share);
        bars.push({ framework, stack, share: shares.at(-1) });
      }
      // The guard makes Express itself faster, which hides what its checks cost.
      if (framework === "Express") {
        await duel(framework, OURS, "bare in dictionary mode");
      }
      if (framework === "Fastify") {
        await duel(framework, OURS, FLOOR);
      }
      if (framework in LEAST_SHARE) {
        targets.push(
          atLeast(
            `${framework}, returning tokens, against bare`,
            shares[0],
            LEAST_SHARE[framework],
            percent,
          ),
        );
      }
    }
    if (!options.quick && !options.only) {
      drawChart(bars);
    }
    return targets;
  });

/** A POST with a workspace body, and a JSON-RPC call. */
export const bodies = (options) =>
  withRig(options, "Requests with a body", async (duel, frameworks) => {
    const targets = [];
    for (const [call, label] of Object.entries({
      write: "POST with a workspace body",
      rpc: "JSON-RPC call",
    })) {
      for (const framework of frameworks.filter(hasAllRoutes)) {
        const { share } = await duel(framework, OURS, "bare", { call }, label);
        targets.push(atLeast(`${framework}, ${label}, against unguarded`, share, 0.8, percent));
      }
    }
    return targets;
  });

/** Tokens that are never in the cache. */
export const tokens = (options) =>
  withRig(options, "Every token new", async (duel, frameworks) => {
    if (!frameworks.includes("Fastify")) {
      console.log("New tokens are measured on Fastify alone.");
      return [];
    }
    const { shareByCpu } = await duel("Fastify", OURS, "jose", ALWAYS_NEW);
    await duel("Fastify", `${OURS} without its cache`, "jose", ALWAYS_NEW);
    await duel("Fastify", OURS, "fast-jwt", ALWAYS_NEW);
    return [
      atMost("Every token new, CPU time against jose with a role check", 1 / shareByCpu, 1.15),
    ];
  });

/** Every decision written to SQLite. Both sides read memberships from the store. */
export const audit = (options) =>
  withRig(options, "Audit to SQLite", async (duel, frameworks) => {
    const targets = [];
    for (const framework of frameworks.filter(hasAllRoutes)) {
      const { share } = await duel(framework, `${OURS} with audit`, `${OURS} with a store`);
      targets.push(atLeast(`${framework}, audit to SQLite, against none`, share, 0.75, percent));
    }
    return targets;
  });
