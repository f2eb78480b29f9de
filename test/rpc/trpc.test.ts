import { createTRPCClient, httpBatchLink, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import { fastifyTRPCPlugin } from "@trpc/server/adapters/fastify";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { ConfigError } from "claimgate";
import { expressGuard } from "claimgate/express";
import { koaGuard } from "claimgate/koa";
import { trpcGuard } from "claimgate/trpc";
import express from "express";
import Fastify from "fastify";
import Koa from "koa";
import { describe, expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { openGate, tokens } from "../adapters/fixture.ts";
import { secrets } from "../governance/samples.ts";
import { listen } from "../support/listen.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { echo, policy } from "./fixture.ts";

const createContext = ({ req }) => ({ req });

function createRouter(gate) {
  const t = initTRPC.create({ isDev: false });
  const guard = trpcGuard(gate);
  const behind = (...requirements) =>
    requirements.reduce((built, each) => built.use(guard(each)), t.procedure);
  const resolve = ({ input, ctx }) => echo(input, ctx.access);
  const byTenant = {
    capability: "documents:read",
    workspaceField: "tenant",
    workspaceFrom: "body",
  };
  return t.router({
    health: behind(undefined).query(() => "ok"),
    unlisted: behind(undefined).query(resolve),
    greet: behind("optional").query(resolve),
    stacked: behind("documents:write", byTenant).input(z.any()).query(resolve),
    form: behind("documents:read", (form) => ({
      capability: form.get("needs"),
      workspaceFrom: "body",
    }))
      .input((form) => form)
      .mutation(({ input, ctx }) => [input.get("workspace"), ctx.access.workspace]),
    upload: behind("documents:read").mutation(({ ctx }) => ctx.access.workspace),
    documents: {
      list: behind(undefined).query(resolve),
      twice: behind("authenticated", "documents:read").query(resolve),
      export: behind("documents:read").query(resolve),
      save: behind({ role: "writer" })
        .input(z.object({ workspace: z.string() }))
        .mutation(resolve),
      remove: behind((input) => ({ capability: "documents:delete", resource: input })).mutation(
        () => "removed",
      ),
    },
  });
}

async function served(listener, path = "") {
  const { port, close } = await listen(listener);
  onTestFinished(close);
  return { url: `http://127.0.0.1:${port}${path}` };
}

/** Each gives the options of a link that reaches the router. */
const adapters = {
  "node:http": (router) => served(createHTTPHandler({ router, createContext })),
  Express: (router) =>
    served(express().use("/trpc", createExpressMiddleware({ router, createContext })), "/trpc"),
  Koa(router) {
    const app = new Koa().use((ctx) => {
      Object.assign(ctx, { status: 200, respond: false });
      createHTTPHandler({ router, createContext: () => ({ req: ctx }) })(ctx.req, ctx.res);
    });
    return served(app.callback());
  },
  async Fastify(router) {
    const app = Fastify({ forceCloseConnections: true });
    onTestFinished(() => app.close());
    await app.register(fastifyTRPCPlugin, {
      prefix: "/trpc",
      trpcOptions: { router, createContext },
    });
    return { url: `${await app.listen({ host: "127.0.0.1", port: 0 })}/trpc` };
  },
  Fetch: (router) => ({
    url: "http://127.0.0.1/trpc",
    fetch: (...given) =>
      fetchRequestHandler({ endpoint: "/trpc", req: new Request(...given), router, createContext }),
  }),
};

const createClient = (options, token, link = httpLink) =>
  createTRPCClient({
    links: [link({ ...options, headers: token ? { authorization: `Bearer ${token}` } : {} })],
  });
const getStatus = (calling) =>
  calling.then(
    () => 200,
    (error) => error.data.httpStatus,
  );

describe.each(Object.entries(adapters))("tRPC on %s", (_name, adapter) => {
  async function start(gateOptions) {
    const options = await adapter(createRouter(await openGate({ policy, ...gateOptions })));
    return (name, link) => createClient(options, tokens[name], link);
  }

  it("follows the policy's methods", async () => {
    const as = await start();
    expect(await as().health.query()).toBe("ok");
    expect(await as("reader").documents.list.query()).toEqual({
      subject: "reader",
      workspace: "north",
    });
    const refused = [undefined, "expired", "roleless"].map((name) =>
      getStatus(as(name).documents.list.query()),
    );
    expect(await Promise.all(refused)).toEqual([401, 401, 403]);
    expect(await getStatus(as("admin").unlisted.query())).toBe(403);
  });

  it("needs both the requirement and the policy's entry, and does not say why", async () => {
    const as = await start();
    const { shape } = await as("admin")
      .documents.export.query()
      .catch((error) => error);
    expect(shape).toEqual({
      message: "access denied",
      code: -32003,
      data: { code: "FORBIDDEN", httpStatus: 403, path: "documents.export" },
    });
    expect(await as("writer").documents.remove.mutate({ author: "writer" })).toBe("removed");
    expect(await getStatus(as("writer").documents.remove.mutate({ author: "other" }))).toBe(403);
  });

  it("takes no credential, but no bad one, where it is optional", async () => {
    const as = await start();
    expect([await as().greet.query(), (await as("reader").greet.query()).subject]).toEqual([
      {},
      "reader",
    ]);
    expect(await getStatus(as("expired").greet.query())).toBe(401);
  });

  it("treats the input as a body, for each call of a batch", async () => {
    const { save } = (await start())("member", httpBatchLink).documents;
    const calls = [{}, { workspace: "south" }, { workspace: ["north"] }].map((input) =>
      save.mutate(input),
    );
    expect(await Promise.all(calls.map(getStatus))).toEqual([200, 403, 400]);
    expect((await calls[0]).params).toEqual({ workspace: "north" });
  });

  it("holds an earlier guard to the workspace that a later one selects", async () => {
    const as = await start();
    expect((await as("admin").stacked.query({ tenant: "south" })).workspace).toBe("south");
    expect(await getStatus(as("member").stacked.query({ tenant: "south" }))).toBe(403);
  });

  it("is 503 when a hook fails", async () => {
    const as = await start({ hooks: [() => Promise.reject(new Error("down"))] });
    expect(await getStatus(as("reader").documents.list.query())).toBe(503);
  });
});

describe("tRPC", () => {
  it("binds calls to the workspace of the route", async () => {
    const router = createRouter(await openGate({ policy }));
    const app = express().use("/w/:workspace", createExpressMiddleware({ router, createContext }));
    const options = await served(app, "/w/south");
    expect((await createClient(options, tokens.member).documents.list.query()).workspace).toBe(
      "south",
    );
    expect(await getStatus(createClient(options, tokens.writer).documents.list.query())).toBe(403);
  });

  it("charges each call of a batch once, also if the context has the route's access", async () => {
    const governance = [{ type: "rateLimit", limit: 3, seconds: 600, on: ["method"] }];
    const gate = await openGate({ policy: { ...policy, governance } });
    const guard = expressGuard(gate);
    const withAccess = ({ req }) => ({ req, access: guard.access(req) });
    const middleware = createExpressMiddleware({
      router: createRouter(gate),
      createContext: withAccess,
    });
    const client = createClient(
      await served(express().use(guard("authenticated"), middleware)),
      tokens.reader,
      httpBatchLink,
    );
    const statuses = await Promise.all(
      Array.from({ length: 5 }, () => getStatus(client.documents.twice.query())),
    );
    expect(statuses.sort()).toEqual([200, 200, 200, 429, 429]);
  });

  it.each(["Express", "Koa"])("shares the charge of a route's guard on %s", async (name) => {
    const governance = [{ type: "rateLimit", limit: 4, seconds: 600, on: "request" }];
    const gate = await openGate({ policy: { ...policy, governance } });
    const handle = createHTTPHandler({ router: createRouter(gate), createContext });
    const handOver = (ctx) =>
      handle(ctx.req, Object.assign(ctx, { status: 200, respond: false }).res);
    const options = await served(
      name === "Koa"
        ? new Koa().use(koaGuard(gate)("authenticated")).use(handOver).callback()
        : express().use(expressGuard(gate)("authenticated"), handle),
    );
    const { list } = createClient(options, tokens.reader, httpBatchLink).documents;
    expect([await getStatus(list.query()), await getStatus(list.query())]).toEqual([200, 200]);
    expect((await Promise.all([1, 2, 3].map(() => getStatus(list.query())))).sort()).toEqual([
      200, 200, 429,
    ]);
  });

  function createForm(...fields) {
    const form = new FormData();
    for (const [name, value] of [["needs", "documents:read"], ...fields]) {
      form.append(name, value);
    }
    return form;
  }

  it("treats a form's fields as a body", async () => {
    const options = await adapters.Express(createRouter(await openGate({ policy })));
    const { form, upload } = createClient(options, tokens.member);
    const naming = (...values) => createForm(...values.map((value) => ["workspace", value]));
    expect(await upload.mutate(naming("north"))).toBe("north");
    const refused = [naming("south"), naming("north", "south"), naming(new Blob(["south"]))];
    expect(await Promise.all(refused.map((each) => getStatus(upload.mutate(each))))).toEqual([
      403, 400, 400,
    ]);
    for (const empty of [naming(), naming("")]) {
      expect(await form.mutate(empty)).toEqual(["north", "north"]);
    }
  });

  it("scans a form's fields, and denies its files under a scan", async () => {
    const gate = await openGate({
      policy: { ...policy, governance: [{ type: "secretScan", on: "method" }] },
    });
    const { upload } = createClient(await adapters.Express(createRouter(gate)), tokens.reader);
    const sending = ["plain", secrets.jwt, new Blob([secrets.jwt])].map((a) =>
      upload.mutate(createForm(["a", a])),
    );
    expect(await Promise.all(sending.map(getStatus))).toEqual([200, 403, 403]);
  });

  it("guards a caller on the server, which needs only headers", async () => {
    const router = createRouter(await openGate({ policy }));
    const list = (ctx) => router.createCaller(ctx).documents.list();
    expect(
      (await list({ req: { headers: { authorization: `Bearer ${tokens.reader}` } } })).subject,
    ).toBe("reader");
    await expect(list({ req: { headers: {} } })).rejects.toMatchObject({
      code: "UNAUTHORIZED",
      cause: { headers: { "WWW-Authenticate": "Bearer" } },
    });
    await expect(list({})).rejects.toThrow("needs the request as `req`");
  });

  it("validates a requirement when the guard is made", async () => {
    const guard = trpcGuard(await openGate({ policy }));
    expect(() => guard("documents:reed")).toThrow(ConfigError);
  });
});

describe("a workspace that appears after the raw input", () => {
  const t = initTRPC.create();
  const fromOrg = z.object({ org: z.string() }).transform(({ org }) => ({ workspace: org }));
  const context = { req: { headers: { authorization: `Bearer ${tokens.member}` } } };
  const getCode = (call) =>
    call.then(
      () => "OK",
      (error) => error.code,
    );

  async function start(build, { isCovered = true } = {}) {
    const logger = recordingLogger();
    const guard = trpcGuard(await openGate({ policy, logger }));
    const ran = [];
    const record = ({ input }) => ran.push(input);
    const router = t.router(build(guard, record));
    if (isCovered) {
      guard.assertCovered(router);
      guard.assertCovered(router);
    }
    const warnings = () =>
      logger.entries.filter((each) => JSON.stringify(each).includes("assertCovered"));
    return { caller: router.createCaller(context), ran, warnings };
  }

  it.each([
    ["a transform", (base) => base.input(fromOrg)],
    ["a second schema", (base) => base.input(z.object({})).input(fromOrg)],
    ["a list", (base) => base.input(fromOrg.transform((row) => [row]))],
    [
      "a middleware",
      (base) =>
        base.input(z.any()).use(({ input, next }) => next({ input: { workspace: input.org } })),
    ],
  ])("is checked before the resolver, from %s", async (_name, extend) => {
    const { caller, ran, warnings } = await start((guard, record) => ({
      save: extend(t.procedure.use(guard("documents:write"))).mutation(record),
    }));
    expect(await getCode(caller.save({ org: "south" }))).toBe("FORBIDDEN");
    expect(ran).toEqual([]);
    expect(await getCode(caller.save({ org: "north" }))).toBe("OK");
    expect(warnings()).toEqual([]);
  });

  it("is checked before a middleware and a subscription, under the guard's own field", async () => {
    const { caller, ran } = await start((guard, record) => ({
      watch: t.procedure
        .use(guard({ capability: "documents:read", workspaceField: "tenant" }))
        .input(z.object({ tenant: z.string().default("south") }))
        .use((options) => record(options) && options.next())
        .subscription(async function* () {}),
    }));
    expect(await getCode(caller.watch({}))).toBe("FORBIDDEN");
    expect(ran).toEqual([]);
    expect(await getCode(caller.watch({ tenant: "north" }))).toBe("OK");
  });

  it("holds a procedure that another calls to its own target", async () => {
    const { caller, ran } = await start((guard, record) => {
      const base = t.procedure.use(guard({ capability: "documents:read", workspaceFrom: "body" }));
      const inner = t.router({ read: base.input(z.any()).query(record) });
      const outer = base.query(({ ctx }) => inner.createCaller(ctx).read({ workspace: "south" }));
      return { inner, outer };
    });
    await caller.outer({ workspace: "north" });
    expect(ran).toEqual([{ workspace: "south" }]);
  });

  it("without assertCovered, is checked before the guard and warned of after it", async () => {
    const build = (guard, record) => ({
      before: t.procedure.input(fromOrg).use(guard("documents:read")).query(record),
      after: t.procedure.use(guard("documents:read")).input(fromOrg).query(record),
    });
    const { caller, warnings } = await start(build, { isCovered: false });
    expect(await getCode(caller.before({ org: "south" }))).toBe("FORBIDDEN");
    expect([await getCode(caller.before({ org: "north" })), warnings()]).toEqual(["OK", []]);
    await caller.after({ org: "north" });
    await caller.after({ org: "north" });
    expect(warnings()).toHaveLength(1);
  });
});
