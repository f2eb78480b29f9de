import { requires } from "claimgate/rpc";
import { describe, expect, it } from "vitest";
import { issuer, tokens } from "../adapters/fixture.ts";
import {
  call,
  callWeighing,
  failure,
  MEGABYTE,
  notification,
  policy,
  serveSockets,
  success,
} from "./fixture.ts";

const NEVER = 3_600_000;
const signReader = (expiresInSeconds) =>
  issuer.sign({ sub: "reader", roles: ["reader"], workspace: "north" }, { expiresInSeconds });

const ways = {
  header: (connect, token) => connect({ token }),
  async message(connect, credential) {
    const client = await connect();
    expect(await client.ask(call("rpc.authenticate", { credential }))).toHaveProperty("result");
    return client;
  },
};

describe.each(Object.entries(ways))("a socket with its credential in a %s", (_name, open) => {
  async function start(options) {
    const state = { isRevoked: () => false };
    const oidc = { ...issuer.oidc, isRevoked: () => state.isRevoked() };
    const served = await serveSockets({ gate: { oidc }, ...options });
    return { state, ...served, ...(await open(served.connect, tokens.reader)) };
  }

  it("has every frame decided under the policy in force", async () => {
    const { ask, gate } = await start();
    expect(await ask(call("documents.list"))).toHaveProperty("result");
    await gate.reload({ ...policy, roles: { ...policy.roles, reader: {} } });
    expect(await ask(call("documents.list"))).toEqual(failure(403));
    expect(await ask(call("health"))).toEqual(success("ok"));
  });

  it("is refused its first frame after a revocation", async () => {
    const { ask, closed, state, ran } = await start({ recheckMs: NEVER });
    state.isRevoked = () => true;
    expect(await ask(call("documents.list"))).toEqual(failure(401));
    expect([await closed, ran]).toEqual([4401, []]);
  });

  it("closes on revocation while it is idle", async () => {
    const { closed, state } = await start();
    state.isRevoked = () => true;
    expect(await closed).toBe(4401);
  });

  it("outlives an outage, in which its frames are refused", async () => {
    const { ask, state } = await start({ recheckMs: 5 });
    let checks = 0;
    state.isRevoked = () => Promise.reject(new Error(`down ${++checks}`));
    await expect.poll(() => checks, { timeout: 10_000 }).toBeGreaterThan(2);
    expect(await ask(call("documents.list"))).toEqual(failure(503));
    state.isRevoked = () => false;
    expect(await ask(call("documents.list"))).toHaveProperty("result");
  });

  it("closes when its token expires, unless that was renewed", async () => {
    const { connect } = await serveSockets({
      gate: { oidc: { ...issuer.oidc, clockToleranceSeconds: 60 } },
    });
    const brief = await signReader(3);
    const [renewed, lapsing] = [await open(connect, brief), await open(connect, brief)];
    await renewed.ask(call("rpc.authenticate", { credential: tokens.reader }));
    expect(await lapsing.closed).toBe(4401);
    expect(await renewed.ask(call("documents.list"))).toHaveProperty("result");
  });
});

describe("a socket", () => {
  async function start(options) {
    const served = await serveSockets(options);
    return { ...served, ...(await served.connect({ token: tokens.member })) };
  }

  it("closes when the app's own session ends", async () => {
    const sessions = new Map([["id=1", { subject: "ana", roles: ["reader"], workspace: "north" }]]);
    const { connect } = await serveSockets({
      gate: { identify: ({ headers }) => sessions.get(headers.cookie) },
    });
    const { ask, closed } = await connect({ headers: { cookie: "id=1" } });
    expect((await ask(call("documents.list"))).result.subject).toBe("ana");
    sessions.clear();
    expect(await closed).toBe(4401);
  });

  it("is bound to the workspace of its route, and has each call of a batch decided alone", async () => {
    const { ask, ran } = await start({ params: { workspace: "south" } });
    const batch = [
      call("documents.list"),
      call("documents.save", {}, 2),
      notification("documents.save", {}),
    ];
    expect(await ask(batch)).toEqual([
      success({ subject: "member", workspace: "south" }),
      failure(403, 2),
    ]);
    expect(await ask(call("documents.save", { workspace: "north" }))).toEqual(failure(400));
    expect(ran).toEqual(["list"]);
  });

  it("stays open after a bad frame, a batch over 100 and a handler's error", async () => {
    const { ask, ran } = await start();
    expect(await ask("{")).toEqual(failure(-32700, null));
    expect(await ask(Array(101).fill(call("documents.list")))).toMatchObject(failure(-32600, null));
    expect(await ask(call("crash"))).toEqual(failure(-32603));
    expect(await ask(Array(100).fill(call("health")))).toHaveLength(100);
    expect(ran).toEqual([]);
  });

  it("takes a frame of 1 MB, and closes at one that is larger", async () => {
    const { ask, send, closed } = await start();
    expect(await ask(callWeighing(MEGABYTE))).toEqual(success("ok"));
    send(callWeighing(MEGABYTE + 1));
    expect(await closed).toBe(1009);
  });

  it("runs at most 32 frames at once, and loses none of the rest", async () => {
    const waiting = [];
    let isHeld = true;
    const slow = requires(
      "authenticated",
      () => isHeld && new Promise((resolve) => waiting.push(resolve)),
    );
    const { send, next, connect } = await start({ services: { slow } });
    for (let id = 0; id < 200; id++) {
      send(call("slow", undefined, id));
    }
    await expect.poll(() => waiting.length, { timeout: 10_000 }).toBeGreaterThanOrEqual(32);
    await (await connect({ token: tokens.reader })).ask(call("health"));
    expect(waiting).toHaveLength(32);

    isHeld = false;
    for (const resolve of waiting) {
      resolve();
    }
    const ids = new Set();
    for (let count = 0; count < 200; count++) {
      ids.add((await next()).id);
    }
    expect(ids.size).toBe(200);
  });

  it.each([
    ["its session ends", 4401, ({ sessions }) => sessions.clear()],
    ["the server stops", 1001, ({ sockets }) => sockets.close()],
  ])("closes while it is full if %s, and runs no frame that waited", async (_name, code, end) => {
    const sessions = new Map([["id=1", { subject: "ana" }]]);
    const waiting = [];
    const slow = requires("authenticated", () => new Promise((resolve) => waiting.push(resolve)));
    const identify = ({ headers }) => sessions.get(headers.cookie);
    const { connect, sockets } = await serveSockets({ services: { slow }, gate: { identify } });
    const { send, closed } = await connect({ headers: { cookie: "id=1" } });
    let closedWith;
    closed.then((given) => (closedWith = given));
    for (let id = 0; id < 40; id++) {
      send(call("slow", undefined, id));
    }
    await expect.poll(() => waiting.length, { timeout: 10_000 }).toBe(32);

    end({ sessions, sockets });
    // ws gives up on a closing handshake by itself after 30 seconds.
    await expect.poll(() => closedWith, { timeout: 10_000 }).toBe(code);
    for (const resolve of waiting) {
      resolve();
    }
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(waiting).toHaveLength(32);
  });

  it.each(["sockets", "gate"])("ends with %s.close()", async (owner) => {
    const served = await start();
    await served[owner].close();
    expect(await served.closed).toBe(1001);
  });
});
