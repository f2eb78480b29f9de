import { expect, test } from "vitest";
import { compilePolicy } from "../public.ts";

const source = { version: 1, capabilities: ["read"], roles: { reader: { grants: ["read"] } } };
const policy = compilePolicy(source);
const reader = { subject: "u", roles: ["reader"], workspace: "7" };
const cyclic = { anyOf: [] };
cyclic.anyOf.push(cyclic);

test.each([
  ["nothing", undefined],
  ["null", null],
  ["a number", 5],
  ["a list", ["read"]],
  ["an empty name", ""],
  ["a long name", "x".repeat(257)],
  ["an undefined part", { capability: "read", role: undefined }],
  ["an empty part", { capability: "read", scopes: [] }],
  ["a list with a hole", { capability: "read", scopes: new Array(1) }],
  ["a lone scope", { scopes: "a" }],
  ["false", { capability: "read", owner: false }],
  ["an undefined connection without a tool", { capability: "read", connection: undefined }],
  [
    "a route without a connection",
    { tool: "t", connection: "", route: { method: "GET", path: "/" } },
  ],
  ["a long path", { connection: "c", route: { method: "GET", path: "/".padEnd(8193, "a") } }],
  ["an entity with a further key", { entity: { kind: "a", id: "b", other: "c" } }],
  ["context in a nested question", { anyOf: [{ capability: "read", workspace: "7" }] }],
  ["a flaw behind an alternative that allows", { anyOf: ["read", {}] }],
  ["a question that holds itself", cyclic],
  ["a workspace that is a list", { capability: "read", workspace: ["7"] }],
  [
    "a resource that was not awaited",
    { capability: "read", resource: Promise.resolve({ workspace: "8" }) },
  ],
  ["a resource that is text", { capability: "read", resource: "7" }],
  ["an inherited unknown key", Object.assign(Object.create({ other: 1 }), { capability: "read" })],
  [
    "a getter that throws",
    Object.defineProperty({}, "capability", { enumerable: true, get: () => JSON.parse("") }),
  ],
])("%s is an invalid question", (_, question) => {
  expect(policy.check(reader, question)).toMatchObject({
    allowed: false,
    reason: { kind: "invalid_question" },
  });
  expect(policy.can(reader, question)).toBe(false);
  expect(policy.filter(reader, question).kind).toBe("never");
});

test.each([
  [7, true],
  ["7", true],
  [null, true],
  ["", true],
  [8, false],
  [["7"], false],
  [false, false],
])("a resource whose workspace is %j: %s", (workspace, allowed) => {
  expect(policy.can(reader, { capability: "read", resource: { workspace } })).toBe(allowed);
});

test("the resource's workspace is read from the configured field", () => {
  const tenanted = compilePolicy(source, { workspaceField: "tenant" });
  expect(tenanted.can(reader, { capability: "read", resource: { tenant: "7" } })).toBe(true);
  expect(tenanted.can(reader, { capability: "read", resource: { tenant: "8" } })).toBe(false);
});

test("the first denial decides, or else the first part", () => {
  expect(policy.check(reader, { capability: "read", role: "reader" }).reason.kind).toBe(
    "role_held",
  );
  expect(
    policy.check(reader, { scopes: ["s"], capability: "other", role: "reader" }).reason.kind,
  ).toBe("unknown_capability");
});

test("changing a decision changes no later one", () => {
  const stranger = { subject: "s" };
  Object.assign(policy.check(stranger, "read"), { allowed: true });
  expect(policy.check(stranger, "read").allowed).toBe(false);
});
