import type { Identity } from "@claimgate/core";
import type { Refusal } from "../request/refusal.ts";
import type { RequestHeaders, RequestLine } from "../request/request-reader.ts";
import type { GateRuntime } from "../runtime.ts";
import { readOwnOrigin } from "./describe.ts";
import { readHeader } from "./read-credential.ts";

const ABSOLUTE_FORM = /^https?:\/\/[^/?#]*/i;

/** The check of one request's proof. */
interface ProofUse {
  readonly runtime: GateRuntime;
  readonly proof: string;
  readonly token: string;
  readonly checked: Promise<void>;
}

/**
 * One request may be authenticated many times: by a guard and then by tRPC, or while its stream is
 * open. That is no replay. Each layer has its own wrapper, but they share the list of raw headers.
 */
const usesByRequest = new WeakMap<object, ProofUse>();

/**
 * Authenticates a token of the DPoP scheme with its proof. Rejects with an `AuthenticationError`.
 */
export async function authenticateWithProof(
  runtime: GateRuntime,
  token: string,
  message: RequestHeaders,
  request: object,
  description: RequestLine,
): Promise<Identity> {
  const { identity, thumbprint } = await runtime.authenticator.authenticateBound(token);
  const header = readHeader(message, "dpop");
  const proof = typeof header === "string" ? header : "";
  let use = usesByRequest.get(message.rawHeaders) ?? usesByRequest.get(request);
  if (use?.runtime !== runtime || use.proof !== proof || use.token !== token) {
    const { method } = description;
    const urls = listRequestUrls(runtime, message, description);
    const checked = runtime.authenticator.checkProof({ proof, token, thumbprint, method, urls });
    use = { runtime, proof, token, checked };
    usesByRequest.set(message.rawHeaders, use).set(request, use);
  }
  await use.checked;
  return identity;
}

/** A refusal with its challenge in the DPoP scheme, for a request that used that scheme. */
export function withDpopChallenge(refusal: Refusal): Refusal {
  const { reason, headers } = refusal;
  if (reason.kind !== "invalid_credential") {
    return refusal;
  }
  const error = reason.code.endsWith("_dpop_proof") ? "invalid_dpop_proof" : "invalid_token";
  return { ...refusal, headers: { ...headers, "WWW-Authenticate": `DPoP error="${error}"` } };
}

function listRequestUrls(
  runtime: GateRuntime,
  message: RequestHeaders,
  description: RequestLine,
): string[] {
  const path = description.url.replace(ABSOLUTE_FORM, "").replace(/[?#].*/s, "");
  if (!path.startsWith("/")) {
    return [];
  }
  const { publicUrls } = runtime.authenticator.sources;
  const origins = [
    readOwnOrigin(message, description),
    runtime.protectedResource?.metadataUrl.origin,
  ];
  const bases =
    publicUrls.length > 0 ? publicUrls : origins.filter((origin) => origin !== undefined);
  return bases.map((base) => base + path);
}
