// The documents that the tests on mingo and on a MongoDB server share.
import { rows } from "./model.ts";

/** The fields of `rows`, for a Mongoose schema. */
export const DOCUMENT_FIELDS = {
  id: String,
  workspace: String,
  author: String,
  owner: String,
  size: Number,
  score: Number,
  shared: Boolean,
  due: Date,
  readers: [String],
};

const ODD_VALUES = [undefined, 7, "7", true, "true", ["u1", 7], [null], Infinity, { u1: 7 }];
const ODD_LISTS = [undefined, "u1", ["u1", null], [["u1"]], [7], [true, "x"], { 0: "u1" }];

/** `rows`, each with one field that is missing or of another type. */
export const oddRows = rows.map((row, at) => {
  const key = ["author", "size", "score", "shared", "owner", "readers"][at % 6];
  const values = key === "readers" ? ODD_LISTS : ODD_VALUES;
  const changed = { ...row, [key]: values[Math.floor(at / 6) % values.length] };
  return Object.fromEntries(Object.entries(changed).filter(([, value]) => value !== undefined));
});
