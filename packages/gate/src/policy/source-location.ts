import { isDeepStrictEqual } from "node:util";
import { findSourcePath, type Path, type PolicyDocument, parseSource } from "@claimgate/core";
import type { LoadedSource } from "./load-policy.ts";

/** Where something is written. A policy that is an object has no lines. */
export interface SourceLocation {
  readonly source?: string;
  readonly line?: number;
  readonly column?: number;
}

/**
 * Gives a function that finds where a part of the merged policy is written: in the last source that
 * holds it.
 */
export function createLocator(
  sources: readonly LoadedSource[],
  merged: PolicyDocument,
): (path: Path) => SourceLocation {
  let documents: (PolicyDocument | undefined)[] | undefined;
  return (path) => {
    documents ??=
      sources.length === 1 ? [merged] : sources.map(({ value }) => parseSource(value).document);
    for (const [index, { name, locate }] of [...sources.entries()].reverse()) {
      const own = findSourcePath(documents[index], merged, path, isDeepStrictEqual);
      if (own !== undefined) {
        return { source: name, ...locate?.(own) };
      }
    }
    return { source: sources[0]?.name };
  };
}
