import { compileSources, WORKSPACE_FIELDS } from "@claimgate/core";
import mongoose from "mongoose";
import { DataTypes, Sequelize } from "sequelize";
import { describe, expect, test } from "vitest";

const policy = {
  version: 1,
  capabilities: ["docs:read", "docs:edit", "docs:share"],
  roles: {
    member: {
      grants: [
        "docs:read",
        "edit on docs where author = $subject and deletedAt is null and expiresAt > $now",
        "share on docs:a* where $subject in readers and project.state = open",
      ],
    },
  },
};
const compile = (options = {}) => compileSources([{ value: policy }], options);
const ana = { subject: "ana", roles: ["member"], workspace: "north" };
const reads = (compiled, resource, fields = undefined) =>
  compiled.can(ana, { capability: "docs:read", resource, [WORKSPACE_FIELDS]: fields });

function compileWarning(options = {}) {
  const warnings = [];
  const warn = (_fields, message) => warnings.push(message);
  return { warnings, warn, compiled: compile({ warn, ...options }) };
}

// Neither library needs a database to build an instance.
const MongooseDoc = mongoose.model(
  "Doc",
  new mongoose.Schema({
    _id: String,
    workspace: String,
    orgId: String,
    author: String,
    deletedAt: Date,
    expiresAt: Date,
    readers: [String],
    project: { state: String, orgId: String },
  }),
);
const SequelizeDoc = new Sequelize({ dialect: "postgres" }).define("Doc", {
  id: { type: DataTypes.TEXT, primaryKey: true },
  workspace: DataTypes.TEXT,
  orgId: DataTypes.TEXT,
  author: DataTypes.TEXT,
  deletedAt: DataTypes.DATE,
  expiresAt: DataTypes.DATE,
  readers: DataTypes.ARRAY(DataTypes.TEXT),
  project: DataTypes.JSON,
});

describe.each([
  ["a plain object", (values) => values],

  ["a Mongoose document", ({ id, ...values }) => MongooseDoc.hydrate({ _id: id, ...values })],
  ["a Sequelize instance", (values) => SequelizeDoc.build(values)],
])("%s", (_, build) => {
  const both = (compiled, make, fields = undefined) =>
    ["north", "south"].map((name) => reads(compiled, build(make(name)), fields));

  test.each([false, true])("is allowed only in its own workspace, with strict %s", (strict) => {
    const compiled = compile({ strict });
    expect(both(compiled, (workspace) => ({ workspace }))).toEqual([true, false]);
    expect(both(compiled, (orgId) => ({ orgId }), ["orgId"])).toEqual([true, false]);
    expect(both(compiled, (orgId) => ({ project: { orgId } }), ["project.orgId"])).toEqual([
      true,
      false,
    ]);
    expect(both(compile({ strict, workspaceField: "orgId" }), (orgId) => ({ orgId }))).toEqual([
      true,
      false,
    ]);
    const ofResource = (row) => row.project.orgId;
    expect(both(compile({ strict, ofResource }), (orgId) => ({ project: { orgId } }))).toEqual([
      true,
      false,
    ]);
    expect(reads(compiled, build({ author: "ana" }))).toBe(!strict);
  });

  test("gives its attributes to conditions", () => {
    const row = {
      id: "a1",
      author: "ana",
      deletedAt: null,
      expiresAt: new Date("2999-01-01"),
      readers: ["ana"],
      project: { state: "open" },
    };
    const can = (capability) => (change) =>
      compile().can(ana, { capability, resource: build({ ...row, ...change }) });
    const edits = [
      {},
      { author: "bo" },
      { deletedAt: new Date(0) },
      { deletedAt: undefined },
      { expiresAt: new Date(0) },
    ];
    expect(edits.map(can("docs:edit"))).toEqual([true, false, false, false, false]);
    const shares = [{}, { id: "b1" }, { readers: ["bo"] }, { project: { state: "shut" } }];
    expect(shares.map(can("docs:share"))).toEqual([true, false, false, false]);
  });

  test("is warned of once if only another field names its tenant, also after a reload", () => {
    const { compiled, warnings, warn } = compileWarning();
    reads(compiled, build({ author: "ana" }));
    reads(compiled, build({ workspace: "north", orgId: "north" }));
    reads(compiled, build({ orgId: "north" }), ["orgId"]);
    expect(warnings).toEqual([]);
    for (const each of [compiled, compiled, compile({ warn })]) {
      reads(each, build({ orgId: "south" }));
    }
    expect(warnings).toEqual([expect.stringContaining("ofResource: (row) => row.orgId")]);
  });
});

test("an ObjectId is its text, and JSON cannot pass for one", () => {
  const { ObjectId } = mongoose.Types;
  const [org, user, other] = [new ObjectId(), new ObjectId(), new ObjectId()];
  const Row = mongoose.model(
    "Row",
    new mongoose.Schema({
      workspace: ObjectId,
      author: ObjectId,
      deletedAt: Date,
      expiresAt: Date,
    }),
  );
  const row = { workspace: org, author: user, deletedAt: null, expiresAt: new Date("2999-01-01") };
  const caller = { subject: String(user), roles: ["member"], workspace: String(org) };
  const edits = (resource) => compile().can(caller, { capability: "docs:edit", resource });
  expect([row, new Row(row)].map(edits)).toEqual([true, true]);
  expect(
    [{ workspace: other }, { author: other }].map((change) =>
      edits(new Row({ ...row, ...change })),
    ),
  ).toEqual([false, false]);
  expect(edits({ ...row, author: { _bsontype: "ObjectId", toHexString: String(user) } })).toBe(
    false,
  );
});

test.each([
  [
    "two fields",
    ["orgId"],
    { workspace: "north", orgId: "north" },
    { workspace: "north", orgId: "south" },
  ],
  [
    "a path through a list",
    ["a.org"],
    { a: [{ org: "north" }, {}] },
    { a: [{ org: "north" }, { org: "south" }] },
  ],
  [
    "a key with a dot",
    ["a.org"],
    { "a.org": "north", a: { org: "south" } },
    { "a.org": "south", a: { org: "north" } },
  ],
  ["a route's `id`", ["id"], { workspace: "north", id: "d1" }, { id: "south" }],
  ["a malformed value", [], { workspace: "north" }, { workspace: ["north"] }],
])("reads %s", (_, fields, own, foreign) => {
  expect([own, foreign].map((row) => reads(compile(), row, fields))).toEqual([true, false]);
});

test("ofResource may look into a relation, and must agree with a field that names a workspace", () => {
  const compiled = compile({ ofResource: (row) => row.workspace.slug ?? row.org });
  const rows = [
    { workspace: { slug: "north" } },
    { workspace: { slug: "south" } },
    { workspace: "south", org: "north" },
    { workspace: {} },
  ];
  expect(rows.map((row) => reads(compiled, row))).toEqual([true, false, false, false]);
});

test.each([
  ["throws", () => JSON.parse("secret")],
  ["rejects", () => Promise.reject(new Error("secret"))],
  ["gives an object", () => ({ id: "north" })],
])("an ofResource that %s denies, with one warning", (_, ofResource) => {
  const { compiled, warnings } = compileWarning({ ofResource });
  expect([reads(compiled, {}), reads(compiled, { workspace: "north" })]).toEqual([false, false]);
  expect(warnings).toEqual([expect.not.stringContaining("secret")]);
});

test("strict denies a resource that names no workspace only where there is a target", () => {
  const compiled = compile({ strict: true });
  const question = { capability: "docs:read", resource: { id: 1, workspace: null } };
  expect(compiled.check(ana, question).reason).toEqual({
    kind: "wrong_workspace",
    workspace: "north",
  });
  expect(compiled.can({ ...ana, workspace: undefined }, question)).toBe(true);
  expect(compiled.can(ana, "docs:read")).toBe(true);
});

test("a row behind a proxy is read too", () => {
  const wrap = (values) => new Proxy({}, { get: (_, key) => values[key] });
  expect(["north", "south"].map((workspace) => reads(compile(), wrap({ workspace })))).toEqual([
    true,
    false,
  ]);
});

test("looking for a tenant's field changes no decision, and runs a getter once", () => {
  let reading = 0;
  class Row {
    get organization() {
      throw new Error(`not loaded ${++reading}`);
    }
  }
  const { compiled, warnings } = compileWarning();
  expect([reads(compiled, new Row()), reads(compiled, new Row())]).toEqual([true, true]);
  expect([reading, warnings.length]).toEqual([1, 1]);
});
