import type { Problem } from "@claimgate/core";
import type { CredentialOptions } from "./schema.ts";

/** The options that probably admit too many: a warning each, or an error under `strict`. */
export function findCredentialDoubts({ oidc = [] }: CredentialOptions): Problem[] {
  return [oidc].flat().flatMap(({ preset: { doubts = [] } }, index) => {
    const entry = Array.isArray(oidc) ? ["oidc", index] : ["oidc"];
    return doubts.map((doubt) => ({ ...doubt, path: [...entry, ...doubt.path] }));
  });
}
