import { ownProperty, valueAtDottedPath } from "@claimgate/core";
import type { ClaimPath, Claims } from "./types.ts";

/** Reads one claim. */
export type ClaimReader = (claims: Claims) => unknown;

/** The reader for a path. It follows own properties only. */
export function createClaimReader(path: ClaimPath): ClaimReader {
  if (typeof path !== "string") {
    return (claims) => path.path.reduce<unknown>(ownProperty, claims);
  }
  const segments = path.split(".");
  return segments.length === 1
    ? (claims) => ownProperty(claims, path)
    : (claims) => valueAtDottedPath(claims, segments);
}

/** The reader for the first of several paths that finds something. */
export function createFirstReader(paths: readonly ClaimPath[]): ClaimReader {
  const readers = paths.map(createClaimReader);
  return (claims) => readers.reduce<unknown>((found, read) => found ?? read(claims), undefined);
}

/** Whether a path reads a top-level claim, or something inside it. */
export function leadsInto(path: ClaimPath, claim: string): boolean {
  return (typeof path === "string" ? path.split(".") : path.path)[0] === claim;
}

/**
 * The reader for the names under several paths. `separator` splits text where a path does not say
 * otherwise.
 */
export function createNamesReader(
  paths: readonly ClaimPath[],
  separator?: string,
): (claims: Claims) => string[] {
  const readers = paths.map((path) => ({
    read: createClaimReader(path),
    split: getSeparator(path) ?? separator,
  }));
  return (claims) => {
    const names: string[] = [];
    for (const { read, split } of readers) {
      addNames(names, read(claims), split);
    }
    return names;
  };
}

/** The separator that a path declares. */
export function getSeparator(path: ClaimPath): string | undefined {
  return typeof path === "string" ? undefined : path.split;
}

/**
 * The names in a claim. A lone text is one name unless it is split, and what is not text is
 * dropped.
 */
export function parseNames(value: unknown, separator?: string): string[] {
  return addNames([], value, separator);
}

function addNames(names: string[], value: unknown, separator: string | undefined): string[] {
  for (const text of Array.isArray(value) ? value : [value]) {
    if (typeof text !== "string") {
      continue;
    }
    const pieces =
      separator === undefined ? [text] : text.split(separator).map((name) => name.trim());
    for (const name of pieces) {
      if (name !== "") {
        names.push(name);
      }
    }
  }
  return names;
}
