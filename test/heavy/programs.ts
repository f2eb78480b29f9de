import { join } from "node:path";
import { root } from "../package/built.ts";

// Where `npm run setup:programs` puts them.
const findInstalled = (name) => join(root, "node_modules/.cache/programs", name, "bin", name);

export const NODE_24 = process.env.NODE_24 || findInstalled("node");
export const MONGOD = process.env.MONGOD || findInstalled("mongod");
