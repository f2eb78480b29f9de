import { isWidening } from "@claimgate/analysis";
import { expect, it } from "vitest";
import {
  block,
  changes,
  entity,
  grants,
  limit,
  methods,
  persona,
  role,
  routes,
  staff,
  tools,
  two,
  where,
} from "./sections.ts";

it.each([
  ["a grant dropped", grants("docs:*"), grants("docs:read")],
  ["a condition added", grants("docs:read"), where("x = 1")],
  ["a further condition", where("x = 1 or y = 2"), where("(x = 1 or y = 2) and z = 3")],
  ["an alternative dropped", where("x = 1 and y = 2 or z = 3"), where("x = 1 and y = 2")],
  ["a shorter list", where("x in [a, b]"), where("x = a")],
  ["a narrower id", grants("read on docs:d*"), grants("read on docs:d1")],
  [
    "from every caller to one role",
    role({}, { rules: ["user:read on docs"] }),
    grants("docs:read"),
  ],
  ["a narrower reach", role({ workspaces: "*" }), role({ workspaces: ["eu-*"] })],
  ["a role kept to the platform", role({}, { platformWorkspace: "hq" }), staff({}, "hq")],
  ["a further scope", methods({ m: { scopes: ["x"] } }), methods({ m: { scopes: ["x", "y"] } })],
  [
    "a method's alternative dropped",
    methods({ m: { anyOf: ["docs:read", "docs:write"] } }),
    methods({ m: "docs:read" }),
  ],
  ["a method no longer public", methods({ m: "public" }), methods({ m: "authenticated" })],
  [
    "fewer tools",
    persona({ tools: { allow: ["sql_*"] } }),
    persona({ tools: { allow: ["sql_r*"], deny: ["x"] } }),
  ],
  ["a wider deny", tools({ deny: ["sql_drop"] }), tools({ deny: ["*_drop"] })],
  [
    "a deeper path",
    routes({ connection: "crm", paths: ["/v1/**"] }),
    routes({ connection: "crm", paths: ["/v1/a/*"] }),
  ],
  [
    "a connection's first route",
    routes({ connection: "crm" }),
    routes({ connection: "crm" }, { connection: "hr", methods: ["GET"] }),
  ],
  ["an entity kept to one role", entity(true), entity(false, { role: "a" })],
  ["a longer blocklist", block("sql_drop"), block("sql_*")],
  ["a lower limit", limit(6), limit(5)],
])("a narrowing is only a loss: %s", (_name, before, after) => {
  const found = changes(before, after);
  expect(found.filter(isWidening)).toEqual([]);
  expect(found).not.toEqual([]);
});

it.each([
  ["grants in another order", grants("docs:read", "docs:write"), grants("docs:write", "docs:read")],
  ["a wildcard spelt out", grants("docs:*"), grants("read, write on docs")],
  ["a grant as a rule", grants("docs:read"), role({}, { rules: ["role:a:read on docs"] })],
  [
    "a condition in another order",
    where("(x = 1 or y == 2) and z = 3"),
    where("z = 3 and (y = 2 or x = 1)"),
  ],
  ["a list in another order", where("x in [a, b]"), where("x in [b, a]")],
  [
    "a parent that was inherited already",
    { roles: { a: {}, b: { inherits: ["a"] }, c: { inherits: ["b"] } } },
    { roles: { c: { inherits: ["a", "b"] }, b: { inherits: ["a"] }, a: {} } },
  ],
  [
    "workspaces in braces",
    role({ workspaces: ["eu-*", "us-*"] }),
    role({ workspaces: ["{us,eu}-*"] }),
  ],
  [
    "a requirement as an object",
    methods({ m: "docs:read" }),
    methods({ m: { authenticated: true, capability: "docs:read" } }),
  ],
  [
    "alternatives in another order",
    methods({ m: { anyOf: ["docs:read", { owner: true }] } }),
    methods({ m: { anyOf: [{ owner: true }, "docs:read"] } }),
  ],
  [
    "a method that its prefix covered",
    methods({ "m*": "docs:read" }),
    methods({ me: "docs:read", "m*": "docs:read" }),
  ],
  ["priorities in the same order", two(2, 1), two(20, 10)],
  [
    "a persona's roles in another order",
    persona({ roles: ["a", "b"] }),
    persona({ roles: ["b", "a"] }),
  ],
  [
    "tools as a group",
    persona({ tools: { allow: ["a", "b*"] } }),
    persona({ tools: { allow: ["group:g"] } }, { tools: { groups: { g: ["b*", "a"] } } }),
  ],
  [
    "a tool that a global deny bars",
    persona({ tools: { allow: [] } }, { tools: { deny: ["sh*"] } }),
    persona({ tools: { allow: ["shell"] } }, { tools: { deny: ["sh*"] } }),
  ],
  ["every connection, said aloud", persona({}), persona({ connections: { allow: ["*"] } })],
  [
    "a route's methods in another case",
    routes({ connection: "crm", methods: ["GET", "PUT"] }),
    routes({ connection: "crm", methods: ["put", "get"] }),
  ],
  ["an allow on an open entity", entity(true), entity(true, { role: "a" })],
  ["a blocklist in another case", block("SHELL", "sql_*"), block("SQL_*", "shell")],
])("an equivalent rewrite is no change: %s", (_name, before, after) => {
  expect(changes(before, after)).toEqual([]);
});
