import { ClaimgateError } from "claimgate";
import { describe, expect, test } from "vitest";
import { adapters, selectAdapters } from "../support/adapters.ts";
import { issuer, start, startOneRoute, tokens } from "./fixture.ts";

const read = { capability: "documents:read" };
const reader = { token: tokens.reader };

/** Says what each accessor gives. */
function probe({ access, optionalAccess }) {
  const optional = optionalAccess()?.identity.subject ?? "undefined";
  try {
    return { optional, access: access().identity.subject };
  } catch (error) {
    return { optional, access: error instanceof ClaimgateError ? "throws" : String(error) };
  }
}

describe.each(adapters)("$name", (framework) => {
  const reading = (handler) =>
    start(framework, [{ path: "/w/:workspace", access: "documents:read", handler }]);

  test("access holds the frozen identity, the workspace, the persona and the decision", async () => {
    const app = await reading(({ access }) => ({
      ...access(),
      frozen: Object.isFrozen(access().identity.roles),
    }));
    expect((await app.get("/w/north", { token: tokens.writer })).json).toMatchObject({
      identity: {
        subject: "writer",
        roles: ["writer"],
        workspace: "north",
        issuer: issuer.url,
        via: "jwt",
      },
      workspace: "north",
      persona: "author",
      decision: { allowed: true, workspace: "north", reason: { kind: "granted" } },
      frozen: true,
    });
  });

  test("can, authorize and filter ask in the workspace of the request", async () => {
    const app = await reading(async ({ access }) => ({
      can: access().can("documents:write"),
      authorize: (await access().authorize({ capability: "documents:write" })).allowed,
      filter: access().filter("documents:write"),
    }));
    const ask = async (workspace) =>
      (await app.get(`/w/${workspace}`, { token: tokens.member })).json;
    expect(await ask("north")).toEqual({
      can: true,
      authorize: true,
      filter: { kind: "always", workspace: "north" },
    });
    expect(await ask("south")).toEqual({
      can: false,
      authorize: false,
      filter: { kind: "never", workspace: "south" },
    });
  });

  test("access answers only for its own workspace, even to a caller who may act in all", async () => {
    const handler = async ({ access, body }) => {
      const [{ can, authorize, filter }, question] = [access(), { ...read, workspace: body.asked }];
      return [can(question), (await authorize(question)).reason.kind, filter(question).kind];
    };
    const app = await startOneRoute(framework, read, { handler });
    const ask = async (asked) =>
      (await app.post("/w/north", { token: tokens.admin, json: { asked } })).json;
    expect(await ask("north")).toEqual([true, "granted", "always"]);
    expect(await ask("south")).toEqual([false, "wrong_workspace", "never"]);
    expect(await ask(["north"])).toEqual([false, "invalid_question", "never"]);
  });

  test("for an anonymous caller access throws, and optionalAccess is undefined", async () => {
    const routes = ["public", "optional"].map((access) => ({
      path: `/${access}`,
      access,
      handler: probe,
    }));
    const app = await start(framework, routes);
    const nobody = { access: "throws", optional: "undefined" };
    expect((await app.get("/optional", { token: tokens.reader })).json).toEqual({
      access: "reader",
      optional: "reader",
    });
    expect((await app.get("/optional")).json).toEqual(nobody);
    expect((await app.get("/public", { token: tokens.reader })).json).toEqual(nobody);
  });

  test("user and auth are left to other libraries", async () => {
    const app = await reading(({ request }) => ({
      taken: ["user", "auth"].filter((name) => name in request || name in (request.state ?? {})),
    }));
    expect((await app.get("/w/north", { token: tokens.reader })).json).toEqual({ taken: [] });
  });

  test("requests that overlap each keep their own caller", async () => {
    const names = ["north", "south", "east", "west"];
    const waiting = [];
    const app = await reading(async ({ access }) => {
      await new Promise((resolve) => {
        if (waiting.push(resolve) === names.length) {
          for (const release of waiting) {
            release();
          }
        }
      });
      return [access().identity.subject, access().workspace];
    });
    const ask = async (name) => {
      const token = await issuer.sign({ sub: `in-${name}`, roles: ["reader"], workspace: name });
      return (await app.get(`/w/${name}`, { token })).json;
    };
    expect(await Promise.all(names.map(ask))).toEqual(names.map((name) => [`in-${name}`, name]));
  });
});

// On Hono and the Fetch API a handler has a copy of its own, and Nest gives it `access` up front.
describe.each(selectAdapters("express", "koa", "fastify"))("$name", (framework) => {
  test("a body that is given another workspace in place withholds access", async () => {
    const handler = ({ access, body }) =>
      Object.assign(body, { workspace: body.late }) && [access().workspace];
    const app = await startOneRoute(framework, read, { handler });
    expect((await app.post("/w/north", { ...reader, json: { late: "north" } })).status).toBe(200);
    expect((await app.post("/w/north", { ...reader, json: { late: "south" } })).status).toBe(400);
  });
});

describe.each(selectAdapters("express", "koa", "hono"))("$name", (framework) => {
  test("where no guard ran access throws, whatever the token", async () => {
    const app = await start(framework, [{ path: "/x", handler: probe }]);
    expect((await app.get("/x", { token: tokens.admin })).json).toEqual({
      access: "throws",
      optional: "undefined",
    });
  });
});
