import { ConfigError } from "claimgate";
import { describe, expect, test, vi } from "vitest";
import { adapters } from "../support/adapters.ts";
import {
  expectAdmitted,
  expectRefused,
  readRequest,
  start,
  startOneRoute,
  tokens,
} from "./fixture.ts";

const read = { capability: "documents:read" };
const reader = { token: tokens.reader };

describe.each(adapters)("$name", (framework) => {
  const guarded = (access, path = "/x") => start(framework, [{ path, access }]);

  test('"public" ignores credentials, good or bad', async () => {
    const app = await guarded("public");
    for (const token of [undefined, "nonsense", tokens.expired, tokens.admin]) {
      const response = await app.get("/x", { token });
      expectAdmitted(response, undefined);
      expect(response.json.subject).toBeUndefined();
    }
  });

  test('"optional" admits no credential and a good one, and refuses a bad one', async () => {
    const app = await guarded("optional");
    expectAdmitted(await app.get("/x"), undefined);
    expectAdmitted(await app.get("/x", { token: tokens.roleless }), "north");
    expectRefused(await app.get("/x", { token: tokens.expired }), 401);
    expectRefused(await app.get("/x", { token: "nonsense" }), 401);
  });

  test('"authenticated" needs a caller and no role', async () => {
    const app = await guarded("authenticated");
    expectAdmitted(await app.get("/x", { token: tokens.roleless }), "north");
    expectRefused(await app.get("/x"), 401);
  });

  test.each(["authenticated", "optional"])(
    '"%s" still keeps a caller out of a foreign workspace',
    async (access) => {
      const app = await guarded(access, "/w/:workspace");
      expectAdmitted(await app.get("/w/south", { token: tokens.member }), "south");
      expectRefused(await app.get("/w/south", { token: tokens.writer }), 403);
    },
  );

  test.each([
    ["a capability name", "documents:write", "writer", "reader"],
    ["a capability question", { capability: "documents:write" }, "writer", "reader"],
    ["an inherited role", { role: "reader" }, "writer", "roleless"],
    ["a persona", { persona: "author" }, "writer", "reader"],
    ["several parts", { role: "reader", capability: "documents:write" }, "writer", "reader"],
    [
      "anyOf",
      { anyOf: [{ role: "admin" }, { capability: "documents:write" }] },
      "writer",
      "reader",
    ],
    ["a function", () => ({ capability: "documents:write" }), "writer", "reader"],
    ["an async function", async () => ({ capability: "documents:write" }), "writer", "reader"],
  ])("%s admits and refuses, also once the token is known", async (_, access, allowed, denied) => {
    const app = await guarded(access);
    for (const _round of ["first", "cached"]) {
      expectAdmitted(await app.get("/x", { token: tokens[allowed] }), "north");
      expectRefused(await app.get("/x", { token: tokens[denied] }), 403);
      expectRefused(await app.get("/x"), 401);
    }
  });

  test("a function gets the framework's own request, once, and can name a resource", async () => {
    const access = vi.fn((request) => ({
      capability: "documents:delete",
      resource: { id: "1", author: readRequest(framework, request).params.author },
    }));
    const handler = ({ request }) => ({ same: request === access.mock.calls[0][0] });
    const app = await start(framework, [{ path: "/by/:author", access, handler }]);
    expect((await app.get("/by/writer", { token: tokens.writer })).json).toEqual({ same: true });
    expect(access).toHaveBeenCalledTimes(1);
    expectRefused(await app.get("/by/other", { token: tokens.writer }), 403);
  });

  test("a resource of another workspace is refused", async () => {
    const access = (request) => ({
      capability: "documents:read",
      resource: { workspace: readRequest(framework, request).params.owner },
    });
    const app = await guarded(access, "/of/:owner");
    expectAdmitted(await app.get("/of/north", { token: tokens.reader }), "north");
    expectRefused(await app.get("/of/south", { token: tokens.reader }), 403);
  });

  test("a function does not run before the caller is authenticated", async () => {
    const access = vi.fn(() => ({ authenticated: true }));
    const app = await guarded(access);
    expectRefused(await app.get("/x"), 401);
    expectRefused(await app.get("/x", { token: tokens.expired }), 401);
    expect(access).not.toHaveBeenCalled();
  });

  test.each([
    ["public"],
    ["optional"],
    ["documents:read"],
    [undefined],
    [null],
    [true],
    [{}],
    [{ capability: undefined }],
  ])("a function that returns %j admits nobody", async (result) => {
    const app = await guarded(() => result);
    expectRefused(await app.get("/x", { token: tokens.admin }), 403);
  });

  test.each([
    ["throws", () => JSON.parse("{")],
    ["rejects", () => Promise.reject(new Error("the database is down"))],
    ["rejects with nothing", () => Promise.reject()],
  ])("a function that %s is an outage", async (_, access) => {
    const app = await guarded(access);
    expectRefused(await app.get("/x", { token: tokens.admin }), 503);
  });

  test("a requirement function may not read the workspace from an unknown place", async () => {
    const app = await startOneRoute(framework, (request) => ({
      ...read,
      workspaceFrom: readRequest(framework, request).query.from,
    }));
    expectAdmitted(await app.post("/w/north?from=query", reader), "north");
    expectRefused(await app.post("/w/north?from=cookie", reader), 403);
  });

  test("a requirement function must say what a tenant's parameter is", async () => {
    const app = await start(framework, [
      { path: "/a/:orgId", access: () => ({ capability: "documents:read" }) },
      {
        path: "/b/:orgId",
        access: () => ({ capability: "documents:read", workspaceField: "orgId" }),
      },
    ]);
    expectRefused(await app.get("/a/south", { token: tokens.reader }), 403);
    expectRefused(await app.get("/b/south", { token: tokens.reader }), 403);
    expectAdmitted(await app.get("/b/north", { token: tokens.reader }), "north");
  });

  test.each([
    ["pubilc", /Did you mean "public"/],
    [{ capability: "documents:read", workspaceFrm: "body" }, /Did you mean "workspaceFrom"/],
  ])("the requirement %j gets the right hint", async (access, hint) => {
    await expect(start(framework, [{ path: "/a", access }])).rejects.toThrow(hint);
  });

  test("a misspelt capability stops start-up, and the nearest name is offered", async () => {
    await expect(guarded("documents:raed")).rejects.toThrow(/documents:raed[\s\S]*documents:read/);
  });

  test.each([
    [""],
    [{}],
    [7],
    [{ capabilty: "documents:read" }],
    [{ capability: "documents:read", workspaceFrom: "cookie" }],
    [{ capability: "documents:read", workspaceFrom: "header" }],
    [{ anyOf: [{ capability: "documents:raed" }] }],
  ])("the fixed requirement %j stops start-up", async (access) => {
    await expect(guarded(access)).rejects.toBeInstanceOf(ConfigError);
  });
});
