import type { Identity } from "@claimgate/core";
import type { GateRuntime, Refusal } from "@claimgate/gate";

const SCOPES = /(?<=error="insufficient_scope", scope=")[^"]+/;
const QUOTABLE = /^[\x21\x23-\x5b\x5d-\x7e]+$/;

/**
 * A refusal's headers, with the policy's scopes that the caller holds added to those it lacks. A
 * 1.x client asks for exactly what the challenge names, so it would trade one scope for the other
 * without end.
 */
export function getRefusalHeaders(
  { snapshot }: GateRuntime,
  { headers }: Refusal,
  identity: Identity | undefined,
) {
  const challenge = headers["WWW-Authenticate"];
  if (challenge === undefined) {
    return headers;
  }
  const held = (identity?.scopes ?? []).filter(
    (scope) =>
      snapshot.model.scopes.has(scope) && scope !== "offline_access" && QUOTABLE.test(scope),
  );
  const widen = (lacking: string) => [...new Set([...held, ...lacking.split(" ")])].join(" ");
  return { ...headers, "WWW-Authenticate": challenge.replace(SCOPES, widen) };
}
