import { PassThrough } from "node:stream";
import { describe, expect, test } from "vitest";
import { adapters, selectAdapters } from "../support/adapters.ts";
import { multipart } from "../support/http-client.ts";
import { expectAdmitted, expectRefused, start, startOneRoute, tokens } from "./fixture.ts";

const read = { capability: "documents:read" };
const reader = { token: tokens.reader };
const bodyHolder = (request) => request.request ?? request;
const writer = { token: tokens.writer };
const naming = (workspace) => ({ ...writer, ...multipart(["workspace", workspace]) });

function routes(parser) {
  return [
    { path: "/w/:workspace", access: "documents:write" },
    { path: "/home", access: "documents:write" },
    { path: "/body", access: { capability: "documents:write", workspaceFrom: "body" } },
  ].map((route) => ({ method: "POST", parser, ...route }));
}

describe.each(adapters)("$name", (framework) => {
  test.each([
    ["application/json; charset=utf-8", (name) => `{"workspace":"${name}"}`],
    ["APPLICATION/JSON", (name) => `{"workspace":"${name}"}`],
    ["application/json", (name) => `{"workspace":"north","work\\u0073pace":"${name}"}`],
    ["application/x-www-form-urlencoded", (name) => `workspace=${name}`],
  ])("a body of type %s is checked as the handler will see it", async (type, bodyNaming) => {
    const app = await start(framework, routes());
    const post = (target, name) =>
      app.post(target, { ...writer, headers: { "content-type": type }, body: bodyNaming(name) });
    expectAdmitted(await post("/body", "north"), "north");
    expectRefused(await post("/body", "south"), 403);
    expectRefused(await post("/w/north", "south"), 400);
  });

  test("the last element of a long list is checked", async () => {
    const app = await start(framework, routes());
    const json = [...Array(2000).fill({}), { workspace: "south" }];
    expectRefused(await app.post("/home", { ...writer, json }), 403);
  });

  test("multipart fields that are parsed before the guard are a body like any other", async () => {
    const app = await start(framework, routes("none"), { multipart: "before" });
    expectAdmitted(await app.post("/body", naming("north")), "north");
    expectRefused(await app.post("/body", naming("south")), 403);
    expectRefused(await app.post("/w/north", naming("south")), 400);
    expectRefused(
      await app.post("/body", {
        ...writer,
        ...multipart(["workspace", "north"], ["workspace", "south"]),
      }),
      400,
    );
    const filled = await app.post("/body", { ...writer, ...multipart(["title", "a"]) });
    expect(filled.json.body).toMatchObject({ title: "a", workspace: "north" });
  });
});

// Hono and the Fetch API have no parsed body on the request, and their guards read it themselves.
describe.each(selectAdapters("express", "koa", "fastify", "nest"))("$name", (framework) => {
  test.each([
    ["left as it is", (body) => body, 200],
    ["a stream", () => new PassThrough(), 400],
    ["frozen", Object.freeze, 503],
  ])(
    "a body that should bear the workspace and is %s, behind a hook",
    async (_, replace, status) => {
      const access = (request) => {
        bodyHolder(request).body = replace(bodyHolder(request).body);
        return { ...read, workspaceFrom: "body" };
      };
      const app = await startOneRoute(framework, access, {
        hooks: [async () => true],
        handler: () => ({}),
      });
      expect(await app.post("/w/north", { ...reader, json: {} })).toMatchObject({
        status,
        handled: status === 200,
      });
    },
  );

  // On Fastify, every parser comes before Nest's guards.
  test.skipIf(framework.platform === "fastify")(
    "multipart fields that are parsed after the guard cannot select, and are checked before the handler",
    async () => {
      const app = await start(framework, routes(), { multipart: "after" });
      expectRefused(await app.post("/body", naming("north")), 400);
      expectRefused(await app.post("/w/south", naming("south")), 403);
      expectAdmitted(await app.post("/w/north", naming("north")), "north");
      expectRefused(await app.post("/w/north", naming("south")), 400);
      expectRefused(await app.post("/home", naming("south")), 403);
    },
  );
});

describe.each(selectAdapters("express", "koa"))("$name", (framework) => {
  test.each(["after", "none"])(
    'with the parser %s, workspaceFrom: "body" is 400',
    async (parser) => {
      const app = await start(framework, routes(parser));
      expectRefused(await app.post("/body", { ...writer, json: { workspace: "north" } }), 400);
    },
  );

  test("a body that is parsed after the guard is checked before the handler, and left as it is", async () => {
    const app = await start(framework, routes("after"));
    const post = (target, json) => app.post(target, { ...writer, json });
    expectAdmitted(await post("/w/north", { workspace: "north" }), "north");
    expect((await post("/home", { title: "a" })).json.body).toEqual({ title: "a" });
    expectRefused(await post("/w/north", { workspace: "south" }), 400);
    expectRefused(await post("/home", { workspace: ["north"] }), 400);
    expectRefused(await post("/home", [{}, { workspace: "south" }]), 403);
  });

  test("reading access before the parser does not excuse the body", async () => {
    const setup = ({ app, guard }) => {
      app.use(guard("authenticated"));
      app.use((request, ...rest) => guard.access(request) && rest.at(-1)());
    };
    const handler = ({ access }) => ({ workspace: access().workspace });
    const app = await start(framework, [{ method: "POST", path: "/home", handler }], { setup });
    expectAdmitted(await app.post("/home", { ...writer, json: { workspace: "north" } }), "north");
    expectRefused(await app.post("/home", { ...writer, json: { workspace: "south" } }), 403);
  });
});
