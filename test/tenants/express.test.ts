import { expressGuard } from "claimgate/express";
import { createRpc, requires } from "claimgate/rpc";
import express5 from "express";
import express4 from "express4";
import multer from "multer";
import { describe, expect, test } from "vitest";
import { issuer, policy, tokens } from "../adapters/fixture.ts";
import { multipart } from "../support/http-client.ts";
import { openAuditedGate, serveListener } from "./apps.ts";

const writer = { token: tokens.writer };
const member = { token: tokens.member };
const byOrg = { authenticated: true, workspaceField: "orgId" };
const naming = (workspace) => ({ ...writer, ...multipart(["workspace", workspace]) });

describe.each([
  ["Express 4", express4, express5],
  ["Express 5", express5, express4],
])("%s", (_, express, otherExpress) => {
  async function build(addRoutes, { adapter, ...options } = {}) {
    const { gate, records } = await openAuditedGate(options);
    const guard = expressGuard(gate, adapter);
    const ran = [];
    const handler = (req, res) => {
      ran.push(guard.access(req).workspace);
      res.end();
    };
    const app = express().set("env", "test");
    addRoutes({ app, guard, handler, gate, ran });
    const post = await serveListener(app);
    /** The status, and the workspaces in which a handler ran. */
    const outcome = async (target, sent) => [(await post(target, sent)).status, ...ran.splice(0)];
    return { post, outcome, records };
  }

  describe("a request keeps its target", () => {
    test("at a guard that reads another field", async () => {
      const { outcome } = await build(({ app, guard, handler }) => {
        app.use("/orgs/:orgId", express.json(), guard(byOrg));
        app.post("/orgs/:orgId/read", guard("documents:read"), handler);
        app.post("/orgs/:orgId/write", guard("documents:write"), handler);
      });
      expect(await outcome("/orgs/south/read", member)).toEqual([200, "south"]);
      expect(await outcome("/orgs/south/write", member)).toEqual([403]);
      expect(
        await outcome("/orgs/south/read", { ...member, json: { workspace: "north" } }),
      ).toEqual([400]);
      expect(await outcome("/orgs/south/read?workspace=south", member)).toEqual([200, "south"]);
    });

    test("unless a guard selects its own by another field", async () => {
      const { outcome } = await build(({ app, guard, handler }) => {
        app.post("/orgs/:orgId/to/:workspace", guard(byOrg), guard("documents:write"), handler);
      });
      expect(await outcome("/orgs/south/to/north", member)).toEqual([200, "north"]);
      expect(await outcome("/orgs/north/to/south", member)).toEqual([403]);
    });

    test("while workspaceField: false is asked at home, and recorded in the target", async () => {
      const { outcome, records } = await build(({ app, guard, handler }) => {
        app.post(
          "/w/:workspace",
          guard("documents:read"),
          guard({ role: "writer", workspaceField: false }),
          handler,
        );
      });
      expect(await outcome("/w/south", member)).toEqual([200, "south"]);
      expect(records.map(({ workspace }) => workspace)).toEqual(["south", "south"]);
      const token = await issuer.sign({ workspace: "north", memberships: { south: ["writer"] } });
      expect(await outcome("/w/south", { token })).toEqual([403]);
    });

    test("in an RPC call, which must also pass the route's guard where it selects", async () => {
      const { post } = await build(({ app, guard, gate }) => {
        const where = (_params, access) => access.workspace;
        const rpc = createRpc(gate, {
          read: requires("documents:read", where),
          write: requires("documents:write", where),
          pick: requires({ capability: "documents:read", workspaceFrom: "body" }, where),
        });
        app.post("/orgs/:orgId", guard(byOrg), guard.serve(rpc));
        app.post("/writers", guard("documents:write"), guard.serve(rpc));
      });
      const call = async (target, method, params) => {
        const { json } = await post(target, {
          ...member,
          json: { jsonrpc: "2.0", id: 1, method, params },
        });
        return json.result ?? json.error.code;
      };
      expect(await call("/orgs/south", "read")).toBe("south");
      expect(await call("/orgs/south", "write")).toBe(403);
      expect(await call("/orgs/south", "read", { workspace: "north" })).toBe(400);
      expect(await call("/writers", "pick", { workspace: "north" })).toBe("north");
      expect(await call("/writers", "pick", { workspace: "south" })).toBe(403);
    });

    test("and a rate limit counts it there alone", async () => {
      const governance = [
        { type: "rateLimit", on: "request", limit: 1, seconds: 60, per: "workspace" },
      ];
      const { outcome } = await build(
        ({ app, guard, handler }) =>
          app.use(guard("authenticated")).post("/w/:workspace", guard("documents:read"), handler),
        { policy: { ...policy, governance } },
      );
      expect(await outcome("/w/south", member)).toEqual([200, "south"]);
      expect(await outcome("/w/south", member)).toEqual([429]);
      expect(await outcome("/w/north", member)).toEqual([200, "north"]);
    });
  });

  describe("the last check", () => {
    test("runs before each later function, and records its refusal", async () => {
      const { outcome, records } = await build(({ app, guard, handler, ran }) => {
        const act = (_req, _res, next) => next(void ran.push("acted"));
        app.use(guard("documents:read")).post("/w/:workspace", act, handler);
      });
      expect(await outcome("/w/south", member)).toEqual([403]);
      expect(records.at(-1)).toMatchObject({
        outcome: "deny",
        workspace: "south",
        reason: { kind: "wrong_workspace" },
      });
      expect(await outcome("/w/north", member)).toEqual([200, "acted", "north"]);
    });

    test("lets middleware run before the route's own guard, for a caller whom the first would admit", async () => {
      const { outcome } = await build(({ app, guard, handler, ran }) => {
        const log = (req, _res, next) => next(void ran.push(guard.access(req).identity.subject));
        app
          .use(guard("authenticated"))
          .post("/w/:workspace", log, guard("documents:read"), handler);
      });
      expect(await outcome("/w/south", member)).toEqual([200, "member", "south"]);
      expect(await outcome("/w/south", writer)).toEqual([403]);
    });

    test("reaches a handler that `use` mounted, and a router from another copy of Express", async () => {
      const { outcome } = await build(({ app, guard, handler }) => {
        app.use(guard("documents:read"));
        app.use("/mounted", express.json(), handler);
        app.use(otherExpress.Router().post("/w/:workspace", handler));
      });
      expect(await outcome("/mounted", { ...member, json: { workspace: "south" } })).toEqual([403]);
      expect(await outcome("/mounted", { ...member, json: { workspace: "north" } })).toEqual([
        200,
        "north",
      ]);
      expect(await outcome("/w/south", member)).toEqual([403]);
      expect(await outcome("/w/north", member)).toEqual([200, "north"]);
    });

    test("asks workspace.resolve again when the route's parameters appear", async () => {
      const resolve = async ({ params }) => ({ n: "north", s: "south" })[params.slug];
      const { outcome } = await build(
        ({ app, guard, handler }) => {
          app.use(guard("authenticated"));
          app.post("/bare/:slug", handler).post("/guarded/:slug", guard("documents:read"), handler);
        },
        { workspace: { resolve } },
      );
      expect(await outcome("/bare/n", writer)).toEqual([200, "north"]);
      expect(await outcome("/bare/s", writer)).toEqual([403]);
      expect(await outcome("/guarded/s", member)).toEqual([200, "south"]);
    });
  });

  describe("reading access after a late value", () => {
    test("does not throw in a parser's callback or a finish listener", async () => {
      const seen = [];
      const { outcome } = await build(({ app, guard, handler }) => {
        const log = (req, res, next) =>
          next(void res.on("finish", () => seen.push(`finish ${guard.access(req).workspace}`)));
        const fileFilter = (req, _file, done) =>
          done(null, !seen.push(`parser ${guard.access(req).workspace}`));
        app.post(
          "/w/:workspace",
          guard("documents:write"),
          log,
          multer({ fileFilter }).any(),
          handler,
        );
      });
      expect(await outcome("/w/north", naming("south"))).toEqual([400]);
      await expect.poll(() => new Set(seen)).toEqual(new Set(["parser north", "finish north"]));
    });

    test("throws in an async handler that runs the parser itself", async () => {
      const { outcome } = await build(({ app, guard, handler }) => {
        app.post("/w/:workspace", guard("documents:write"), async (req, res) => {
          await new Promise((resolve) =>
            express.urlencoded({ extended: false })(req, res, resolve),
          );
          handler(req, res);
        });
      });
      const form = (name) => ({
        ...writer,
        headers: { "content-type": "application/x-www-form-urlencoded" },
        body: `workspace=${name}`,
      });
      expect(await outcome("/w/north", form("south"))).toEqual([400]);
      expect(await outcome("/w/north", form("north"))).toEqual([200, "north"]);
    });

    test("a handler that parses the body itself cannot read a foreign one, even without access", async () => {
      const { outcome } = await build(({ app, guard, ran }) => {
        const parse = multer().any();
        const store = (req, res) => res.json(ran.push({ ...req.body }));
        app.use("/w/:workspace", guard("documents:write"));
        app.post("/w/:workspace/callback", (req, res) => parse(req, res, () => store(req, res)));
        app.post("/w/:workspace/json", async (req, res) => {
          await new Promise((resolve) => express.json()(req, res, resolve));
          store(req, res);
        });
      });
      expect(await outcome("/w/north/callback", naming("south"))).toEqual([
        400,
        { workspace: "north" },
      ]);
      expect(await outcome("/w/north/callback", naming("north"))).toEqual([
        200,
        { workspace: "north" },
      ]);
      expect(await outcome("/w/north/json", { ...writer, json: { workspace: "south" } })).toEqual([
        400,
      ]);
      expect(await outcome("/w/north/json", { ...writer, json: { a: 1 } })).toEqual([
        200,
        { a: 1 },
      ]);
    });

    test("in the callback of a parser that the handler runs, refuses and withholds the other workspace", async () => {
      const { outcome } = await build(({ app, guard, ran }) => {
        app.post("/w/:workspace", guard("documents:write"), (req, res) => {
          multer().any()(req, res, () => {
            ran.push({ in: guard.access(req).workspace, ...req.body });
            res.json({});
          });
        });
      });
      expect(await outcome("/w/north", naming("south"))).toEqual([
        400,
        { in: "north", workspace: "north" },
      ]);
      expect(await outcome("/w/north", naming("north"))).toEqual([
        200,
        { in: "north", workspace: "north" },
      ]);
    });
  });

  test("a guard that is composed with a parser and a handler keeps a foreign workspace from it", async () => {
    const { outcome } = await build(({ app, guard, ran }) => {
      const [check, parse] = [guard("documents:write"), multer().any()];
      const store = (req, res) => res.json(ran.push(req.body.workspace.trim()));
      app.post("/all", (req, res) => check(req, res, () => parse(req, res, () => store(req, res))));
      app.post("/first", (req, res, next) => check(req, res, () => parse(req, res, next)), store);
      app.post("/stream", guard("documents:write"), (req, res) =>
        res.json(ran.push("body" in req)),
      );
    });
    expect(await outcome("/all", naming("south"))).toEqual([403, "north"]);
    expect(await outcome("/all", naming("north"))).toEqual([200, "north"]);
    expect(await outcome("/first", naming("south"))).toEqual([403]);
    expect(await outcome("/stream", naming("north"))).toEqual([200, false]);
  });

  test("a requirement function cannot name a role that a reload dropped, in shadow mode either", async () => {
    let reload;
    const { outcome } = await build(
      ({ app, guard, gate, handler }) => {
        app.post(
          "/",
          guard(() => ({ role: "admin" })),
          handler,
        );
        reload = () => gate.reload({ ...policy, roles: { reader: {}, writer: {} } });
      },
      { mode: "shadow" },
    );
    expect(await outcome("/", { token: tokens.admin })).toEqual([200, "north"]);
    await reload();
    expect(await outcome("/", { token: tokens.admin })).toEqual([403]);
  });

  test("a denied assert in an async handler reaches the error handler once", async () => {
    const { outcome } = await build(({ app, guard, ran }) => {
      const denied = async (req) => guard.access(req).assert("documents:write");
      const caught = (req, _res, next) => {
        const result = denied(req);
        result.catch(next);
        return result;
      };
      app.post("/plain", guard("documents:read"), denied);
      if (express === express4) {
        app.post("/caught", guard("documents:read"), caught);
      }
      app.use((error, _req, res, _next) => res.sendStatus(ran.push("error") && error.status));
    });
    for (const target of express === express4 ? ["/plain", "/caught"] : ["/plain"]) {
      expect(await outcome(target, { token: tokens.reader })).toEqual([403, "error"]);
    }
  });

  test('with onRefusal "throw", an ordinary error handler still sends the challenge', async () => {
    const { post } = await build(
      ({ app, guard, handler }) => {
        app.post("/", guard("documents:read"), handler);
        app.use((error, _req, res, _next) => res.status(error.status).json({}));
      },
      { adapter: { onRefusal: "throw" } },
    );
    expect(await post("/")).toMatchObject({
      status: 401,
      headers: { "www-authenticate": "Bearer" },
    });
  });

  describe("error middleware that calls next() after a refusal", () => {
    const reader = { token: tokens.reader };
    const resumeWith = (value?) => (_error, _req, _res, next) => next(value);
    const fails = () => Promise.reject(new Error("failed"));
    const act = (ran) => (_req, res) => res.end(void ran.push("acted"));

    test.each([
      ["in the route", (app, ...functions) => app.post("/", ...functions)],
      ["above the route", (app, first, second, last) => app.use(first, second).post("/", last)],
      ["before other middleware", (app, ...functions) => app.use(...functions)],
    ])("does not reach what the guard covers, %s", async (_place, add) => {
      for (const onRefusal of ["throw", fails]) {
        const { outcome } = await build(
          ({ app, guard, ran }) => add(app, guard("documents:write"), resumeWith(), act(ran)),
          { adapter: { onRefusal } },
        );
        expect(await outcome("/", reader)).toEqual([403]);
        expect(await outcome("/", writer)).toEqual([200, "acted"]);
      }
    });

    test("nor after it has answered, changed the error or asked for the next route", async () => {
      const answer = (_error, _req, res, next) => next(void res.sendStatus(418));
      const change = resumeWith(Object.assign(new Error("other"), { status: 409 }));
      const { outcome } = await build(
        ({ app, guard, ran }) => {
          app.use("/answered", guard("documents:write"), answer);
          app.use("/changed", guard("documents:write"), change, resumeWith());
          app.use("/route", guard("documents:write"), resumeWith("route"));
          app.use(act(ran));
        },
        { adapter: { onRefusal: "throw" } },
      );
      expect(await outcome("/answered", reader)).toEqual([418]);
      expect(await outcome("/changed", reader)).toEqual([409]);
      expect(await outcome("/route", reader)).toEqual([403]);
    });

    test("may go on to what the guard does not cover", async () => {
      const { outcome } = await build(
        ({ app, guard, handler, ran }) => {
          const router = () => express.Router().use(guard("documents:write"));
          app.post("/route", guard("documents:write"), act(ran), resumeWith("route"));
          app.use("/router", router().use(act(ran), resumeWith("router")));
          app.post("/after-route", guard("documents:write"), act(ran));
          app.use("/after-router", router().use(act(ran)));
          app.use(resumeWith(), guard("documents:read"), handler);
        },
        { adapter: { onRefusal: "throw" } },
      );
      for (const target of ["/route", "/router", "/after-route", "/after-router"]) {
        expect(await outcome(target, reader)).toEqual([200, "north"]);
      }
    });
  });

  test("a storage engine of multer never gets another workspace", async () => {
    const { outcome } = await build(({ app, guard, handler, ran }) => {
      const storage = {
        _handleFile(req, file, done) {
          ran.push(`stored in ${req.body.workspace}`);
          file.stream.on("end", () => done(null, {})).resume();
        },
      };
      app.post("/", guard("documents:write"), multer({ storage }).any(), handler);
    });
    const upload = (workspace) => ({
      ...writer,
      headers: { "content-type": "multipart/form-data; boundary=B" },
      body: [
        `--B\r\ncontent-disposition: form-data; name="workspace"\r\n\r\n${workspace}`,
        '--B\r\ncontent-disposition: form-data; name="file"; filename="a.txt"\r\n\r\ntext',
        "--B--",
      ].join("\r\n"),
    });
    expect(await outcome("/", upload("south"))).toEqual([403, "stored in north"]);
    expect(await outcome("/", upload("north"))).toEqual([200, "stored in north", "north"]);
  });

  test("a request and its response keep their links", async () => {
    const { post } = await build(({ app, guard }) => {
      app.post("/", guard("documents:read"), (req, res) =>
        res.json([req.res === res, res.req === req, "res" in { ...req }, "req" in { ...res }]),
      );
    });
    expect((await post("/", writer)).json).toEqual([true, true, true, true]);
  });

  describe.each([
    ["a proxy", (req) => new Proxy(req, {})],
    ["an object that inherits from it", (req) => Object.create(req)],
    [
      "one with a copy of its headers",
      (req) => Object.create(req, { headers: { value: { ...req.headers } } }),
    ],
  ])("a request that goes on as %s", (_kind, wrap) => {
    test("keeps its access and its last check", async () => {
      const { outcome } = await build(({ app, guard, handler }) => {
        const router = express.Router().post("/w/:workspace", handler);
        app.post("/direct", guard("documents:read"), (req, res) => handler(wrap(req), res));
        app.use(guard("documents:read"), (req, res, next) => router(wrap(req), res, next));
      });
      expect(await outcome("/w/south", writer)).toEqual([403]);
      expect(await outcome("/w/north", writer)).toEqual([200, "north"]);
      expect(await outcome("/direct", writer)).toEqual([200, "north"]);
    });

    test("is checked last though only the guard got the wrapper", async () => {
      const { outcome } = await build(({ app, guard, handler }) => {
        const check = guard("documents:read");
        const guardWrapped = (req, res, next) => check(wrap(req), res, next);
        app.post("/w/:workspace", guardWrapped, express.json(), handler);
      });
      const send = (workspace) => outcome("/w/north", { ...writer, json: { workspace } });
      expect(await send("south")).toEqual([400]);
      expect(await send("north")).toEqual([200, "north"]);
    });
  });

  test("the parts of a batch keep their own targets and callers", async () => {
    const { post } = await build(({ app, guard }) => {
      const router = express
        .Router()
        .post("/w/:workspace", guard("documents:read"), (req) =>
          setImmediate(() => req.finish(guard.access(req))),
        );
      app.post("/", guard("authenticated"), async (req, res) => {
        const run = (fields) =>
          new Promise((finish) => {
            const part = Object.create(
              req,
              Object.getOwnPropertyDescriptors({ ...fields, finish }),
            );
            router(part, res, finish);
          });
        const headers = { authorization: `Bearer ${tokens.reader}` };
        const parts = [{ url: "/w/south" }, { url: "/w/north" }, { url: "/w/north", headers }];
        const all = await Promise.all(parts.map(run));
        res.json(all.map(({ identity, workspace }) => `${identity.subject} in ${workspace}`));
      });
    });
    expect((await post("/", member)).json).toEqual([
      "member in south",
      "member in north",
      "reader in north",
    ]);
  });

  test("a mock request without raw headers is decided", async () => {
    const guard = expressGuard((await openAuditedGate()).gate, { onRefusal: "throw" });
    const statusIn = (workspace) => {
      const headers = { authorization: `Bearer ${tokens.reader}` };
      const req = { url: "/", headers, params: { workspace } };
      return new Promise((done) =>
        guard("documents:read")(req, { set() {} }, (error) => done(error?.status ?? 200)),
      );
    };
    expect([await statusIn("north"), await statusIn("south")]).toEqual([200, 403]);
  });
});
