import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import {
  expectAdmitted,
  expectRefused,
  issuer,
  policy,
  start,
  startOneRoute,
  tokens,
} from "./fixture.ts";

const read = { capability: "documents:read" };
const admin = { token: tokens.admin };
const reader = { token: tokens.reader };
const member = { token: tokens.member };
const writer = { token: tokens.writer };

const routes = [
  { path: "/w/:workspace", access: read },
  { path: "/w/:workspace/write", access: "documents:write" },
  { path: "/home", access: read },
  { path: "/query", access: { ...read, workspaceFrom: "query" } },
  { path: "/header", access: { ...read, workspaceFrom: "header" } },
  { path: "/either", access: { ...read, workspaceFrom: ["query", "header"] } },
  { path: "/body", access: { ...read, workspaceFrom: "body" } },
  { path: "/south", access: { ...read, workspace: "south" } },
  { path: "/none/:workspace", access: { ...read, workspaceField: false } },
  { path: "/t/:tenant", access: { ...read, workspaceField: "tenant" } },
].map((route) => ({ method: "POST", ...route }));

const header = (value) => ({ headers: { "x-workspace": value } });

describe.each(adapters)("$name", (framework) => {
  const open = () => start(framework, routes, { gate: { workspace: { header: "X-Workspace" } } });

  describe("what is named is well formed, and all places agree", () => {
    test("absent, null and empty name nothing", async () => {
      const app = await open();
      for (const json of [{}, { workspace: null }, { workspace: "" }]) {
        expectAdmitted(
          await app.post("/w/south?workspace=", { ...admin, ...header(""), json }),
          "south",
        );
      }
    });

    test("an integer is the same workspace as its text", async () => {
      const app = await open();
      expectAdmitted(await app.post("/body", { ...admin, json: { workspace: 42 } }), "42");
      expectAdmitted(await app.post("/w/0", { ...admin, json: { workspace: 0 } }), "0");
      expectRefused(await app.post("/w/42", { ...admin, json: { workspace: 43 } }), 400);
    });

    test("a name has at most 256 characters", async () => {
      const app = await open();
      const longest = "w".repeat(256);
      expectAdmitted(await app.post(`/query?workspace=${longest}`, admin), longest);
      expectRefused(await app.post(`/query?workspace=${longest}w`, admin), 400);
    });

    test.each([[true], [false], [1.5], [1e300], [["north"]], [[]], [{ $ne: null }]])(
      "%j is 400",
      async (workspace) => {
        const app = await open();
        for (const target of ["/body", "/home", "/w/north"]) {
          expectRefused(await app.post(target, { ...admin, json: { workspace } }), 400);
        }
      },
    );

    test("a repeated query key or header is 400", async () => {
      const app = await open();
      expectRefused(await app.post("/query?workspace=north&workspace=south", admin), 400);
      expectRefused(await app.post("/header", { ...admin, ...header(["north", "south"]) }), 400);
    });

    test.each([
      ["parameter and query", (name) => [`/w/south?workspace=${name}`]],
      ["parameter and body", (name) => ["/w/south", { json: { workspace: name } }]],
      ["parameter and header", (name) => ["/w/south", header(name)]],
      ["parameter and an element", (name) => ["/w/south", { json: [{}, { workspace: name }] }]],
      ["query and body", (name) => ["/query?workspace=south", { json: { workspace: name } }]],
      ["query and header", (name) => ["/either?workspace=south", header(name)]],
      [
        "two elements",
        (name) => ["/body", { json: [{ workspace: "south" }, { workspace: name }] }],
      ],
      ["question and query", (name) => [`/south?workspace=${name}`]],
    ])("%s must agree, even for a caller who may use both", async (_, naming) => {
      const app = await open();
      const post = ([target, sent]) => app.post(target, { ...admin, ...sent });
      expectAdmitted(await post(naming("south")), "south");
      expectRefused(await post(naming("north")), 400);
      expectRefused(await post(naming("South")), 400);
    });
  });

  describe("only some places select the target", () => {
    test("a route parameter always does, and the roles held there decide", async () => {
      const app = await open();
      expectAdmitted(await app.post("/w/north", writer), "north");
      expectRefused(await app.post("/w/south", writer), 403);
      expectAdmitted(await app.post("/w/south", { token: tokens.member }), "south");
      expectAdmitted(await app.post("/w/north/write", { token: tokens.member }), "north");
      expectRefused(await app.post("/w/south/write", { token: tokens.member }), 403);
    });

    test.each(["__proto__", "constructor", "toString", "*", "North"])(
      "%s is just another workspace",
      async (name) => {
        const app = await open();
        expectRefused(await app.post(`/w/${name}`, { token: tokens.member }), 403);
      },
    );

    test.each([
      ["query", (path, name) => [`${path}?workspace=${name}`]],
      ["header", (path, name) => [path, header(name)]],
      ["body", (path, name) => [path, { json: { workspace: name } }]],
    ])("the %s does only where workspaceFrom says so", async (place, naming) => {
      const app = await open();
      const post = (caller, [target, sent]) => app.post(target, { ...caller, ...sent });
      expectAdmitted(await post(admin, naming(`/${place}`, "south")), "south");
      expectRefused(await post(writer, naming(`/${place}`, "south")), 403);
      expectAdmitted(await post(writer, naming(`/${place}`, "")), "north");
      expectAdmitted(await post(admin, naming("/home", "north")), "north");
      expectRefused(await post(admin, naming("/home", "south")), 403);
    });

    test("a list lets each of its places select, and no other", async () => {
      const app = await open();
      expectAdmitted(await app.post("/either?workspace=south", admin), "south");
      expectAdmitted(await app.post("/either", { ...admin, ...header("south") }), "south");
      expectRefused(await app.post("/either", { ...admin, json: { workspace: "south" } }), 403);
    });

    test("a workspace in the question does", async () => {
      const app = await open();
      expectAdmitted(await app.post("/south", { token: tokens.member }), "south");
      expectRefused(await app.post("/south", writer), 403);
    });

    test("no header is read unless one is configured", async () => {
      const app = await start(framework, [{ path: "/home", access: read }]);
      expectAdmitted(
        await app.get("/home", {
          ...admin,
          headers: { "x-workspace": "south", workspace: "south" },
        }),
        "north",
      );
    });

    test("the gate's field and from are defaults that a requirement overrides", async () => {
      const own = [
        { path: "/default", access: "documents:read" },
        { path: "/field", access: { ...read, workspaceField: "org" } },
        { path: "/from", access: { ...read, workspaceFrom: "header" } },
      ];
      const workspace = { field: "tenant", from: "query", header: "X-Workspace" };
      const app = await start(framework, own, { gate: { workspace } });
      expectAdmitted(await app.get("/default?tenant=south", admin), "south");
      expectAdmitted(await app.get("/default?workspace=south", admin), "north");
      expectAdmitted(await app.get("/field?org=south", admin), "south");
      expectRefused(await app.get("/from?tenant=south", admin), 403);
    });

    test("workspaceField names the parameter", async () => {
      const app = await open();
      expectAdmitted(await app.post("/t/south", { token: tokens.member }), "south");
      expectRefused(await app.post("/t/south", writer), 403);
    });
  });

  describe('workspaceFrom: "body" needs a parsed body, and fills it in', () => {
    test("the target is written where the field is empty", async () => {
      const app = await open();
      const bodyAfter = async (json, caller = writer) =>
        (await app.post("/body", { ...caller, json })).json.body;
      expect(await bodyAfter({ title: "a" })).toEqual({ title: "a", workspace: "north" });
      expect(await bodyAfter([{ workspace: null }, { workspace: "" }, {}])).toEqual(
        Array(3).fill({ workspace: "north" }),
      );
      expect(await bodyAfter([{}, { workspace: "south" }], admin)).toEqual(
        Array(2).fill({ workspace: "south" }),
      );
      expect(await bodyAfter({ workspace: 7 }, admin)).toEqual({ workspace: 7 });
    });

    test.each([
      ["no body", {}],
      ["plain text", { headers: { "content-type": "text/plain" }, body: '{"workspace":"north"}' }],
      ["a list that holds text", { json: [{}, "north"] }],
      ["a list that holds null", { json: [null] }],
      ["a list of lists", { json: [[{ workspace: "south" }]] }],
    ])("%s is 400", async (_, sent) => {
      const app = await open();
      expectRefused(await app.post("/body", { ...writer, ...sent }), 400);
    });

    test("no other guard changes a body", async () => {
      const app = await open();
      const json = [{ title: "a" }, { workspace: null }];
      for (const target of ["/home", "/w/north", "/query?workspace=north", "/none/north"]) {
        expect((await app.post(target, { ...writer, json })).json.body).toEqual(json);
      }
    });
  });

  describe("a caller with no target", () => {
    const homeless = { token: tokens.homeless };
    const plain = [
      { method: "POST", path: "/home", access: "documents:read" },
      { method: "POST", path: "/w/:workspace", access: "documents:read" },
      { method: "POST", path: "/body", access: { ...read, workspaceFrom: "body" } },
      { method: "POST", path: "/authenticated", access: "authenticated" },
      { method: "POST", path: "/optional", access: "optional" },
      { method: "POST", path: "/none", access: { ...read, workspaceField: false } },
    ];

    test("is admitted by a single-tenant app, unless the body should name the workspace", async () => {
      const app = await start(framework, plain, { gate: { oidc: issuer.oidc } });
      expectAdmitted(await app.post("/home", homeless), undefined);
      expectRefused(await app.post("/body", { ...homeless, json: {} }), 403);
    });

    test.each([
      ["the gate has a workspace option", { oidc: issuer.oidc, workspace: {} }],
      [
        "the issuer sets claims.workspace",
        { oidc: { ...issuer.oidc, claims: { workspace: "workspace" } } },
      ],
      [
        "the issuer sets claims.memberships",
        { oidc: { ...issuer.oidc, claims: { memberships: "memberships" } } },
      ],
    ])("is 403 when %s", async (_, gate) => {
      const reasons = [];
      const adapter = { onRefusal: ({ reason }) => void reasons.push(reason.kind) };
      const app = await start(framework, plain, { gate, adapter });
      expectRefused(await app.post("/home", homeless), 403);
      expect(reasons).toEqual(["no_workspace"]);
      expectAdmitted(await app.post("/w/south", homeless), "south");
      for (const target of ["/authenticated", "/optional", "/none"]) {
        expectAdmitted(await app.post(target, homeless), undefined);
      }
    });
  });

  test("a public method does not open another workspace to a known caller", async () => {
    const app = await startOneRoute(framework, () => ({ method: "health" }), {
      policy: { ...policy, methods: { health: "public" } },
    });
    expectAdmitted(await app.post("/w/south", member), "south");
    expectRefused(await app.post("/w/south", reader), 403);
  });

  test("an anonymous caller may not name two workspaces", async () => {
    const app = await startOneRoute(framework, "optional");
    expectAdmitted(await app.post("/w/north?workspace=north"), undefined);
    expectRefused(await app.post("/w/north?workspace=south"), 400);
  });

  test("workspaceField: false reads nothing, and decides at home", async () => {
    const app = await open();
    const elsewhere = { ...header("east"), json: { workspace: [] } };
    expectAdmitted(
      await app.post("/none/south?workspace=west", { ...writer, ...elsewhere }),
      "north",
    );
    const onlyInSouth = await issuer.sign({
      sub: "guest",
      workspace: "north",
      memberships: { south: ["reader"] },
    });
    expectRefused(await app.post("/none/south", { token: onlyInSouth }), 403);
  });
});
