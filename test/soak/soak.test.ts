// `npm test` runs the short soak. `npm run soak` runs the long ones.
import { setTimeout as sleep } from "node:timers/promises";
import { SignJWT } from "jose";
import { expect, it, onTestFinished } from "vitest";
import { startFaultyIssuer } from "../support/faulty-issuer.ts";
import { startPostgres } from "../support/postgres.ts";
import { describeWithRedis, startRedis } from "../support/redis.ts";
import { issuerTrouble, KEY_TIMES, policyTrouble, storeTrouble } from "./faults.ts";
import { startInstance } from "./instances.ts";
import { sendOne } from "./traffic.ts";
import { enrol, Fact, policyWhere, seeded } from "./world.ts";

const IS_LONG = process.env.SOAK_LENGTH === "long";
const SEED = Number(process.env.SOAK_SEED ?? 1);
const CONNECTIONS = 16;
const LONG = { seconds: 150, pauseMs: 4000, graceMs: 1000, nodeFlags: [] };
const SIZES = IS_LONG
  ? [
      { ...LONG, tenants: 1000 },
      { ...LONG, tenants: 10_000, seconds: 300, nodeFlags: ["--max-old-space-size=128"] },
    ]
  : // Beside other tests a process can be held up for seconds, so a change gets longer to spread.
    [{ tenants: 50, seconds: 1, pauseMs: 1000, graceMs: 3000, nodeFlags: [] }];

async function createWorld({ tenants, nodeFlags, graceMs, pauseMs }) {
  const [issuer, postgres, redis] = await Promise.all([
    startFaultyIssuer(),
    startPostgres(),
    startRedis(),
  ]);
  onTestFinished(() => Promise.all([postgres.stop(), redis.stop()]));
  const settings = {
    databaseUrl: await postgres.createDatabase(),
    redisUrl: redis.url,
    policy: policyWhere({ writersWrite: true }),
    oidc: { ...issuer.oidc, keys: KEY_TIMES },
  };
  const instances = await Promise.all(
    ["express", "fastify"].map((framework) => startInstance({ ...settings, framework }, nodeFlags)),
  );
  const signer = {
    key: issuer.keys[0],
    isTrusted: new Fact(true),
    sign: (claims, options) => issuer.sign(claims, { key: signer.key, ...options }),
    signExpired: () =>
      new SignJWT({
        iss: issuer.url,
        aud: "api",
        sub: "late",
        exp: Math.floor(Date.now() / 1000) - 3600,
      })
        .setProtectedHeader({ alg: signer.key.alg, kid: signer.key.jwk.kid })
        .sign(signer.key.privateKey),
  };
  const callers = await enrol(tenants, instances);
  return {
    ...{
      issuer,
      postgres,
      instances,
      signer,
      callers,
      busiest: callers.slice(0, 2),
      graceMs,
      pauseMs,
    },
    ...{ isIssuerUp: new Fact(true), isDatabaseUp: new Fact(true), writersWrite: new Fact(true) },
    ...{ random: seeded(SEED), choices: seeded(SEED + 1) },
  };
}

/** Runs `step` at least once, and until `isOver`. Gives each step's result, if it has one. */
async function repeat(step, isOver) {
  const results = [];
  do {
    const result = await step();
    if (result !== undefined) {
      results.push(result);
    }
  } while (!isOver());
  return results;
}

describeWithRedis("two instances on PostgreSQL and Redis", () => {
  it.each(SIZES)(
    "answer $tenants tenants rightly through every fault",
    { timeout: 900_000 },
    async (size) => {
      const world = await createWorld(size);
      const tally = {
        statuses: {},
        withOneRightAnswer: 0,
        refusedAsWithdrawn: { tokens: 0, keys: 0 },
        wrong: [],
      };
      const endsAt = performance.now() + size.seconds * 1000;
      let isOver = false;
      const untilOver = (step) => repeat(step, () => isOver);
      const untilTime = (trouble) =>
        repeat(
          () => trouble(world),
          () => performance.now() > endsAt,
        );
      const measure = () =>
        Promise.all(world.instances.map(({ perform }) => perform("own.measure")));

      const [samples] = await Promise.all([
        untilOver(() => sleep(world.pauseMs).then(measure)),
        untilOver(() => policyTrouble(world)),
        ...Array.from({ length: CONNECTIONS }, () => untilOver(() => sendOne(world, tally))),
        Promise.all([issuerTrouble, storeTrouble].map(untilTime)).finally(() => {
          isOver = true;
        }),
      ]);

      const requests = Object.values(tally.statuses).reduce((sum, count) => sum + count);
      const third = Math.floor(samples.length / 3);
      const memory = world.instances.map(({ framework }, index) => {
        const heaps = samples.map((sample) => sample[index].heapMb);
        // The least of each third, as audit records pile up for as long as the database is down.
        const floors = [0, 1, 2].map((part) =>
          Math.min(...heaps.slice(part * third, (part + 1) * third)),
        );
        return {
          framework,
          ...samples.at(-1)[index],
          heapMb: floors.join(", "),
          growth: floors[2] / floors[1],
        };
      });
      if (IS_LONG) {
        console.log({
          tenants: size.tenants,
          seed: SEED,
          requests,
          ...tally,
          wrong: tally.wrong.length,
          memory,
        });
      }

      expect(tally.wrong.slice(0, 10)).toEqual([]);
      expect(Object.keys(tally.statuses)).toEqual(["200", "401", "403", "429", "503"]);
      expect(tally.withOneRightAnswer).toBeGreaterThan(requests / 4);
      expect(Math.min(...Object.values(tally.refusedAsWithdrawn))).toBeGreaterThan(0);
      for (const { dropped } of memory) {
        expect(dropped).toBe(0);
      }
      // The short soak ends before the caches are full.
      if (IS_LONG) {
        for (const { growth } of memory) {
          expect(growth).toBeLessThan(1.05);
        }
      }
    },
  );
});
