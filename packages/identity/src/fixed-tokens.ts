import { createHash } from "node:crypto";
import type { Identity } from "@claimgate/core";
import { adoptIdentity } from "./plain-identity.ts";

/**
 * Finds the identity of a fixed secret. Only digests are compared, so the time taken tells nothing
 * about a secret.
 */
export function createFixedTokenLookup(tokens: readonly { token: string; identity: Identity }[]) {
  const hashSecret = (secret: string) => createHash("sha256").update(secret).digest("base64");
  const identities = new Map(
    tokens.map(({ token, identity }) => [hashSecret(token), adoptIdentity(identity, "token")]),
  );
  return (credential: string): Identity | undefined =>
    identities.size > 0 ? identities.get(hashSecret(credential)) : undefined;
}
