import { Redis } from "ioredis";
import { createClient } from "redis";
import { describe, expect, it, onTestFinished } from "vitest";
import { expectAdmitted, expectRefused, tokens } from "../adapters/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { describeWithRedis, startRedis } from "../support/redis.ts";
import { ana, bo, governed, served } from "./fixture.ts";

const call = { tool: "search" };
const steps = [{ type: "rateLimit", limit: 5, seconds: 600, on: ["request"] }];

const clients = {
  async ioredis(url) {
    const client = new Redis(url, { lazyConnect: true }).on("error", () => {});
    onTestFinished(() => client.disconnect());
    await client.connect();
    return client;
  },
  async "node-redis"(url) {
    const client = createClient({ url }).on("error", () => {});
    onTestFinished(() => client.destroy());
    return client.connect();
  },
};

async function openRedis() {
  const server = await startRedis();
  onTestFinished(server.stop);
  const rateLimit = async (client, options) => ({
    rateLimit: { redis: await clients[client](server.url), ...options },
  });
  return { ...server, rateLimit };
}

describeWithRedis("rate limits on Redis", () => {
  it.each([
    ["ioredis", "ioredis"],
    ["node-redis", "node-redis"],
    ["ioredis", "node-redis"],
  ])("two gates, on %s and %s, share one count", async (...names) => {
    const { rateLimit } = await openRedis();
    const gates = await Promise.all(
      names.map(async (name) => (await governed(steps, await rateLimit(name))).gate),
    );
    const decisions = await Promise.all(
      Array.from({ length: 8 }, (_, at) => gates[at % 2].authorize(ana, call)),
    );
    const denials = decisions.filter(({ allowed }) => !allowed);
    expect(denials).toHaveLength(3);
    for (const { reason } of denials) {
      expect(reason).toMatchObject({
        kind: "rate_limit_exceeded",
        window: { limit: 5, seconds: 600 },
      });
      expect(reason.retryAfterMs).toBeGreaterThan(500_000);
    }
    expect((await gates[0].authorize(bo, call)).allowed).toBe(true);
  });

  describe.each(Object.keys(clients))("%s", (client) => {
    it("keeps apps apart by `keyPrefix`, in keys that expire", async () => {
      const { rateLimit } = await openRedis();
      const options = await rateLimit(client, { keyPrefix: "billing" });
      const once = [{ ...steps[0], limit: 1 }];
      const [first, second] = [
        await governed(once, options),
        await governed(once, await rateLimit(client)),
      ];
      expect([await first.kind(ana, call), await second.kind(ana, call)]).toEqual([
        "tool_allow",
        "tool_allow",
      ]);
      const { redis } = options.rateLimit;
      const keys = (await redis.keys("*")).sort();
      expect(keys.map((key) => key.split(":")[0])).toEqual(["billing", "claimgate"]);
      expect(await redis.ttl(keys[0])).toBeGreaterThan(500);
    });

    it("denies while Redis is down, logs that once, and recovers", async () => {
      const server = await openRedis();
      const { kind, logs } = await governed(
        [{ ...steps[0], limit: 1000 }],
        await server.rateLimit(client),
      );
      expect(await kind(ana, call)).toBe("tool_allow");
      await server.stop();
      expect(await Promise.all([kind(ana, call), kind(bo, call)])).toEqual(
        Array(2).fill("limiter_unavailable"),
      );
      expect(logs.filter(({ level }) => level === "error")).toHaveLength(1);
      await server.resume();
      await expect.poll(() => kind(ana, call), { timeout: 20_000 }).toBe("tool_allow");
    });

    it("denies when Redis answers with an error", async () => {
      const options = await (await openRedis()).rateLimit(client);
      const { redis } = options.rateLimit;
      await (client === "ioredis"
        ? redis.config("SET", "maxmemory", "1")
        : redis.configSet("maxmemory", "1"));
      expect(await (await governed(steps, options)).kind(ana, call)).toBe("limiter_unavailable");
    });
  });

  it.each(frameworks)("$name answers 503 when Redis stops answering", async (framework) => {
    const server = await openRedis();
    const routes = [{ path: "/", access: "documents:read" }];
    const app = await served(framework, steps, routes, await server.rateLimit("ioredis"));
    expectAdmitted(await app.get("/", { token: tokens.reader }), "north");
    server.freeze();
    const response = await app.get("/", { token: tokens.reader });
    expectRefused(response, 503);
    expect(response.headers["retry-after"]).toBe("5");
  });
});
