import { compileSources } from "@claimgate/core";
import { NOW, RESULTS } from "../reference/conditions.ts";

const conditions = Object.fromEntries(
  Object.entries(RESULTS).map(([name, result]) => [name, () => result]),
);

/** Compiles the sections of a policy. */
export const compile = (sections) =>
  compileSources([{ value: { version: 1, ...sections } }], { conditions, now: () => NOW });
