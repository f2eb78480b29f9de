import { isRecord, ownProperty } from "@claimgate/core";
import { parseJson } from "../json.ts";
import type { ClaimPath, Claims } from "./types.ts";

const LIST_INDEX = /^\d+$/;
const JSON_CONTAINER = /^[[{]/;

/** Reads one claim. */
export type ClaimReader = (claims: Claims) => unknown;

type Step = (holder: unknown) => unknown;

/**
 * The reader for a path. It follows own properties only. Through a list of objects it gives a list
 * of all that it finds in them. It leads on into JSON text, which is all that the custom attributes
 * of some providers can hold.
 */
export function createClaimReader(path: ClaimPath): ClaimReader {
  const segments = listSegments(path);
  const isDotted = typeof path === "string" || typeof path.path === "string";
  // The step for each suffix of the path, shortest first, since each leads on to the shorter ones.
  let step: Step = (value) => value;
  const suffixSteps = [step];
  for (let start = segments.length - 1; start >= 0; start--) {
    // In dotted text a key may itself hold dots. The longest key that leads on wins.
    const branches = suffixSteps.map((next, remaining) => ({
      key: segments.slice(start, segments.length - remaining).join("."),
      next,
    }));
    step = createStep(isDotted ? branches : branches.slice(-1));
    suffixSteps.push(step);
  }
  return step;
}

function createStep(branches: readonly { key: string; next: Step }[]): Step {
  const isIndex = LIST_INDEX.test(branches.at(-1)?.key ?? "");
  return function step(value): unknown {
    const holder =
      typeof value === "string" && JSON_CONTAINER.test(value) ? parseJson(value) : value;
    if (Array.isArray(holder) && !isIndex) {
      const found = holder.filter(isRecord).flatMap((item) => step(item) ?? []);
      return found.length > 0 ? found : undefined;
    }
    for (const { key, next } of branches) {
      const child = ownProperty(holder, key);
      const found = child === undefined ? undefined : next(child);
      if (found !== undefined) {
        return found;
      }
    }
    return undefined;
  };
}

function listSegments(path: ClaimPath): readonly string[] {
  const written = typeof path === "string" ? path : path.path;
  return typeof written === "string" ? written.split(".") : written;
}

/** A path as dotted text. */
export function formatClaimPath(path: ClaimPath): string {
  return listSegments(path).join(".");
}

/** Whether a path reads a top-level claim, or something inside it. */
export function leadsInto(path: ClaimPath, claim: string): boolean {
  return listSegments(path)[0] === claim;
}

/** The separator that a path declares. */
export function getSeparator(path: ClaimPath): string | undefined {
  return typeof path === "string" ? undefined : path.split;
}
