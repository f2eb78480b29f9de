import { describe, expect, test } from "vitest";
import { compilePolicy } from "../public.ts";

const user = { subject: "u", roles: ["r"] };
const merged = (base, ...plugins) => compilePolicy([{ version: 1, ...base }, ...plugins]);
const persona = (settings) => ({ personas: { p: { roles: ["r"], ...settings } } });
const allowsAll = persona({ tools: { allow: ["*"] } });

test("a plugin adds capabilities and extends a role, and a base's pattern covers them", () => {
  const base = {
    capabilities: ["a"],
    roles: { r: { grants: ["a"], priority: 1 }, all: { grants: ["*"] } },
    owners: ["x"],
  };
  const policy = merged(base, {
    capabilities: ["b"],
    roles: { r: { grants: ["b"], priority: 2 } },
    owners: ["u"],
  });
  expect(policy.roles()[0]).toMatchObject({ name: "r", grants: ["a", "b"], priority: 2 });
  expect(policy.can({ subject: "x", roles: ["all"] }, { capability: "b", owner: true })).toBe(true);
  expect(policy.can(user, { owner: true })).toBe(true);
  expect(base.roles.r.grants).toEqual(["a"]);
});

test.each([
  ["the global deny", { tools: { deny: ["t"] } }, { tools: { deny: [] } }, {}],
  [
    "an agent's deny",
    { tools: { agents: { a: { deny: ["t"] } } } },
    { tools: { agents: { a: { deny: ["x"] } } } },
    { agent: "a" },
  ],
  ["ownerOnly", { tools: { ownerOnly: ["t"] } }, { tools: { ownerOnly: ["x"] } }, {}],
  [
    "a persona's deny",
    persona({ tools: { deny: ["t"] } }),
    persona({ tools: { deny: ["x"] } }),
    {},
  ],
  [
    "a group's deny",
    { tools: { groups: { g: ["t"] }, deny: ["group:g"] } },
    { tools: { groups: { g: ["x"] } } },
    {},
  ],
  [
    "an owner-only group",
    { tools: { groups: { g: ["t"] }, ownerOnly: ["group:g"] } },
    { tools: { groups: { g: [] } } },
    {},
  ],
  ...["web", "*"].flatMap((channel) =>
    ["g", "*"].map((group) => [
      `the deny of the group ${group} in the channel ${channel}`,
      { tools: { channels: { [channel]: { groups: { [group]: { deny: ["t"] } } } } } },
      { tools: { channels: { web: { allow: ["*"], groups: { g: { deny: [] } } } } } },
      { channel: "web", group: "g" },
    ]),
  ),
  [
    "a prompt's deny",
    persona({ prompts: { deny: ["p"] } }),
    persona({ prompts: { deny: [] } }),
    { prompt: "p" },
  ],
  [
    "a connection's deny",
    persona({ connections: { deny: ["c"] } }),
    persona({ connections: { deny: [] } }),
    { connection: "c" },
  ],
  [
    "a route's deny",
    persona({ apiRoutes: [{ connection: "c", action: "deny" }] }),
    persona({ apiRoutes: [{ connection: "c" }] }),
    { connection: "c", route: { method: "GET", path: "/" } },
  ],
  [
    "an entity's deny",
    { entities: { k: { i: { rules: [{ user: "u", access: "deny" }] } } } },
    { entities: { k: { i: { rules: [{ user: "u" }] } } } },
    { entity: { kind: "k", id: "i" } },
  ],
])("a later source cannot lift %s", (_, earlier, later, question) => {
  expect(merged(allowsAll, later).can(user, { tool: "t", ...question })).toBe(true);
  expect(merged(allowsAll, earlier, later).can(user, { tool: "t", ...question })).toBe(false);
});

test("a later source replaces an allow list and a method's requirement, and leaves the rest", () => {
  const base = {
    ...persona({ displayName: "P", tools: { allow: ["a"] } }),
    methods: { m: { role: "r", scopes: ["s"] } },
  };
  const policy = merged(base, {
    personas: { p: { tools: { allow: ["b"] } } },
    methods: { m: { role: "r" } },
  });
  expect(policy.filterTools(user, ["a", "b"])).toEqual(["b"]);
  expect(policy.personaOf(user).displayName).toBe("P");
  expect(policy.can(user, { method: "m" })).toBe(true);
});

test("a source that only adds a route deny keeps the earlier allows", () => {
  const base = persona({ apiRoutes: [{ connection: "c", paths: ["/a"] }] });
  const policy = merged(base, persona({ apiRoutes: [{ connection: "d", action: "deny" }] }));
  const can = (path) => policy.can(user, { connection: "c", route: { method: "GET", path } });
  expect([can("/a"), can("/b")]).toEqual([true, false]);
});

test.each([
  [{ platformWorkspace: "a" }, { platformWorkspace: "b" }, "platformWorkspace"],
  [
    { roles: { r: { workspaces: "assigned" } } },
    { roles: { r: { workspaces: "*" } } },
    "roles.r.workspaces",
  ],
  [
    { roles: { r: { assignableBy: [] } } },
    { roles: { r: { assignableBy: "r" } } },
    "roles.r.assignableBy",
  ],
  [{ roles: { r: { platform: true } } }, { roles: { r: { platform: false } } }, "roles.r.platform"],
])("%j and %j disagree", (earlier, later, place) => {
  expect(() => merged(earlier, later)).toThrow(`policy[1]: ${place}: an earlier source says`);
  expect(() => merged(earlier, earlier)).not.toThrow();
});

test("names that are also keys of the format merge like any other", () => {
  const source = (name) =>
    JSON.parse(`{ "personaMapping": { "platform": "${name}" }, "personas": { "${name}": {} } }`);
  expect(
    merged(source("deny"), source("__proto__")).personaOf({ subject: "u", roles: ["platform"] })
      .name,
  ).toBe("__proto__");
});

describe.each([
  ["agents", "agent"],
  ["channels", "channel"],
])('the "*" entry of %s', (section, key) => {
  const layers = (entries, rest = {}) => ({ tools: { [section]: entries, ...rest } });
  const toolsOf = (name, ...sources) =>
    merged(allowsAll, ...sources).filterTools(user, ["a", "b", "c"], { [key]: name });
  const deniesA = layers({ "*": { deny: ["a"] } });

  test("denies for a name that another source lists, in either order", () => {
    const bot = layers({ bot: { allow: ["*"], deny: ["b"] } });
    expect([toolsOf("bot", deniesA, bot), toolsOf("bot", bot, deniesA)]).toEqual([["c"], ["c"]]);
    expect(toolsOf("other", deniesA, bot)).toEqual(["b", "c"]);
    expect(toolsOf("bot", deniesA, layers({ bot: {} }), layers({ "*": { deny: ["c"] } }))).toEqual([
      "b",
    ]);
  });

  test("spares a name that its own source lists", () => {
    const [both, bot] = [
      layers({ "*": { deny: ["a"] }, bot: {} }),
      layers({ bot: { deny: ["b"] } }),
    ];
    expect(toolsOf("bot", both, bot)).toEqual(["a", "c"]);
    expect(toolsOf("bot", bot, both)).toEqual(["a", "c"]);
  });

  test("keeps denying a group that the later source redefines", () => {
    const base = layers({ "*": { deny: ["group:g"] } }, { groups: { g: ["a"] } });
    expect(toolsOf("bot", base, layers({ bot: {} }, { groups: { g: ["b"] } }))).toEqual(["c"]);
  });

  test("limits a new name until that says what it allows", () => {
    const base = layers({ "*": { allow: ["a", "b"] } });
    expect(toolsOf("bot", base, layers({ bot: { deny: ["b"] } }))).toEqual(["a"]);
    expect(toolsOf("bot", base, layers({ bot: { allow: ["c"] } }))).toEqual(["c"]);
    expect(toolsOf("bot", layers({ bot: {} }), base)).toEqual(["a", "b", "c"]);
  });
});

test.each([
  [[{ connection: "d", paths: ["/b"] }], ["c/a", "d/b"]],
  [[{ connection: "c", paths: ["/b"] }], ["c/b", "d/a"]],
  [[{ connection: "*", paths: ["/b"] }], ["c/a", "c/b", "d/a", "d/b"]],
  [[], ["c/a", "d/a"]],
])(
  "the later apiRoutes %j replace the allows of their own connection only",
  (apiRoutes, allowed) => {
    const base = persona({
      apiRoutes: ["c", "d"].map((connection) => ({ connection, paths: ["/a"] })),
    });
    const policy = merged(base, persona({ apiRoutes }));
    const can = (call) =>
      policy.can(user, { connection: call[0], route: { method: "GET", path: call.slice(1) } });
    expect(["c/a", "c/b", "c/z", "d/a", "d/b", "d/z"].filter(can)).toEqual(allowed);
  },
);

test('a later "*" channel adds its denies to the groups of a listed one, and opens none', () => {
  const base = { tools: { channels: { web: { groups: { g: { allow: ["a", "b"] } } } } } };
  const plugin = {
    tools: { channels: { "*": { groups: { "*": { allow: ["*"], deny: ["b"] } } } } },
  };
  const list = (group) =>
    merged(allowsAll, base, plugin).filterTools(user, ["a", "b", "c"], { channel: "web", group });
  expect([list("g"), list("other")]).toEqual([["a"], []]);
});
