import { ConfigError, CoverageError, RefusalError } from "claimgate";
import { expect, onTestFinished, test } from "vitest";
import { openGate, tokens } from "../../adapters/fixture.ts";
import { addMethod, createNestApp, decorate } from "../../support/drivers/nest.ts";
import { multipart, send } from "../../support/http-client.ts";

/** What only Nest can say: classes, modules, pipes, interceptors and filters. */
export function describeHandlers(nest, platform: string) {
  const { Body, ClaimgateModule, Controller, CurrentAccess, Get, Post, Requires } = nest;
  const describeAccess = (access) => ({ workspace: access?.workspace });
  const addRoute = (type, name, ...decorators) =>
    addMethod(type, name, (access) => describeAccess(access), decorators, [CurrentAccess()]);
  const createRoute = (...decorators) =>
    addRoute(decorate(class Documents {}, Controller()), "list", ...decorators);

  async function open(controllers, { gate, module, prepare, ...metadata } = {}) {
    const imports = [ClaimgateModule.forRoot({ gate: await openGate(gate), ...module })];
    const app = await createNestApp(nest, platform, { imports, controllers, ...metadata });
    onTestFinished(() => app.close());
    prepare?.(app);
    await app.listen(0, "127.0.0.1");
    const { port } = app.getHttpServer().address();
    const ask = (method) => (target, caller, sent) =>
      send(port, method, target, { token: tokens[caller], ...sent });
    const status = async (target, caller) => (await ask("GET")(target, caller)).status;
    return { get: ask("GET"), post: ask("POST"), status };
  }

  test('a method must meet its class\'s requirement too, unless it is "public"', async () => {
    const base = decorate(class Base {}, Requires({ role: "reader" }));
    const type = decorate(class Documents extends base {}, Controller());
    addRoute(type, "plain", Get("plain"));
    addRoute(type, "write", Get("write"), Requires("documents:write"));
    addRoute(type, "open", Get("open"), Requires("public"));
    const { status } = await open([type]);
    expect([await status("/plain", "reader"), await status("/plain")]).toEqual([200, 401]);
    expect(await status("/write", "writer")).toBe(200);
    expect([await status("/write", "reader"), await status("/write", "admin")]).toEqual([403, 403]);
    expect(await status("/open")).toBe(200);
  });

  test("a requirement outlives a decorator that replaces the method", async () => {
    const replace = (_target, _name, { value }) => ({
      value: (access) => value(access),
      writable: true,
      configurable: true,
    });
    const type = createRoute(Get("a"), replace, Requires("documents:write"));
    const { status } = await open([decorate(type, Requires("authenticated"))]);
    expect([await status("/a", "writer"), await status("/a", "reader")]).toEqual([200, 403]);
  });

  test("one controller serves two apps, each under its own gate", async () => {
    const type = createRoute(Get("a"), Requires("documents:read"));
    const policy = { version: 1, capabilities: ["documents:read"], roles: { reader: {} } };
    const [first, second] = [await open([type]), await open([type], { gate: { policy } })];
    expect((await first.get("/a", "reader")).json).toEqual({ workspace: "north" });
    expect(await second.status("/a", "reader")).toBe(403);
    expect(new type().list({ workspace: "direct" })).toEqual({ workspace: "direct" });
  });

  test("an unguarded handler stops start-up, unless there is a default", async () => {
    const starting = open([createRoute(Get("forgotten"))]);
    await expect(starting).rejects.toBeInstanceOf(CoverageError);
    await expect(starting).rejects.toThrow("GET /forgotten: Documents.list has no requirement");
    const { status } = await open([createRoute(Get("a"))], {
      module: { default: "documents:write" },
    });
    expect([await status("/a", "writer"), await status("/a", "reader")]).toEqual([200, 403]);
  });

  test("a misspelt capability stops start-up, and names its handler", async () => {
    const starting = open([createRoute(Get("a"), Requires("documents:raed"))]);
    await expect(starting).rejects.toBeInstanceOf(ConfigError);
    await expect(starting).rejects.toThrow(/Documents\.list[\s\S]*documents:read/);
  });

  test("@Requires on a method that is no handler stops start-up", async () => {
    const service = addMethod(class Service {}, "remove", () => {}, [Requires("documents:delete")]);
    await expect(open([], { providers: [service] })).rejects.toThrow(
      "Service.remove: has @Requires",
    );
  });

  test("a tenant's parameter that no guard reads stops start-up, in a prefix too", async () => {
    const prepare = (app) => app.setGlobalPrefix("orgs/:orgId");
    const create = (requirement) => createRoute(Get("a"), Requires(requirement));
    await expect(open([create("documents:read")], { prepare })).rejects.toThrow(
      /GET \/orgs\/:orgId\/a: its parameter :orgId/,
    );
    const reading = create({ capability: "documents:read", workspaceField: "orgId" });
    const { status } = await open([reading], { prepare });
    expect(await status("/orgs/north/a", "reader")).toBe(200);
    expect(await status("/orgs/south/a", "reader")).toBe(403);
  });

  test("a doubtful parameter stops only a strict gate", async () => {
    const create = () => createRoute(Get("teams/:id"), Requires("documents:read"));
    await expect(open([create()], { gate: { strict: true } })).rejects.toThrow(
      ":id probably holds",
    );
    expect(await (await open([create()])).status("/teams/1", "reader")).toBe(200);
  });

  test("without the module, a handler that has a requirement is never entered", async () => {
    const { status } = await open([createRoute(Get("a"), Requires("documents:read"))], {
      imports: [],
    });
    expect(await status("/a", "admin")).toBe(500);
  });

  test("forRootAsync takes the gate from another module", async () => {
    const provider = { provide: "gate", useFactory: () => openGate() };
    const gates = decorate(
      class Gates {},
      nest.Module({ providers: [provider], exports: ["gate"] }),
    );
    const useFactory = async (gate) => ({ gate });
    const imports = [
      ClaimgateModule.forRootAsync({ imports: [gates], inject: ["gate"], useFactory }),
    ];
    const { status } = await open([createRoute(Get("a"), Requires("documents:write"))], {
      imports,
    });
    expect([await status("/a", "writer"), await status("/a", "reader")]).toEqual([200, 403]);
  });

  test("a workspace that a pipe puts into the body is checked, and recorded", async () => {
    const [entered, records] = [[], []];
    const alias = { transform: ({ site }) => ({ workspace: site }) };
    const type = decorate(class Documents {}, Controller(), Requires("documents:write"));
    addMethod(type, "add", (dto) => void entered.push(dto), [Post("w/:workspace")], [Body(alias)]);
    const { post } = await open([type], { gate: { audit: (record) => records.push(record) } });
    expect((await post("/w/north", "writer", { json: { site: "north" } })).status).toBe(201);
    expect((await post("/w/north", "writer", { json: { site: "south" } })).status).toBe(400);
    expect(entered).toEqual([{ workspace: "north" }]);
    expect(records.at(-1)).toMatchObject({
      reason: { kind: "invalid_workspace" },
      route: { method: "POST", path: "/w/:workspace" },
    });
  });

  test("a pipe on a single field is checked too, and may load the workspace's row", async () => {
    const type = decorate(class Documents {}, Controller(), Requires("documents:write"));
    const add = (name, argument) =>
      addMethod(type, name, (value) => ({ value }), [Post(`w/:workspace/${name}`)], [argument]);
    add("query", nest.Query("workspace", new nest.DefaultValuePipe("south")));
    add("body", Body("workspace", new nest.DefaultValuePipe("south")));
    add("row", nest.Param("workspace", { transform: (id) => ({ id }) }));
    const { post } = await open([type]);
    const send = (path, json = {}) => post(`/w/north/${path}`, "writer", { json });
    expect([(await send("query")).status, (await send("body")).status]).toEqual([400, 400]);
    expect((await send("query?workspace=north")).json).toEqual({ value: "north" });
    expect((await send("body", { workspace: "north" })).json).toEqual({ value: "north" });
    expect((await send("row")).json).toEqual({ value: { id: "north" } });
  });

  test('an override keeps the requirement of its method, but not "public"', async () => {
    const base = class Base {};
    addRoute(base, "write", Get("write"), Requires("documents:write"));
    addRoute(base, "open", Get("open"), Requires("public"));
    const type = decorate(class Documents extends base {}, Controller(), Requires("authenticated"));
    addRoute(type, "write", Get("write"));
    addRoute(type, "open", Get("open"));
    const { status } = await open([type]);
    expect([await status("/write", "writer"), await status("/write", "reader")]).toEqual([
      200, 403,
    ]);
    expect([await status("/open", "reader"), await status("/open")]).toEqual([200, 401]);
  });

  test("an exception filter gets the refusal as the cause, with its headers set", async () => {
    const filter = {
      catch({ cause }, host) {
        const body = { isRefusal: cause instanceof RefusalError, kind: cause.reason.kind };
        host.switchToHttp().getResponse().status(cause.status).send(body);
      },
    };
    const { get } = await open([createRoute(Get("a"), Requires("documents:read"))], {
      prepare: (app) => app.useGlobalFilters(filter),
    });
    expect(await get("/a")).toMatchObject({
      status: 401,
      headers: { "www-authenticate": "Bearer" },
      json: { isRefusal: true, kind: "no_credential" },
    });
  });

  test("a parameter of the controller's host selects the workspace", async () => {
    const type = decorate(class Documents {}, Controller({ host: ":workspace.example.com" }));
    const { get } = await open([addRoute(type, "list", Get("a"), Requires("documents:read"))]);
    const on = (name, caller) => get("/a", caller, { headers: { host: `${name}.example.com` } });
    expect((await on("south", "member")).json).toEqual({ workspace: "south" });
    expect((await on("south", "reader")).status).toBe(403);
  });

  test.runIf(platform === "express")("no interceptor meets a form's other workspace", async () => {
    const met = [];
    const acting = {
      intercept(context, next) {
        met.push(context.switchToHttp().getRequest().body.workspace);
        return next.handle();
      },
    };
    const interceptors = nest.UseInterceptors(nest.FileInterceptor("file"), acting);
    const { post } = await open([
      createRoute(Post("a"), Requires("documents:write"), interceptors),
    ]);
    expect((await post("/a", "writer", multipart(["workspace", "north"]))).status).toBe(201);
    expect((await post("/a", "writer", multipart(["workspace", "south"]))).status).toBe(403);
    expect(met).toEqual(["north"]);
  });
}
