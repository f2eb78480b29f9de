import { type Identity, ownProperty } from "@claimgate/core";
import { AuthenticationError } from "../errors.ts";
import type { Claims } from "../options/types.ts";

const MAX_ACTORS = 16;

/**
 * The chain of RFC 8693's `act`, latest first. One that cannot be read whole is refused, so that no
 * actor goes unseen.
 */
export function readActors(claims: Claims): Identity["actors"] {
  const actors: { subject: string; issuer?: string }[] = [];
  for (
    let act = ownProperty(claims, "act");
    act !== undefined && act !== null;
    act = ownProperty(act, "act")
  ) {
    const subject = ownProperty(act, "sub") ?? ownProperty(act, "client_id");
    const issuer = ownProperty(act, "iss");
    if (typeof subject !== "string" || subject === "" || actors.length === MAX_ACTORS) {
      throw new AuthenticationError("invalid_claims");
    }
    actors.push(typeof issuer === "string" ? { subject, issuer } : { subject });
  }
  return actors.length > 0 ? actors : undefined;
}
