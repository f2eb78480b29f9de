import { EventEmitter } from "node:events";
import { ConfigError } from "claimgate";
import { createRpc, requires } from "claimgate/rpc";
import { describe, expect, it } from "vitest";
import { openGate } from "../adapters/fixture.ts";
import { call, echo, failure, notification, openRpc, policy, success } from "./fixture.ts";

const caller = (role, more) => ({ subject: role, roles: [role], workspace: "north", ...more });
const [reader, writer, admin] = [caller("reader"), caller("writer"), caller("admin")];
const withMethods = (methods) => ({
  policy: { ...policy, methods: { ...policy.methods, ...methods } },
});
const getCode = async (rpc, identity, ...given) =>
  (await rpc.handle(call(...given), identity)).error?.code ?? "ok";

describe("what is served", () => {
  class Base extends EventEmitter {
    inherited() {}
  }
  class Chat extends Base {
    #lines = ["hello"];
    database = { drop: requires("public", () => "dropped") };
    history() {
      return this.#lines;
    }
    helper() {}
    get secret() {
      throw new Error("a getter ran");
    }
  }
  const methods = {
    "chat.history": "documents:read",
    "chat.inherited": "documents:read",
    "*": "authenticated",
  };

  it("is a class's method with an exact entry, and no other", async () => {
    const { rpc } = await openRpc({ chat: new Chat() }, withMethods(methods));
    expect(await rpc.handle(call("chat.history"), reader)).toEqual(success(["hello"]));
    expect(await rpc.handle(call("chat.inherited"), reader)).toEqual(success(null));
    expect(await getCode(rpc, caller("nobody"), "chat.history")).toBe(403);
    for (const name of ["helper", "emit", "secret", "database.drop"]) {
      expect(await getCode(rpc, admin, `chat.${name}`), name).toBe(-32601);
    }
  });

  it("is nothing from Object.prototype, even if the policy names it", async () => {
    const names = ["", "chat.", "documents."].flatMap((prefix) =>
      Object.getOwnPropertyNames(Object.prototype).map((name) => prefix + name),
    );
    const named = Object.fromEntries(
      names.filter((name) => name !== "__proto__").map((name) => [name, "public"]),
    );
    const { rpc } = await openRpc({ chat: new Chat() }, withMethods(named));
    for (const name of names) {
      expect(await getCode(rpc, admin, name), name).toBe(-32601);
    }
  });

  it("follows a reload", async () => {
    const { rpc, gate } = await openRpc({ chat: new Chat() }, withMethods(methods));
    expect(await getCode(rpc, reader, "documents.list")).toBe("ok");
    await gate.reload({ ...policy, methods: { "chat.helper": "authenticated" } });
    expect(await getCode(rpc, reader, "chat.helper")).toBe("ok");
    expect(await getCode(rpc, reader, "chat.history")).toBe(-32601);
    expect(await getCode(rpc, reader, "documents.list")).toBe(403);
    expect(await getCode(rpc, undefined, "health")).toBe(401);
  });

  it.each([
    [{ billing: { refund: echo } }, /billing\.refund.*has no requirement/s],
    [{ read: requires("documents:reed", echo) }, /documents:read/],
    [{ read: requires(undefined, echo) }, /read/],
    [{ "documents.list": echo, documents: { list: echo } }, /defined twice/],
    [{ rpc: { authenticate: requires("public", echo) } }, /reserves/],
    [{ version: 3 }, /must be a function/],
    [{ chat: Promise.resolve({}) }, /must be a function/],
    [undefined, /must be an object/],
  ])("cannot be %o", async (services, message) => {
    const gate = await openGate({ policy });
    expect(() => createRpc(gate, services)).toThrow(ConfigError);
    expect(() => createRpc(gate, services)).toThrow(message);
  });
});

describe("where requirement and policy both speak", () => {
  const scoped = { scopes: ["api.read"] };
  const callers = [undefined, reader, writer, caller("reader", scoped), caller("writer", scoped)];

  it.each([
    [{ role: "writer" }, scoped, [401, 403, 403, 403, "ok"]],
    ["documents:write", scoped, [401, 403, 403, 403, "ok"]],
    [async () => ({ role: "writer" }), scoped, [401, 403, 403, 403, "ok"]],
    [{ method: "documents.export" }, "documents:write", [401, 403, 403, 403, "ok"]],
    ["public", "documents:write", [401, 403, "ok", 403, "ok"]],
    ["documents:write", "public", [401, 403, "ok", 403, "ok"]],
    ["optional", "authenticated", [401, "ok", "ok", "ok", "ok"]],
    ["authenticated", "public", [401, "ok", "ok", "ok", "ok"]],
    [{ method: "health" }, "authenticated", [401, "ok", "ok", "ok", "ok"]],
    ["public", "optional", ["ok", "ok", "ok", "ok", "ok"]],
  ])("%o and %o must both pass", async (own, entry, expected) => {
    const { rpc } = await openRpc({ both: requires(own, echo) }, withMethods({ both: entry }));
    expect(await Promise.all(callers.map((identity) => getCode(rpc, identity, "both")))).toEqual(
      expected,
    );
  });
});

describe("a requirement that is a function", () => {
  it("is given the parameters and the caller", async () => {
    const ownDocument = ({ author }) => ({ capability: "documents:delete", resource: { author } });
    const self = (params, { subject }) => ({
      role: params.subject === subject ? "reader" : "admin",
    });
    const { rpc } = await openRpc({
      remove: requires(ownDocument, echo),
      profile: requires(self, echo),
    });
    expect(await getCode(rpc, writer, "remove", { author: "writer" })).toBe("ok");
    expect(await getCode(rpc, writer, "remove", { author: "other" })).toBe(403);
    expect(await getCode(rpc, reader, "profile", { subject: "reader" })).toBe("ok");
    expect(await getCode(rpc, reader, "profile", { subject: "other" })).toBe(403);
    expect(await getCode(rpc, writer, "remove"), "it throws").toBe(503);
  });

  it("cannot spell a word", async () => {
    const { rpc } = await openRpc({ open: requires(({ word }) => word, echo) });
    expect(await getCode(rpc, admin, "open", { word: "public" })).toBe(403);
  });
});

describe("params", () => {
  it("select the workspace only where the method says so, and are filled there", async () => {
    const { rpc } = await openRpc();
    const getResult = async (...given) => (await rpc.handle(call(...given), admin)).result;
    expect(await getResult("documents.save", { workspace: "south" })).toMatchObject({
      workspace: "south",
    });
    expect((await getResult("documents.save", [{}])).params).toEqual([{ workspace: "north" }]);
    expect((await getResult("documents.list", {})).params).toEqual({});
    expect(await getCode(rpc, admin, "documents.list", { workspace: "south" })).toBe(403);
    expect(await getCode(rpc, writer, "documents.save", { workspace: "south" })).toBe(403);
  });

  it.each([
    [undefined],
    [null],
    [["north"]],
    [{ workspace: ["north"] }],
    [[{ workspace: "a" }, { workspace: "b" }]],
  ])("that are %j cannot name one", async (params) => {
    expect(await getCode((await openRpc()).rpc, admin, "documents.save", params)).toBe(400);
  });
});

describe("handle", () => {
  it("takes text, and gives null for a notification", async () => {
    const { rpc, ran } = await openRpc();
    expect(await rpc.handle(JSON.stringify(call("health")))).toEqual(success("ok"));
    expect(await rpc.handle("{")).toEqual(failure(-32700, null));
    expect(await rpc.handle(notification("documents.list"), reader)).toBeNull();
    expect(await rpc.handle(notification("documents.export"), reader)).toBeNull();
    expect(ran).toEqual(["list"]);
  });

  it.each([null, {}, "admin", { roles: ["admin"] }])("takes %j for nobody", async (identity) => {
    expect(await getCode((await openRpc()).rpc, identity, "documents.list")).toBe(401);
  });

  it.each([
    [null, null],
    [{ ...call("health"), jsonrpc: "1.0" }, 1],
    [call(["health"]), 1],
    [call("health", "text"), 1],
    [call("health", {}, {}), null],
    [{ ...call("health"), result: 1 }, 1],
  ])("finds no call in %j", async (message, id) => {
    expect(await (await openRpc()).rpc.handle(message, admin)).toEqual(failure(-32600, id));
  });

  it("records each call of a batch, without its parameters", async () => {
    const records = [];
    const { rpc } = await openRpc({}, { audit: (record) => void records.push(record) });
    await rpc.handle(
      [call("documents.list", { note: "private" }), notification("documents.save", {})],
      reader,
    );
    await expect
      .poll(() => records.map(({ method, outcome }) => `${method} ${outcome}`))
      .toEqual(["documents.list allow", "documents.save deny"]);
    expect(JSON.stringify(records)).not.toContain("private");
  });
});

describe("an id", () => {
  const send = (rpc, id) =>
    rpc.handle(`[{"jsonrpc":"2.0","id":${id},"method":"documents.list"}]`, reader);

  it.each([
    "9007199254740993",
    "-9007199254740993",
    "1e400",
    "1e-400",
    "1.00000000000000000001",
    "0.1234567890123456789",
  ])("that cannot be echoed exactly is refused, and its method does not run: %s", async (id) => {
    const { rpc, ran } = await openRpc();
    expect(await send(rpc, id)).toMatchObject([{ id: null, error: { code: -32600 } }]);
    expect(ran).toEqual([]);
  });

  it.each(["9007199254740991", "0", "1.50", "1e3", "0.30000000000000004", '"9007199254740993"'])(
    "is echoed: %s",
    async (id) => {
      expect(await send((await openRpc()).rpc, id)).toMatchObject([
        { id: JSON.parse(id), result: {} },
      ]);
    },
  );
});
