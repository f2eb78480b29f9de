import { bodyParser } from "@koa/bodyparser";
import multer from "@koa/multer";
import Router from "@koa/router";
import { koaGuard } from "claimgate/koa";
import Koa3 from "koa";
import Koa2 from "koa2";
import { describe, expect, test } from "vitest";
import { tokens } from "../adapters/fixture.ts";
import { multipart } from "../support/http-client.ts";
import { openAuditedGate, serveListener } from "./apps.ts";

const member = { token: tokens.member };
const fromHeader = (assign) => (ctx, next) => {
  assign(ctx, ctx.get("x-org"));
  return next();
};

/** Ways in which the workspace in the header `x-org`, or in the body, appears after the guard. */
const LATE = {
  "a parser": [bodyParser()],
  "a new body": [
    fromHeader((ctx, workspace) => Object.assign(ctx.request, { body: { workspace } })),
  ],
  "a change to the body": [
    fromHeader((ctx) => Object.assign(ctx.request, { body: {} })),
    fromHeader((ctx, workspace) => Object.assign(ctx.request.body, { workspace })),
  ],
  "a change to the parameters": [
    fromHeader((ctx, workspace) => Object.assign(ctx.params, { workspace })),
  ],
  "a change to the query": [
    fromHeader((ctx, workspace) => Object.assign(ctx.query, { workspace })),
  ],
  "a new query": [fromHeader((ctx, workspace) => Object.assign(ctx, { query: { workspace } }))],
};
const naming = (workspace) => ({ ...member, headers: { "x-org": workspace }, json: { workspace } });

const compose =
  (first, ...rest) =>
  (ctx, next) =>
    first(ctx, rest.length > 0 ? () => compose(...rest)(ctx, next) : next);

describe.each([
  ["Koa 2", Koa2],
  ["Koa 3", Koa3],
])("%s", (_, Koa) => {
  async function build(addRoutes, adapter) {
    const { gate, records } = await openAuditedGate();
    const guard = koaGuard(gate, adapter);
    const [app, router, ran] = [new Koa(), new Router(), []];
    const handler = (ctx) => {
      ran.push("entered");
      ctx.body = { workspace: guard.access(ctx).workspace };
    };
    addRoutes({ app, router, guard, handler });
    const post = await serveListener(app.use(router.routes()).callback());
    const outcome = async (target, sent) => {
      const { status, json } = await post(target, sent);
      return [status, json.error ?? json.workspace, ...ran.splice(0)];
    };
    return { post, outcome, records };
  }
  const REFUSED = [403, "access denied"];

  test.each(Object.keys(LATE))(
    "a value from %s is checked, at the first request and at later ones",
    async (way) => {
      for (const order of [
        ["south", "north", "south"],
        ["north", "south"],
      ]) {
        const { outcome, records } = await build(({ router, guard, handler }) => {
          router.post("/", guard("documents:read"), ...LATE[way], handler);
        });
        for (const workspace of order) {
          const isHome = workspace === "north";
          expect(await outcome("/", naming(workspace))).toEqual(
            isHome ? [200, "north", "entered"] : REFUSED,
          );
          expect(records.splice(0).map(({ outcome }) => outcome)).toEqual(
            isHome ? ["allow"] : ["allow", "deny"],
          );
        }
      }
    },
  );

  test.each(["app", "router"])("a guard from %s.use holds for a later parameter", async (place) => {
    for (const [target, expected] of [
      ["/bare/south", REFUSED],
      ["/guarded/south", [200, "south", "entered"]],
    ]) {
      const { outcome } = await build(({ guard, handler, ...places }) => {
        places[place].use(guard("authenticated"));
        places.router.post("/bare/:workspace", handler);
        places.router.post("/guarded/:workspace", bodyParser(), guard("documents:read"), handler);
      });
      expect(await outcome(target, member)).toEqual(expected);
      expect(await outcome(target, member)).toEqual(expected);
      expect(await outcome("/bare/north", member)).toEqual([200, "north", "entered"]);
    }
  });

  test("functions that were composed into one cannot read a foreign body", async () => {
    const stored = [];
    const store = (ctx) => {
      ctx.body = { workspace: ctx.request.body.workspace };
      stored.push(ctx.body.workspace);
    };
    const { post } = await build(({ app, router, guard }) => {
      app.silent = true;
      router.post("/rest", guard("documents:read"), compose(bodyParser(), store));
      router.post("/all", compose(guard("documents:read"), bodyParser(), store));
    });
    for (const target of ["/rest", "/all", "/rest"]) {
      expect((await post(target, naming("south"))).status).toBe(403);
      expect((await post(target, naming("north"))).status).toBe(200);
    }
    expect(stored).toEqual(["north", "north", "north"]);
  });

  test("a form field from multer is checked at the first request", async () => {
    const { outcome } = await build(({ router, guard, handler }) => {
      router.post("/", guard("documents:read"), multer().any(), handler);
    });
    expect(await outcome("/", { ...member, ...multipart(["workspace", "south"]) })).toEqual(
      REFUSED,
    );
    expect(await outcome("/", { ...member, ...multipart(["workspace", "north"]) })).toEqual([
      200,
      "north",
      "entered",
    ]);
  });

  test("the first request passes the same functions as later ones, each once", async () => {
    const guard = koaGuard((await openAuditedGate()).gate);
    const passed = [];
    const note = (name) => (ctx, next) => {
      passed.push(`${name} ${ctx.params?.id}`);
      return next();
    };
    const router = new Router()
      .use(note("use"))
      .post(
        "/:id",
        (ctx, next) => Object.assign(ctx.params, { id: "changed" }) && next(),
        note("before"),
        guard("authenticated"),
        note("after"),
      )
      .post("/:id", note("second route"));
    const app = new Koa().use(note("app")).use(router.routes()).use(note("end"));
    const post = await serveListener(app.callback());
    await post("/7", member);
    const first = passed.splice(0);
    await post("/7", member);
    expect(first).toEqual(passed);
    expect(first.slice(2)).toEqual(["before changed", "after changed", "second route 7", "end 7"]);
  });

  test("a route that cannot be routed again still never meets a foreign value at its first request", async () => {
    const met = [];
    const meet = (ctx, _next) => {
      met.push(ctx.params.workspace ?? ctx.request.body.workspace);
      ctx.body = {};
    };
    const hide = (middleware) => async (ctx, next) => middleware(ctx, next);
    const form = (workspace) => ({ ...member, ...multipart(["workspace", workspace]) });
    const guard = koaGuard((await openAuditedGate()).gate);
    const ways = [
      [
        (router) => router.post("/", hide(guard("authenticated")), bodyParser(), meet),
        (name) => ["/", naming(name)],
      ],
      [
        (router) => router.post("/", hide(guard("authenticated")), multer().any(), meet),
        (name) => ["/", form(name)],
      ],
      [
        (router) => router.use(hide(guard("authenticated"))).post("/:workspace", meet),
        (name) => [`/${name}`, member],
      ],
    ];
    for (const [addRoute, createRequest] of ways) {
      for (const mount of [(routes) => routes, hide]) {
        const app = Object.assign(new Koa(), { silent: true }).use(
          mount(addRoute(new Router()).routes()),
        );
        const post = await serveListener(app.callback());
        expect((await post(...createRequest("south"))).status).toBe(403);
        expect((await post(...createRequest("north"))).status).toBe(200);
      }
    }
    expect(new Set(met)).toEqual(new Set(["north"]));
  });

  test("a body on Node's own request is checked", async () => {
    const { outcome } = await build(({ router, guard, handler }) => {
      const parse = fromHeader((ctx, workspace) => Object.assign(ctx.req, { body: { workspace } }));
      router.post("/", guard("documents:read"), parse, handler);
      router.post(
        "/both",
        guard("documents:read"),
        fromHeader((ctx) => Object.assign(ctx.request, { body: {} })),
        parse,
        handler,
      );
    });
    for (const target of ["/", "/both"]) {
      expect(await outcome(target, naming("south"))).toEqual(REFUSED);
      expect(await outcome(target, naming("north"))).toEqual([200, "north", "entered"]);
    }
  });

  test("a handler outside any router is checked", async () => {
    const { outcome } = await build(({ app, guard, handler }) => {
      app.use(guard("documents:read")).use(bodyParser()).use(handler);
    });
    expect(await outcome("/", naming("south"))).toEqual(REFUSED);
    expect(await outcome("/", naming("north"))).toEqual([200, "north", "entered"]);
  });

  test("a second guard keeps the target of the first, and coverage still reads the wrapped route", async () => {
    let listRoutes;
    const { outcome } = await build(({ router, guard, handler }) => {
      const byOrg = guard({ authenticated: true, workspaceField: "orgId" });
      router.post("/orgs/:orgId/read", byOrg, guard("documents:read"), handler);
      router.post("/orgs/:orgId/write", byOrg, guard("documents:write"), handler);
      listRoutes = () => guard.assertCovered(router);
    });
    const before = listRoutes();
    expect(await outcome("/orgs/south/read", member)).toEqual([200, "south", "entered"]);
    expect(await outcome("/orgs/south/write", member)).toEqual(REFUSED);
    expect(listRoutes()).toEqual(before);
  });

  test('with onRefusal "throw", an ordinary error handler still sends the challenge', async () => {
    const { post } = await build(
      ({ app, router, guard, handler }) => {
        app.use((ctx, next) => next().catch(({ status }) => Object.assign(ctx, { status })));
        router.post("/", guard("documents:read"), handler);
      },
      { onRefusal: "throw" },
    );
    expect(await post("/")).toMatchObject({
      status: 401,
      headers: { "www-authenticate": "Bearer" },
    });
  });
});
