import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { expectAdmitted, expectRefused, issuer, policy, start, tokens } from "./fixture.ts";

const writer = { token: tokens.writer };
const member = { token: tokens.member };
const readHeader = (request, name) =>
  request.req?.header?.(name) ?? request.headers.get?.(name) ?? request.headers[name];

describe.each(adapters)("$name", (framework) => {
  describe("a dotted workspaceField", () => {
    async function posting(workspaceField, workspaceFrom = "body") {
      const access = { capability: "documents:write", workspaceField, workspaceFrom };
      const app = await start(framework, [{ method: "POST", path: "/", access }]);
      return (json) => app.post("/", { ...writer, json });
    }

    test("reads and fills a nested object", async () => {
      const post = await posting("tenant.id");
      expectAdmitted(await post({ tenant: { id: "north" } }), "north");
      expectRefused(await post({ tenant: { id: "south" } }), 403);
      expectRefused(await post({ tenant: "south" }), 400);
      expect((await post({ title: "a" })).json.body).toEqual({
        title: "a",
        tenant: { id: "north" },
      });
    });

    test("goes through lists, and lists in lists", async () => {
      const post = await posting("documents.workspace");
      const filled = await post({ documents: [{ workspace: "north" }, {}] });
      expect(filled.json.body.documents).toEqual([{ workspace: "north" }, { workspace: "north" }]);
      expectRefused(await post({ documents: [{}, [[{ workspace: "south" }]]] }), 403);
      expectRefused(
        await post({ documents: [{ workspace: "north" }, { workspace: "south" }] }),
        400,
      );
    });

    test("takes a key that is literally so named, which cannot hide the nested one", async () => {
      const post = await posting("tenant.id");
      expect((await post({ "tenant.id": "" })).json.body).toEqual({ "tenant.id": "north" });
      expectRefused(await post({ "tenant.id": "south" }), 403);
      expectRefused(await post({ "tenant.id": "north", tenant: { id: "south" } }), 400);
    });

    test("is checked where the body does not select", async () => {
      const post = await posting("tenant.id", "query");
      expectAdmitted(await post({ tenant: { id: "north" } }), "north");
      expectRefused(await post({ tenant: { id: "south" } }), 403);
    });
  });

  describe("workspace.resolve", () => {
    const SITES = { n: "north", s: "south", odd: {} };
    const on = (site, caller) => ({ ...caller, headers: { "x-site": site } });
    async function open(resolve = async (request) => SITES[readHeader(request, "x-site")]) {
      const routes = [
        { path: "/read", access: "documents:read" },
        { path: "/write", access: "documents:write" },
        { path: "/w/:workspace", access: "documents:read" },
        { path: "/home", access: { capability: "documents:write", workspaceField: false } },
      ];
      return start(framework, routes, { gate: { workspace: { resolve } } });
    }

    test("selects the target, with which every other place must agree", async () => {
      const app = await open();
      expectAdmitted(await app.get("/read", on("s", member)), "south");
      expectRefused(await app.get("/write", on("s", member)), 403);
      expectRefused(await app.get("/read", on("s", writer)), 403);
      expectRefused(await app.get("/w/north", on("s", member)), 400);
      expectRefused(await app.get("/read?workspace=north", on("s", member)), 400);
      expectRefused(await app.get("/read", on("odd", member)), 400);
      expectAdmitted(await app.get("/read", on("www", member)), "north");
      expectAdmitted(await app.get("/home", on("s", member)), "north");
    });

    test("runs once, for an authenticated caller, and its failure is 503", async () => {
      let calls = 0;
      const app = await open(() => (++calls === 1 ? "north" : Promise.reject(new Error("down"))));
      expectRefused(await app.get("/read"), 401);
      expectAdmitted(await app.get("/read", writer), "north");
      expectRefused(await app.get("/read", writer), 503);
      expect(calls).toBe(2);
    });
  });

  test("with workspace.required, a handler never gets an undefined workspace", async () => {
    const app = await start(framework, [{ path: "/", access: "authenticated" }], {
      gate: { workspace: { required: true } },
    });
    expectAdmitted(await app.get("/", writer), "north");
    expect((await app.get("/", { token: tokens.homeless })).status).toBe(403);
  });

  test.each([
    ["role", { role: "admin" }, { roles: { reader: {}, writer: {}, staff: {} } }],
    ["role", { anyOf: [{ role: "admin" }] }, { roles: {}, scopes: {}, personas: {} }],
    ["scope", { scopes: ["api.read"] }, { scopes: {} }],
  ])("a guard denies while the policy lacks the %s that it names", async (kind, access, change) => {
    const token = await issuer.sign({ workspace: "north", roles: ["admin"], scope: "api.read" });
    const app = await start(framework, [{ path: "/", access }]);
    await app.gate.reload({ ...policy, ...change });
    expectRefused(await app.get("/", { token }), 403);
    expect(JSON.stringify(app.logs)).toContain(`no longer declares the ${kind}`);
    await app.gate.reload(policy);
    expectAdmitted(await app.get("/", { token }), "north");
  });
});
