import { toMongo } from "claimgate/core";
import mongoose from "mongoose";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import {
  columns,
  createFilter,
  expectAgreement,
  NORTH,
  reader,
  rows,
  SOUTH,
} from "../../lists/model.ts";
import { DOCUMENT_FIELDS, oddRows } from "../../lists/mongo-documents.ts";
import { startMongo } from "./server.ts";

const server = await startMongo();
const connection = await mongoose.createConnection(server.url).asPromise();
afterAll(() => connection.close().finally(server.stop));

async function createCollection(name, documents, options = {}) {
  const collection = await connection.db.createCollection(name, options);
  await collection.insertMany(structuredClone(documents));
  return collection;
}

const Document = connection.model("Document", new mongoose.Schema(DOCUMENT_FIELDS), "plain");

it("selects exactly the documents that check allows", async () => {
  const collection = await createCollection("plain", rows);
  await expectAgreement({
    typed: (filter) => collection.find(toMongo(filter, { columns })).toArray(),
    untyped: (filter) => collection.find(toMongo(filter)).toArray(),
    mongoose: (filter) => Document.find(toMongo(filter, { columns })).lean(),
  });
});

it("does so for missing fields, and fields of any type", async () => {
  const collection = await createCollection("odd", oddRows);
  await expectAgreement(
    { untyped: (filter) => collection.find(toMongo(filter)).toArray() },
    { table: oddRows },
  );
});

const collation = { locale: "en", strength: 1, numericOrdering: true };

it("selects none that check refuses in a collection with a loose collation", async () => {
  const collection = await createCollection("collated", rows, { collation });
  // Here `!=` also leaves out other spellings, so the exact answer is added to what is selected.
  const select = async (query) => {
    const found = await collection.find(query).toArray();
    const exact = await collection.find(query, { collation: { locale: "simple" } }).toArray();
    return [...new Map([...found, ...exact].map((row) => [row.position, row])).values()];
  };
  await expectAgreement(
    {
      typed: (filter) => select(toMongo(filter, { columns })),
      untyped: (filter) => select(toMongo(filter)),
    },
    { numRuns: 600 },
  );
});

describe.each([
  ["north", "North"],
  ["north", "nörth"],
  ["7", "07"],
  ["true", "TRUE"],
  [NORTH, NORTH.toUpperCase()],
  ["ab".repeat(12), "AB".repeat(12)],
])("in such a collection, %s is not %s", (own, other) => {
  const documents = [own, other].map((name) => ({
    workspace: name,
    author: name,
    readers: [name, 8],
  }));
  const who = { ...reader, subject: own, workspace: own };
  const text = { type: "text" };
  let collection;
  beforeAll(async () => {
    collection = await createCollection(`names-${other}`, documents, { collation });
  });

  it.each([
    ["as a workspace", "author is not null", {}],
    ["as a workspace of type text", "author is not null", { columns: { workspace: text } }],
    ["as a value", "author = $subject", { workspaceColumn: false }],
    [
      "as a value of type text",
      "author = $subject",
      { workspaceColumn: false, columns: { author: text } },
    ],
    ["in a list", "$subject in readers", { workspaceColumn: false }],
  ])("%s", async (_, where, options) => {
    const found = await collection.find(toMongo(createFilter(where, who), options)).toArray();
    expect(found).toMatchObject([documents[0]]);
  });
});

describe("through Mongoose", () => {
  const { ObjectId } = mongoose.Types;
  let models = 0;
  async function createModel(fields, documents) {
    const name = `model-${++models}`;
    const collection = await connection.db.createCollection(name);
    await collection.insertMany(documents.map((document, position) => ({ position, ...document })));
    return connection.model(name, new mongoose.Schema({ position: Number, ...fields }), name);
  }
  const select = async (query) => (await query.lean()).map(({ position }) => position);

  it.each([
    ["price = 5", [0]],
    ["price in [5, 7]", [0]],
    ["price != 5", [1, 2]],
    ["price not in [5, 7]", [1, 2]],
    ["$claims.price in prices", [0]],
    ["$claims.price not in prices", [1, 2]],
    ["open = true", [0]],
    ["open != true", [1, 2]],
  ])("a setter adds nothing to %s", async (where, allowed) => {
    const cents = { type: Number, set: (value) => value * 100 };
    const Model = await createModel(
      { price: cents, prices: [cents], open: { type: Boolean, set: (value) => !value } },
      [5, 500, 9].map((price) => ({ price, prices: [price], open: price === 5 })),
    );
    const filter = createFilter(where, { ...reader, claims: { price: 5 } });
    const types = { price: { type: "integer" }, open: { type: "boolean" } };
    for (const columns of [{}, types]) {
      const found = await select(Model.find(toMongo(filter, { columns, workspaceColumn: false })));
      expect(allowed).toEqual(expect.arrayContaining(found));
    }
  });

  const [first, second] = ["a", "b"].map((letter) => new ObjectId(letter.repeat(24)));
  const uuids = [NORTH, SOUTH].map((id) => new mongoose.mongo.UUID(id));

  it.each([
    ["a number", Number, [7, -7]],
    ["an ObjectId", ObjectId, [first, second]],
    ["a UUID in binary", mongoose.Schema.Types.UUID, uuids],
  ])("finds %s as a workspace, as a value and in a list", async (_, type, ids) => {
    const documents = ids.map((id) => ({ workspace: id, author: id, readers: [id] }));
    const Model = await createModel({ workspace: type, author: type, readers: [type] }, documents);
    const who = { ...reader, subject: String(ids[0]), workspace: String(ids[0]) };
    const find = (where, options) => select(Model.find(toMongo(createFilter(where, who), options)));
    expect(await find("author is not null")).toEqual([0]);
    expect(await find("author = $subject", { workspaceColumn: false })).toEqual([0]);
    expect(await find("$subject in readers", { workspaceColumn: false })).toEqual([0]);
  });

  it.each([
    ["number", Number, [7, -7]],
    ["ObjectId", ObjectId, [first, second]],
  ])("a setter does not lead to another workspace's %s", async (_, type, [own, other]) => {
    const Model = await createModel({ workspace: { type, set: () => other } }, [
      { workspace: other },
    ]);
    const find = (id) => select(Model.find(toMongo({ kind: "always", workspace: String(id) })));
    expect(await find(own)).toEqual([]);
    expect(await find(other)).toEqual([0]);
  });

  it("a setter does not make null a value", async () => {
    const Model = await createModel({ size: { type: Number, set: Math.abs } }, [
      { size: null },
      {},
      { size: 1 },
    ]);
    const query = toMongo(createFilter("size is not null"), { workspaceColumn: false });
    expect(await select(Model.find(query))).toEqual([2]);
  });

  it("lets MongoDB use an index on the workspace", async () => {
    const documents = Array.from({ length: 50 }, (_, n) => ({ workspace: `w${n}` }));
    const Model = await createModel({ workspace: String }, documents);
    await Model.collection.createIndex({ workspace: 1 });
    for (const strict of [false, true]) {
      const query = toMongo({ kind: "always", workspace: "w7", strict });
      const { executionStats } = await Model.find(query).explain("executionStats");
      expect(executionStats).toMatchObject({ nReturned: 1, totalDocsExamined: 1 });
    }
  });

  it("passes sanitizeFilter when it is marked as trusted", async () => {
    const Model = await createModel({ workspace: String }, [
      { workspace: "a" },
      { workspace: "b" },
    ]);
    const query = toMongo({ kind: "always", workspace: "a" });
    const options = { sanitizeFilter: true };
    await expect(Model.find(query).setOptions(options)).rejects.toThrow(/sanitizeFilter/);
    const trusted = Model.find();
    trusted.setQuery({ $and: mongoose.trusted([query]) });
    expect(await select(trusted.setOptions(options))).toEqual([0]);
  });
});
