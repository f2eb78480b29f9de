import { inspect } from "node:util";
import { RefusalError } from "claimgate";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { expectAdmitted, expectRefused, openGate, start, tokens } from "./fixture.ts";

const ROWS = {
  own: { id: "own", workspace: "north", author: "writer" },
  others: { id: "others", workspace: "north", author: "someone" },
  foreign: { id: "foreign", workspace: "south", author: "writer" },
  list: [{ workspace: "south", author: "writer" }],
};
const DELETE = "documents:delete";
const as = (name, id) => ({ token: tokens[name], headers: { "x-row": id } });
const readRowId = (request) =>
  request.req?.header?.("x-row") ?? request.headers.get?.("x-row") ?? request.headers["x-row"];

async function open(framework, access, { handler, ...gate } = {}) {
  const records = [];
  const route = {
    path: "/w/:workspace",
    access,
    handler:
      handler ?? ((call) => ({ workspace: call.access().workspace, row: call.access().resource })),
  };
  const app = await start(framework, [route], {
    gate: { audit: (record) => records.push(record), ...gate },
  });
  return { ...app, records };
}

describe.each(adapters)("$name", (framework) => {
  describe("load", () => {
    async function loading(options) {
      const loads = [];
      const load = async (request, { identity, workspace }) => {
        loads.push([identity.subject, workspace]);
        return ROWS[readRowId(request)];
      };
      return { ...(await open(framework, { capability: DELETE, load }, options)), loads };
    }

    test("runs once, gives the handler the row, and makes one record", async () => {
      const app = await loading();
      const { json } = await app.get("/w/north", as("writer", "own"));
      expect(json).toEqual({ workspace: "north", row: ROWS.own });
      expect(app.loads).toEqual([["writer", "north"]]);
      expect(app.records).toMatchObject([
        { outcome: "allow", question: { resource: { id: "own" } } },
      ]);
    });

    test("is 403 for a failed condition, and the same 404 for no row and for a foreign one", async () => {
      const app = await loading();
      expectRefused(await app.get("/w/north", as("writer", "others")), 403);
      for (const [name, id] of [
        ["writer", "none"],
        ["writer", "foreign"],
        ["admin", "foreign"],
      ]) {
        const response = await app.get("/w/north", as(name, id));
        expect(response).toMatchObject({
          status: 404,
          text: '{"error":"not found"}',
          handled: false,
        });
      }
      expect(app.records.map(({ reason, workspace }) => `${reason.kind} ${workspace}`)).toEqual([
        "condition_failed north",
        "not_found north",
        "wrong_workspace north",
        "wrong_workspace north",
      ]);
    });

    test("does not run for a caller who could hold the capability on no row there", async () => {
      const app = await loading();
      expectRefused(await app.get("/w/north"), 401);
      expectRefused(await app.get("/w/north", as("reader", "own")), 403);
      expectRefused(await app.get("/w/south", as("writer", "foreign")), 403);
      expectRefused(await app.get("/w/south", as("member", "foreign")), 403);
      expect(app.loads).toEqual([]);
      expect(app.records).toHaveLength(4);
    });

    test("that gives a list is 503", async () => {
      expectRefused(await (await loading()).get("/w/north", as("admin", "list")), 503);
    });

    test("in shadow mode lets a failed condition through, and never a foreign row", async () => {
      const app = await loading({ mode: "shadow" });
      expect((await app.get("/w/north", as("reader", "others"))).json.row).toEqual(ROWS.others);
      expect(app.records).toMatchObject([{ outcome: "deny", shadow: true }]);
      expect(await app.get("/w/north", as("reader", "foreign"))).toMatchObject({
        status: 404,
        handled: false,
      });
    });
  });

  test("list admits unless the filter is never", async () => {
    const handler = ({ access }) => ({ kind: access().filter(DELETE).kind });
    const app = await open(framework, { capability: DELETE, list: true }, { handler });
    expect((await app.get("/w/north", as("writer", ""))).json).toEqual({ kind: "conditional" });
    expect((await app.get("/w/north", as("admin", ""))).json).toEqual({ kind: "always" });
    expectRefused(await app.get("/w/north", as("reader", "")), 403);
    expectRefused(await app.get("/w/south", as("writer", "")), 403);
    expect(app.records.map(({ outcome }) => outcome)).toEqual(["allow", "allow", "deny", "deny"]);
  });

  test("a requirement function answers with its own RefusalError, but never with a success", async () => {
    const app = await open(framework, (request) => {
      throw new RefusalError({ status: Number(readRowId(request)), body: { error: "gone" } });
    });
    const response = await app.get("/w/north", as("writer", "410"));
    expect(response).toMatchObject({ status: 410, json: { error: "gone" }, handled: false });
    expectRefused(await app.get("/w/north", as("writer", "200")), 503);
    expect(app.records.map(({ outcome }) => outcome)).toEqual(["deny", "deny"]);
  });

  test("an error of the app's is logged without the caller's credential", async () => {
    const token = "a fixed secret, with spaces & plain words".replaceAll(" ", "!");
    const load = () => {
      const cause = new Error(`GET /x?key=${encodeURIComponent(token)} failed`);
      throw Object.assign(new Error(`upstream said no to ${token}`, { cause }), {
        config: { token },
      });
    };
    const identity = { subject: "job", roles: ["admin"], workspace: "north" };
    const app = await open(
      framework,
      { capability: DELETE, load },
      { tokens: [{ token, identity }] },
    );
    expectRefused(await app.get("/w/north", { token }), 503);
    const log = inspect(app.logs, { depth: 9 });
    expect(log).toContain("upstream said no");
    expect(log).not.toMatch(/plain.{1,3}words/);
  });

  test("assert returns for an allow, throws a guard's refusal for a denial, and records both", async () => {
    const handler = ({ access, headers }) => {
      access().assert({ capability: DELETE, resource: ROWS[headers["x-row"]] });
      return { workspace: access().workspace };
    };
    const app = await open(framework, "documents:read", { handler });
    expectAdmitted(await app.get("/w/north", as("writer", "own")), "north");
    expect((await app.get("/w/north", as("writer", "others"))).status).toBe(403);
    expect((await app.get("/w/north", as("admin", "foreign"))).status).toBe(403);
    const kinds = app.records
      .filter(({ question }) => question.capability === DELETE)
      .map(({ reason }) => reason.kind);
    expect(kinds).toEqual(["granted", "condition_failed", "wrong_workspace"]);
  });

  test.each([
    [{ load: undefined }, /load: must be a function/],
    [{ list: "yes" }, /list: must be true/],
    [{ load: () => ({}), list: true }, /cannot stand beside/],
    [{ load: () => ({}), resource: {} }, /cannot stand beside/],
  ])("%o stops start-up", async (keys, message) => {
    await expect(open(framework, { capability: DELETE, ...keys })).rejects.toThrow(message);
  });
});

describe("accessFor", () => {
  const ana = {
    subject: "ana",
    workspace: "north",
    roles: ["writer"],
    memberships: { south: ["reader"] },
  };
  const refusal = (status, kind) =>
    expect.objectContaining({ status, reason: expect.objectContaining({ kind }) });

  test("gives the access of a guard, at home by default", async () => {
    const gate = await openGate();
    const [home, south] = [await gate.accessFor(ana), await gate.accessFor(ana, "south")];
    expect([home.workspace, home.can("documents:write")]).toEqual(["north", true]);
    expect([south.workspace, south.can("documents:read"), south.can("documents:write")]).toEqual([
      "south",
      true,
      false,
    ]);
    expect(() => south.assert({ scopes: ["api.write"] })).toThrow(
      expect.objectContaining({
        headers: { "WWW-Authenticate": 'Bearer error="insufficient_scope", scope="api.write"' },
      }),
    );
  });

  test("rejects a stranger, a lost workspace and an expired identity, in shadow mode too", async () => {
    const gate = await openGate({ mode: "shadow" });
    await expect(gate.accessFor(ana, "west")).rejects.toEqual(refusal(403, "wrong_workspace"));
    for (const lost of ["", null, {}]) {
      await expect(gate.accessFor(ana, lost)).rejects.toEqual(refusal(400, "invalid_workspace"));
    }
    await expect(gate.accessFor({ ...ana, expiresAt: 1 })).rejects.toMatchObject({
      code: "token_expired",
    });
    await expect(gate.accessFor(undefined)).rejects.toMatchObject({ code: "no_access" });
  });

  test("assert runs the governance steps that need no waiting", async () => {
    const policy = {
      version: 1,
      personas: { all: { tools: { allow: ["*"] } } },
      defaultPersona: "all",
      governance: [{ type: "blocklist", id: "danger", tools: ["drop"] }, { type: "secretScan" }],
    };
    const records = [];
    const access = await (
      await openGate({ policy, audit: (record) => records.push(record) })
    ).accessFor(ana);
    expect(() => access.assert({ tool: "drop" })).toThrow(refusal(403, "tool_blocked"));
    expect(() =>
      access.assert({ tool: "send", arguments: ["postgres://app:hunter22@db/app"] }),
    ).toThrow(refusal(403, "secret_leak"));
    access.assert({ tool: "send" });
    expect(records.at(-1).passed.map(({ policy }) => policy)).toEqual(["blocklist"]);
  });
});
