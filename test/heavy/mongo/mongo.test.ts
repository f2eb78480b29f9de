import { toMongo } from "claimgate/core";
import mongoose from "mongoose";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { columns, createFilter, expectAgreement, NORTH, reader, rows } from "../../lists/model.ts";
import { startMongo } from "./server.ts";

const server = await startMongo();
const connection = await mongoose.createConnection(server.url).asPromise();
afterAll(() => connection.close().finally(server.stop));

async function createCollection(name, documents, options = {}) {
  const collection = await connection.db.createCollection(name, options);
  await collection.insertMany(structuredClone(documents));
  return collection;
}

const Document = connection.model(
  "Document",
  new mongoose.Schema({
    id: String,
    workspace: String,
    author: String,
    owner: String,
    size: Number,
    score: Number,
    shared: Boolean,
    due: Date,
    readers: [String],
  }),
  "plain",
);

it("selects exactly the documents that check allows", async () => {
  const collection = await createCollection("plain", rows);
  await expectAgreement({
    typed: (filter) => collection.find(toMongo(filter, { columns })).toArray(),
    untyped: (filter) => collection.find(toMongo(filter)).toArray(),
    mongoose: (filter) => Document.find(toMongo(filter, { columns })).lean(),
  });
});

it("does so for missing fields, and fields of any type", async () => {
  const odd = [undefined, 7, "7", true, "true", ["u1", 7], [null], Infinity, { u1: 7 }];
  const lists = [undefined, "u1", ["u1", null], [["u1"]], [7], [true, "x"], { 0: "u1" }];
  const table = rows.map((row, at) => {
    const key = ["author", "size", "score", "shared", "owner", "readers"][at % 6];
    const values = key === "readers" ? lists : odd;
    const changed = { ...row, [key]: values[Math.floor(at / 6) % values.length] };
    return Object.fromEntries(Object.entries(changed).filter(([, value]) => value !== undefined));
  });
  const collection = await createCollection("odd", table);
  await expectAgreement(
    { untyped: (filter) => collection.find(toMongo(filter)).toArray() },
    { table },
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
