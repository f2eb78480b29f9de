// Mongoose casts each query, and mingo runs it. `test/heavy/mongo` has the tests on a MongoDB server.
import { toMongo } from "claimgate/core";
import fc from "fast-check";
import { Query } from "mingo";
import mongoose from "mongoose";
import { describe, expect, it } from "vitest";
import {
  columns,
  comparisons,
  createFilter,
  expectAgreement,
  NORTH,
  reader,
  rows,
  untranslatable,
} from "./model.ts";
import { DOCUMENT_FIELDS, oddRows } from "./mongo-documents.ts";

const { ObjectId } = mongoose.Types;
const Document = mongoose.model("Document", new mongoose.Schema(DOCUMENT_FIELDS));
const Owned = mongoose.model(
  "Owned",
  new mongoose.Schema({ workspace: ObjectId, author: ObjectId, project: { lead: String } }),
);

const find = (query, documents = rows) => new Query(query).find(documents).all();
const cast = (query, model = Document) => model.find(query).cast(model);

it("selects exactly the documents that check allows", () =>
  expectAgreement({
    typed: (filter) => find(toMongo(filter, { columns })),
    cast: (filter) => find(cast(toMongo(filter, { columns }))),
    untyped: (filter) => find(toMongo(filter)),
  }));

it("does so for missing fields, and fields of any type", () => {
  return expectAgreement(
    { untyped: (filter) => find(toMongo(filter), oddRows) },
    { table: oddRows },
  );
});

it.each([
  ["size = 7", (row) => row.size === 7],
  ["size = '07'", () => false],
  ["size > 1", (row) => row.size > 1],
  ["author = 7", (row) => row.author === "7"],
  ["author > 1", () => false],
  ["shared = false", (row) => row.shared === false],
  ["shared != false", (row) => row.shared === true],
  ["shared = yes", () => false],
  ["shared = 1", () => false],
  ["due != 7", () => false],
  ["$subject in readers", (row) => row.readers?.includes("u1")],
])("Mongoose's casts add nothing to %s without types", (where, passes) => {
  const query = cast(toMongo(createFilter(where, reader, { strict: true })));
  expect(find(query)).toEqual(rows.filter((row) => row.workspace === NORTH && passes(row)));
});

it("gives values in their own type", () => {
  expect(
    toMongo(createFilter("size = 42 and shared = false"), { columns, workspaceColumn: false })
      .$and[0],
  ).toMatchObject({
    $and: [{ $and: [{ size: { $in: [42] } }, {}] }, { $and: [{ shared: { $in: [false] } }, {}] }],
  });
});

it("takes ObjectIds from Mongoose's cast, or from toObjectId", () => {
  const [workspace, subject] = ["a".repeat(24), "b".repeat(24)];
  const who = { ...reader, workspace, subject };
  const toObjectId = (id) => new ObjectId(id);
  const readIds = ({ $in, $nin }) =>
    ($in ?? $nin).filter((value) => value instanceof ObjectId).map(String);

  const { $and } = cast(toMongo(createFilter("author = $subject", who)), Owned).$and[0];
  expect([readIds($and[0].$and[0].$or[0].workspace), readIds($and[1].$and[0].author)]).toEqual([
    [workspace],
    [subject],
  ]);

  const differs = createFilter("author != $subject", who);
  expect(() => toMongo(differs)).toThrow(untranslatable(/toObjectId/));
  expect(
    readIds(toMongo(differs, { toObjectId, workspaceColumn: false }).$and[0].$and[0].author),
  ).toEqual([subject]);
  const unfit = toMongo(createFilter("author = nobody", who), {
    columns: { author: { type: "objectId" } },
  });
  expect(cast(unfit, Owned)).toEqual({ $and: [{ _id: { $in: [] }, $nor: [{}] }] });
});

describe("under Mongoose's strictQuery", () => {
  const createModel = (name, fields) =>
    mongoose.model(name, new mongoose.Schema(fields, { strictQuery: true, _id: false }));

  it("takes a field that the schema lacks for a missing one", () => {
    const Partial = createModel("Partial", { workspace: String, size: Number, owner: String });
    const table = rows.map(({ position, workspace, size, owner }) => ({
      position,
      workspace,
      size,
      owner,
    }));
    return expectAgreement(
      { cast: (filter) => find(cast(toMongo(filter, { columns }), Partial)) },
      {
        table,
        ids: ["*", "*", "*", "a*"],
        tests: [...comparisons, ...Array(6).fill(fc.constant(["size > 0"]))],
      },
    );
  });

  it("keeps to the workspace, whichever of its fields the schema has", () => {
    const Org = createModel("Org", { orgId: String });
    const documents = [{ orgId: "north" }, { orgId: "south" }, { workspace: "south" }];
    const select = (filter) =>
      find(cast(toMongo({ kind: "always", workspace: "north", ...filter }), Org), documents);
    expect(select({ strict: true })).toEqual([]);
    expect(select({ kind: "never" })).toEqual([]);
    expect(select({ routeWorkspaceFields: ["orgId"] })).toEqual([documents[0]]);
    expect(select({ routeWorkspaceFields: ["orgId"], strict: true })).toEqual([documents[0]]);
  });
});

describe("with setters in Mongoose's schema", () => {
  const lower = { type: String, lowercase: true, trim: true };
  const Lower = mongoose.model(
    "Lower",
    new mongoose.Schema({ workspace: lower, author: lower, readers: [lower] }),
  );
  const documents = [{ workspace: "north", author: "a.n", readers: ["a.n"] }];
  const many = Array.from({ length: 3000 }, (_, n) => `user-${n}`);

  it.each(["author = $subject", "author in $claims.many", "$subject in readers"])(
    "compares %s letter for letter",
    (where) => {
      const count = (subject, workspace, options) => {
        const who = { ...reader, subject, workspace, claims: { many: [...many, subject] } };
        return find(cast(toMongo(createFilter(where, who), options), Lower), documents).length;
      };
      for (const options of [
        {},
        { columns: { author: { type: "text" }, workspace: { type: "text" } } },
      ]) {
        expect(count("a.n", "north", options)).toBe(1);
        expect(count("A.n", "north", options)).toBe(0);
        expect(count("a.n ", "north", options)).toBe(0);
        expect(count("a.n", "North", options)).toBe(0);
      }
    },
  );
});

it("follows a dotted path, but not through an array", () => {
  const documents = [
    { project: { lead: "u1" } },
    { project: [{ lead: "u1" }] },
    { project: { lead: ["u1"] } },
  ];
  const query = toMongo(createFilter("project.lead = $subject"), { workspaceColumn: false });
  expect(find(cast(query, Owned), documents)).toEqual([documents[0]]);
});

it("keeps to the workspace under each field that may name it", () => {
  const documents = [
    { orgId: "7" },
    { orgId: 7 },
    { workspace: "7" },
    {},
    { orgId: "8" },
    { orgId: "7", workspace: "8" },
    { orgId: ["7", "8"] },
  ];
  const filter = { kind: "always", workspace: "7", routeWorkspaceFields: ["orgId"] };
  expect(find(toMongo(filter), documents)).toEqual(documents.slice(0, 4));
  expect(find(toMongo({ ...filter, strict: true }), documents)).toEqual(documents.slice(0, 3));
  expect(() => toMongo({ ...filter, ofResource: true })).toThrow(untranslatable(/ofResource/));
  expect(find({ ...toMongo(filter), $or: [{ orgId: "8" }], orgId: "8" }, documents)).toEqual([]);
  expect(find(toMongo({ ...filter, kind: "never" }), documents)).toEqual([]);
});

it.each([
  ["open()", /open\(\)/],
  ["author in readers", /one field's value in another/],
  ["a.$where = x", /cannot be a field/],
  ["read on documents:*a*a*b", /two stars/],
])("throws for %s", (grant, message) => {
  expect(() => toMongo(createFilter(grant, reader, { conditions: { open: () => true } }))).toThrow(
    untranslatable(message),
  );
});
