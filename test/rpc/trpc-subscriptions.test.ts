import { EventEmitter, on } from "node:events";
import { initTRPC, lazy } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { observable } from "@trpc/server/observable";
import { ConfigError } from "claimgate";
import { trpcGuard } from "claimgate/trpc";
import { describe, expect, it, onTestFinished } from "vitest";
import { issuer, openGate, tokens } from "../adapters/fixture.ts";
import { listen } from "../support/listen.ts";
import { policy } from "./fixture.ts";

const POLL_OPTIONS = { timeout: 15_000 };
const t = initTRPC.create({ isDev: false });

async function start() {
  const [bus, records] = [new EventEmitter(), []];
  const state = { isRevoked: () => false };
  const oidc = {
    ...issuer.oidc,
    claims: { workspace: "workspace" },
    isRevoked: () => state.isRevoked(),
  };
  const gate = await openGate({ policy, oidc, audit: (record) => void records.push(record) });
  const guard = trpcGuard(gate);
  async function* relayEvents({ signal }) {
    for await (const [event] of on(bus, "event", { signal })) {
      yield event;
    }
  }
  const router = t.router({
    generator: t.procedure.use(guard("documents:read")).subscription(relayEvents),
    observable: t.procedure.use(guard(() => ({ capability: "documents:read" }))).subscription(() =>
      observable((observer) => {
        bus.on("event", observer.next);
        return () => bus.off("event", observer.next);
      }),
    ),
    health: t.procedure.use(guard()).subscription(relayEvents),
    echo: t.procedure
      .use(guard("authenticated"))
      .use(guard({ capability: "documents:read", workspaceFrom: "body" }))
      .input((input) => input)
      .subscription(async function* ({ input }) {
        yield `${input.workspace} after ${input.lastEventId}`;
      }),
  });
  const { port, close } = await listen(
    createHTTPHandler({ router, createContext: ({ req }) => ({ req }) }),
  );
  onTestFinished(close);

  async function subscribe(path, token, headers = {}) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    });
    const stream = { text: "" };
    const write = (chunk) => {
      stream.text += Buffer.from(chunk);
    };
    return Object.assign(stream, {
      ended: response.body.pipeTo(new WritableStream({ write })).catch(() => {}),
    });
  }
  const countListeners = () => expect.poll(() => bus.listenerCount("event"), POLL_OPTIONS);
  return { gate, bus, state, records, subscribe, countListeners };
}

describe.each(["generator", "observable"])("a subscription's %s", (path) => {
  it.each([
    ["revocation", "UNAUTHORIZED", ({ state }) => Object.assign(state, { isRevoked: () => true })],
    [
      "a reload that denies it",
      "FORBIDDEN",
      ({ gate }) => gate.reload({ ...policy, roles: { ...policy.roles, reader: {} } }),
    ],
    [
      "an outage",
      "SERVICE_UNAVAILABLE",
      ({ state }) => Object.assign(state, { isRevoked: () => Promise.reject(new Error("down")) }),
    ],
  ])("sends no event after %s", async (_, code, change) => {
    const app = await start();
    const stream = await app.subscribe(path, tokens.reader);
    await app.countListeners().toBe(1);
    await app.gate.reload({ ...policy });
    app.bus.emit("event", "early");
    await expect.poll(() => stream.text, POLL_OPTIONS).toContain('"early"');
    await change(app);
    app.bus.emit("event", "late");
    await stream.ended;
    expect(stream.text).toContain(code);
    expect(stream.text).not.toContain('"late"');
    expect(app.records.at(-1).reason.kind).not.toBe("granted");
    await app.countListeners().toBe(0);
  });
});

it("ends idle subscriptions when a token expires, or a method stops being public", async () => {
  const app = await start();
  const token = await issuer.sign(
    { roles: ["reader"], workspace: "north" },
    { expiresInSeconds: 1 },
  );
  const streams = [await app.subscribe("generator", token), await app.subscribe("health")];
  await app.gate.reload({ ...policy, methods: { health: "authenticated" } });
  for (const stream of streams) {
    await stream.ended;
    expect(stream.text).toContain("UNAUTHORIZED");
  }
  await app.countListeners().toBe(0);
});

it("keeps a subscription's workspace when it resumes", async () => {
  const app = await start();
  const stream = await app.subscribe("echo?input={}", tokens.reader, { "last-event-id": "41" });
  await stream.ended;
  expect(stream.text).toContain("north after 41");
});

describe("assertCovered", () => {
  const resolve = () => "ok";

  it("lists the procedures, or throws for each that this gate does not guard", async () => {
    const guard = trpcGuard(await openGate({ policy }));
    const foreign = trpcGuard(await openGate({ policy }));
    const covered = {
      health: t.procedure.use(guard()).query(resolve),
      documents: t.router({
        save: t.procedure.use(t.middleware(guard("documents:write"))).mutation(resolve),
      }),
    };
    expect(guard.assertCovered(t.router(covered))).toEqual([
      { method: "QUERY", path: "health", requirements: [{ method: "health" }] },
      { method: "MUTATION", path: "documents.save", requirements: ["documents:write"] },
    ]);
    const admin = {
      open: t.procedure.use(({ next }) => next()).subscription(resolve),
      other: t.procedure.use(foreign("authenticated")).query(resolve),
    };
    expect(() => guard.assertCovered(t.router({ ...covered, admin }))).toThrow(
      expect.objectContaining({
        code: "uncovered_routes",
        routes: [
          expect.stringContaining("admin.open: has no guard"),
          expect.stringContaining("admin.other"),
        ],
      }),
    );
    expect(() => guard.assertCovered({})).toThrow(ConfigError);
  });

  it("does not assume that a lazy router is guarded", async () => {
    const guard = trpcGuard(await openGate({ policy }));
    const router = t.router({ reports: lazy(async () => t.router({})) });
    expect(() => guard.assertCovered(router)).toThrow("reports: is a lazy router");
    expect(guard.assertCovered(router, { checkedSeparately: ["reports"] })).toEqual([]);
  });
});
