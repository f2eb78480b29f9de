// Serves one stack as a child process, and answers each message with its CPU time.
import { executionAsyncResource } from "node:async_hooks";
import { expressApp, fastifyApp, koaApp, useDictionaryMode } from "./apps.js";
import { HONO } from "./hono.js";
import { NEST } from "./nest.js";
import { health, OURS } from "./ours.js";
import { PEERS, VERIFIERS } from "./peers.js";

const BARE = { Express: expressApp, Koa: koaApp, Fastify: fastifyApp };
const { framework, stack, ...settings } = JSON.parse(process.argv[2]);

// On Node 20 a process that holds no tick object at times spends a tenth more in
// `process.nextTick`.
process.nextTick(() => {
  globalThis.keptTick = executionAsyncResource();
});

const stacks = {
  bare: () => BARE[framework](),
  claimgate: OURS[framework],
  "claimgate with a store": () => OURS[framework]({ ...settings, store: true }),
  "claimgate with audit": () => OURS[framework]({ ...settings, store: true, audit: true }),
  "claimgate without its cache": () => OURS[framework]({ ...settings, cache: false }),
  "bare in dictionary mode": () => expressApp({ read: [useDictionaryMode] }),
  ...PEERS[framework],
  ...VERIFIERS,
  ...{ Hono: HONO, Nest: NEST }[framework],
};
const port = await stacks[stack](settings);
process.on("message", () => process.send({ ...process.cpuUsage(), dropped: health.dropped() }));
process.on("disconnect", () => process.exit());
process.send(port);
