import { RpcError, requires } from "claimgate/rpc";
import { JSONRPCErrorException } from "json-rpc-2.0";
import { describe, expect, it } from "vitest";
import { issuer, tokens } from "../adapters/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { mount } from "../support/mount.ts";
import { serve } from "../support/serve.ts";
import {
  call,
  callWeighing,
  failure,
  MEGABYTE,
  notification,
  openRpc,
  policy,
  success,
} from "./fixture.ts";

const JSON_TYPE = { "content-type": "application/json" };

describe.each(frameworks)("JSON-RPC on $name", (framework) => {
  async function start({ services, gate, path = "/rpc" } = {}) {
    const opened = await openRpc(services, gate);
    const app = await serve(framework, {
      gate: opened.gate,
      routes: [],
      setup: mount(path, opened.rpc),
    });
    const ask = (token, json, target = "/rpc") => app.post(target, { token, json });
    return { ...app, ...opened, ask };
  }
  const answer = ({ status, json }) => [status, json];

  it("runs a call that the policy allows, and refuses its neighbour with code and status", async () => {
    const { ask, ran } = await start();
    const allowed = await ask(tokens.reader, call("documents.list"));
    expect(answer(allowed)).toEqual([200, success({ subject: "reader", workspace: "north" })]);
    expect(allowed.headers["cache-control"]).toBe("no-store");
    expect(answer(await ask(tokens.reader, call("documents.save", {})))).toEqual([
      403,
      failure(403),
    ]);
    expect(ran).toEqual(["list"]);
  });

  it("gives a stranger the public methods, and the same challenge for every other name", async () => {
    const { ask } = await start();
    expect(answer(await ask(undefined, call("health")))).toEqual([200, success("ok")]);
    for (const method of ["documents.list", "made.up"]) {
      const refused = await ask(undefined, call(method));
      expect([...answer(refused), refused.headers["www-authenticate"]]).toEqual([
        401,
        failure(401),
        "Bearer",
      ]);
    }
    expect(answer(await ask(tokens.admin, call("made.up")))).toEqual([200, failure(-32601)]);
  });

  it("refuses the whole request for a bad credential", async () => {
    const { ask } = await start();
    for (const message of [call("health"), [call("health")]]) {
      const refused = await ask(tokens.expired, message);
      expect(answer(refused)).toEqual([401, { error: "auth failure" }]);
      expect(refused.headers["www-authenticate"]).toBe('Bearer error="invalid_token"');
    }
  });

  it("names the scope that is lacking", async () => {
    const { ask } = await start();
    const { headers } = await ask(tokens.reader, call("documents.export"));
    expect(headers["www-authenticate"]).toBe('Bearer error="insufficient_scope", scope="api.read"');
    const scoped = await issuer.sign({ workspace: "north", scope: "api.write" });
    expect((await ask(scoped, call("documents.export"))).status).toBe(200);
  });

  it("decides each call and notification of a batch alone, under status 200", async () => {
    const { ask, ran } = await start();
    const batch = [
      call("health", {}, 1),
      call("documents.save", {}, 2),
      notification("documents.save", {}),
      notification("documents.list"),
      7,
    ];
    const expected = [success("ok", 1), failure(403, 2), failure(-32600, null)];
    expect(answer(await ask(tokens.reader, batch))).toEqual([200, expected]);
    expect(answer(await ask(undefined, [call("documents.list")]))).toEqual([200, [failure(401)]]);
    expect(ran).toEqual(["list"]);
  });

  it("answers a notification with a status alone", async () => {
    const { ask, ran } = await start();
    const [list, save] = [notification("documents.list"), notification("documents.save", {})];
    expect(await ask(tokens.reader, list)).toMatchObject({ status: 204, text: "" });
    expect(await ask(tokens.reader, save)).toMatchObject({ status: 403, text: "" });
    expect(await ask(tokens.reader, [save])).toMatchObject({ status: 204, text: "" });
    expect(ran).toEqual(["list"]);
  });

  it("binds every call to the workspace of the route", async () => {
    const { ask, ran } = await start({ path: "/w/:workspace/rpc" });
    const batch = [
      call("documents.list", {}, 1),
      call("documents.save", {}, 2),
      call("documents.save", { workspace: "north" }, 3),
    ];
    expect((await ask(tokens.member, batch, "/w/south/rpc")).json).toEqual([
      success({ subject: "member", workspace: "south", params: {} }, 1),
      failure(403, 2),
      failure(400, 3),
    ]);
    expect((await ask(tokens.reader, call("documents.list"), "/w/south/rpc")).status).toBe(403);
    expect(ran).toEqual(["list"]);
  });

  it("binds a method that reads another field, too", async () => {
    const question = {
      capability: "documents:read",
      workspaceField: "tenant",
      workspaceFrom: "body",
    };
    const where = (_params, access) => access.workspace;
    const services = {
      fixed: requires(question, where),
      computed: requires(async () => question, where),
    };
    const { ask } = await start({ services, path: "/w/:workspace/rpc" });
    for (const method of ["fixed", "computed"]) {
      expect((await ask(tokens.member, call(method, {}), "/w/south/rpc")).json).toEqual(
        success("south"),
      );
      expect(
        (await ask(tokens.member, call(method, { tenant: "north" }), "/w/south/rpc")).json,
      ).toEqual(failure(400));
      expect((await ask(tokens.reader, call(method, {}), "/w/south/rpc")).json).toEqual(
        failure(403),
      );
    }
  });

  it("charges each call of a batch to the rate limit", async () => {
    const governance = [{ type: "rateLimit", limit: 3, seconds: 600, on: ["method"] }];
    const { ask, ran } = await start({ gate: { policy: { ...policy, governance } } });
    const { json } = await ask(tokens.reader, Array(5).fill(call("documents.list")));
    expect(json.filter(({ error }) => error)).toEqual([failure(429), failure(429)]);
    const refused = await ask(tokens.reader, call("documents.list"));
    expect(answer(refused)).toEqual([429, failure(429)]);
    expect(Number(refused.headers["retry-after"])).toBeGreaterThan(0);
    expect(ran).toHaveLength(3);
  });

  it("answers 503 when a hook fails", async () => {
    const { ask, ran } = await start({
      gate: { hooks: [() => Promise.reject(new Error("down"))] },
    });
    expect(answer(await ask(tokens.reader, call("documents.list")))).toEqual([503, failure(503)]);
    expect(ran).toEqual([]);
  });

  it("takes a batch of 100, and runs nothing of one of 101", async () => {
    const { ask, ran } = await start();
    const sendBatch = (length) => ask(tokens.reader, Array(length).fill(call("documents.list")));
    expect(await sendBatch(101)).toMatchObject({ status: 400, json: failure(-32600, null) });
    expect(answer(await sendBatch(0))).toEqual([400, failure(-32600, null)]);
    expect(ran).toEqual([]);
    expect((await sendBatch(100)).json).toHaveLength(100);
  });

  it("takes a message of 1 MB, and none that is larger", async () => {
    const { post } = await start();
    expect((await post("/rpc", { headers: JSON_TYPE, body: callWeighing(MEGABYTE) })).json).toEqual(
      success("ok"),
    );
    const promised = { ...JSON_TYPE, "content-length": String(MEGABYTE + 1) };
    expect((await post("/rpc", { headers: promised, body: "{" })).status).toBe(413);
  });

  it("takes only JSON, and only by POST", async () => {
    const { get, post, ran } = await start();
    const [token, body] = [tokens.reader, JSON.stringify(call("documents.list"))];
    expect(
      (await post("/rpc", { token, body, headers: { "content-type": "text/plain" } })).status,
    ).toBe(415);
    expect(await get("/rpc", { token })).toMatchObject({ status: 405, headers: { allow: "POST" } });
    const broken = await post("/rpc", { token, body: "{", headers: JSON_TYPE });
    expect(broken.status).toBe(400);
    if (framework.family !== "fastify") {
      expect(broken.json).toEqual(failure(-32700, null));
    }
    expect(ran).toEqual([]);
  });

  it("keeps for the log what the library's client throws for another server's error", async () => {
    const upstream = new JSONRPCErrorException("db down", -32000, { stack: "at /srv/x.js:1" });
    const { ask, logs } = await start({
      services: { relay: requires("public", () => Promise.reject(upstream)) },
    });
    expect(answer(await ask(undefined, call("relay")))).toEqual([200, failure(-32603)]);
    expect(JSON.stringify(logs)).toContain("an RPC method failed");
  });

  it("answers a method's own -32600 with 200, and a message that is no call with 400", async () => {
    const picky = requires("public", () => Promise.reject(new RpcError("Invalid Request", -32600)));
    const { ask } = await start({ services: { picky } });
    expect(answer(await ask(undefined, call("picky")))).toEqual([200, failure(-32600)]);
    expect(answer(await ask(undefined, call("picky", 7)))).toEqual([400, failure(-32600)]);
    expect(() => new RpcError("bad", "404")).toThrow(TypeError);
  });

  it("answers a result that JSON would drop with an internal error", async () => {
    const results = [() => 1, Symbol("a"), { toJSON() {} }, undefined];
    const { ask, rpc } = await start({
      services: { give: requires("public", ([index]) => results[index]) },
    });
    const batch = results.map((_, index) => call("give", [index]));
    expect((await ask(undefined, batch)).json).toEqual([
      ...Array(3).fill(failure(-32603)),
      success(null),
    ]);
    expect(await rpc.handle(batch[0])).toEqual(failure(-32603));
  });

  it("records an anonymous batch's refusal once, and each call of a known caller", async () => {
    const records = [];
    const { ask } = await start({ gate: { audit: (record) => void records.push(record) } });
    const batch = Array.from({ length: 100 }, (_, id) =>
      call(id % 2 ? "documents.list" : `made.up${id}`, {}, id),
    );
    expect((await ask(undefined, batch)).json).toEqual(batch.map(({ id }) => failure(401, id)));
    expect(records.splice(0).map(({ reason }) => reason.kind)).toEqual(["no_credential"]);
    await ask(tokens.roleless, batch);
    expect(records).toHaveLength(50);
  });

  it("keeps a handler's error for the log, unless it is an RpcError", async () => {
    const services = {
      reject: requires("public", () => Promise.reject("the ledger table is locked")),
      huge: requires("public", () => 1n),
      explain: requires("public", () =>
        Promise.reject(new RpcError("No such page", 404, { page: 7 })),
      ),
    };
    const { ask, logs } = await start({ services });
    const batch = ["crash", "reject", "huge", "explain", "health"].map((method) => call(method));
    expect((await ask(tokens.reader, batch)).json).toEqual([
      failure(-32603),
      failure(-32603),
      failure(-32603),
      { jsonrpc: "2.0", id: 1, error: { code: 404, message: "No such page", data: { page: 7 } } },
      success("ok"),
    ]);
    expect(answer(await ask(tokens.reader, call("crash")))).toEqual([200, failure(-32603)]);
    expect(logs.find(({ fields }) => fields.method === "crash").fields.err.stack).toContain(
      "ledger",
    );
  });
});
