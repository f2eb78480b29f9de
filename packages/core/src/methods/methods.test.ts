import { expect, test } from "vitest";
import { compileSections, findLoadProblems } from "../policy/test-support.ts";

const policy = compileSections({
  capabilities: ["read", "write"],
  roles: { reader: { grants: ["read"] } },
  owners: ["boss"],
  methods: {
    health: "public",
    "doc.*": "read",
    "doc.admin.*": { owner: true },
    "doc.admin.ping": "authenticated",
    "doc.save": {
      anyOf: ["write", { owner: true }],
      workspaceFrom: ["body"],
      workspaceField: "tenant",
    },
  },
});
const reader = { subject: "u", roles: ["reader"] };
const boss = { subject: "boss", roles: [] };

test.each([
  [null, { method: "health" }, "public"],
  [null, { method: "health", authenticated: true }, "unauthenticated"],
  [null, { method: "absent" }, "unauthenticated"],
  [reader, { method: "doc.list" }, "granted"],
  [boss, { method: "doc.list" }, "missing_capability"],
  [reader, { method: "doc.admin.wipe" }, "not_owner"],
  [boss, { method: "doc.admin.wipe" }, "owner"],
  [reader, { method: "doc.admin.ping" }, "authenticated"],
  [reader, { method: "doc" }, "unknown_method"],
  [reader, { method: "constructor" }, "unknown_method"],
  [boss, { method: "doc.save" }, "owner"],
  [reader, { method: "doc.save" }, "missing_capability"],
  [reader, { anyOf: ["write", { role: "reader" }, "read"] }, "role_held"],
  [reader, { anyOf: ["read"], owner: true }, "not_owner"],
  [reader, { anyOf: ["read"], workspace: "other" }, "wrong_workspace"],
  [reader, { anyOf: ["read", { capability: "read", workspace: "other" }] }, "invalid_question"],
  [reader, { anyOf: [] }, "invalid_question"],
  [boss, { owner: false }, "invalid_question"],
])("%j asking %j is %s", (caller, question, kind) => {
  expect(policy.check(caller, question).reason.kind).toBe(kind);
});

test("a requirement keeps its workspace settings", () => {
  expect(policy.findMethodRule("doc.save")).toMatchObject({
    workspaceFrom: ["body"],
    workspaceField: "tenant",
  });
});

test.each([
  { "a.*.b": "public" },
  { a: "absent" },
  { a: {} },
  { a: { method: "a" } },
  { a: { anyOf: ["absent"] } },
])("refuses %j", (methods) => {
  expect(findLoadProblems({ methods })[0].path.slice(0, 2)).toEqual([
    "methods",
    ...Object.keys(methods),
  ]);
});
