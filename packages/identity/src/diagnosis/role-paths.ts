import { isRecord } from "@claimgate/core";
import type { Claims } from "../options/types.ts";

const ROLE_LIKE = /role|group|permission|entitlement|authorit|^rol$/i;
const MAX_DEPTH = 4;
const MAX_PATHS = 10;

/** The dotted paths of the claims that look as if they held roles. */
export function findRoleLikePaths(claims: Claims): string[] {
  function search(holder: Claims, above: readonly string[]): string[] {
    return Object.entries(holder).flatMap(([key, value]) => {
      const path = [...above, key];
      if (isRecord(value)) {
        return path.length < MAX_DEPTH ? search(value, path) : [];
      }
      return ROLE_LIKE.test(key) && [value].flat().some((item) => typeof item === "string")
        ? [path.join(".")]
        : [];
    });
  }
  return search(claims, []).slice(0, MAX_PATHS);
}
