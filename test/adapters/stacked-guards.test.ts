import { describe, expect, test } from "vitest";
import { selectAdapters } from "../support/adapters.ts";
import { expectAdmitted, expectRefused, start, tokens } from "./fixture.ts";

const read = { capability: "documents:read" };
const reader = { token: tokens.reader };
const member = { token: tokens.member };

describe.each(selectAdapters("express", "koa", "hono"))("$name", (framework) => {
  test("stacked guards must all pass, and a later one cannot open what an earlier one closed", async () => {
    const routes = [
      { path: "/write", access: "documents:write" },
      { path: "/open", access: "public" },
    ];
    const app = await start(framework, routes, {
      setup: ({ app, guard }) => app.use(guard({ role: "reader" })),
    });
    expectAdmitted(await app.get("/write", { token: tokens.writer }), "north");
    expectRefused(await app.get("/write", { token: tokens.reader }), 403);
    expectRefused(await app.get("/write", { token: tokens.admin }), 403);
    expectRefused(await app.get("/open"), 401);
  });
});

describe.each(selectAdapters("express", "koa", "hono"))(
  "$name, with a guard above the route",
  (framework) => {
    const below = (above, route, gate) =>
      start(framework, [{ method: "POST", path: "/w/:workspace", ...route }], {
        gate,
        setup: ({ app, guard }) => app.use(guard(above)),
      });

    test("a parameter that it could not see withholds access", async () => {
      const app = await below(read, {});
      expectAdmitted(await app.post("/w/north", { ...reader, json: {} }), "north");
      expect((await app.post("/w/south", { ...reader, json: {} })).status).toBe(403);
    });

    test("hooks are still asked the route's own question", async () => {
      const hook = ({ question, decision }) =>
        !(question.capability && decision.workspace === "south");
      const app = await below("authenticated", { access: read }, { hooks: [hook] });
      expectAdmitted(await app.post("/w/north", member), "north");
      expectRefused(await app.post("/w/south", member), 403);
    });
  },
);

test.each(selectAdapters("express", "hono"))(
  "on $name a guard above the route holds in the route's workspace too",
  async (framework) => {
    const setup = ({ app, guard }) => app.use(guard("documents:write"));
    const app = await start(framework, [{ path: "/w/:workspace", access: "documents:read" }], {
      setup,
    });
    expectRefused(await app.get("/w/south", { token: tokens.member }), 403);
    expectAdmitted(await app.get("/w/north", { token: tokens.member }), "north");
    expectAdmitted(await app.get("/w/south", { token: tokens.admin }), "south");
  },
);
