import type { Identity } from "@claimgate/core";
import { AuthenticationError, identityProblem, withDeadline } from "@claimgate/identity";
import type { GateRuntime } from "../runtime.ts";
import { invalidCredential, type Refusal, unavailable } from "./refusal.ts";
import { isRepeated, type RequestHeaders } from "./request-reader.ts";

const IDENTIFY_TIMEOUT_MS = 5000;
const BEARER = /^bearer(?: +|$)/i;

/** What a request's headers prove: an identity, a refusal, or `undefined` if they hold no credential. */
export type Proof = Identity | Refusal | undefined;

/** Authenticates the credential in a request's headers, or else asks `identify`. It is synchronous for a known token, and never rejects. */
export function proveCaller(
  runtime: GateRuntime,
  headers: RequestHeaders,
  request: object,
): Proof | Promise<Proof> {
  return proveHeaders(runtime, headers) ?? (runtime.identify && identify(runtime, request));
}

async function identify(runtime: GateRuntime, request: object): Promise<Proof> {
  try {
    const identity = await withDeadline(
      runtime.identify?.(request as RequestHeaders),
      IDENTIFY_TIMEOUT_MS,
    );
    if (identity === undefined || identity === null) {
      return undefined;
    }
    const problem = identityProblem(identity);
    if (problem !== undefined) {
      runtime.logger.error({}, `the result of \`identify\` ${problem}`);
      return unavailable("hook_unavailable");
    }
    return await runtime.authenticator.adopt(identity);
  } catch (error) {
    return refusalFor(runtime, error);
  }
}

function proveHeaders(runtime: GateRuntime, request: RequestHeaders): Proof | Promise<Proof> {
  const { authorization, "x-api-key": apiKey } = request.headers;
  if (apiKey !== undefined) {
    if (
      authorization !== undefined ||
      typeof apiKey !== "string" ||
      isRepeated(request, "x-api-key")
    ) {
      return invalidCredential("several_credentials");
    }
    const proof = proveCredential(runtime, apiKey);
    return proof instanceof Promise ? proof.then(refuseJwt) : refuseJwt(proof);
  }
  if (authorization === undefined) {
    return undefined;
  }
  if (isRepeated(request, "authorization")) {
    return invalidCredential("several_credentials");
  }
  const scheme = BEARER.exec(authorization)?.[0];
  return scheme === undefined
    ? undefined
    : proveCredential(runtime, authorization.slice(scheme.length));
}

/** Whether a proof is an identity. */
export function isProven(proof: Identity | Refusal): proof is Identity {
  return "subject" in proof;
}

/** Authenticates a bare credential. It never rejects. */
export function proveCredential(
  runtime: GateRuntime,
  credential: string,
): Identity | Refusal | Promise<Identity | Refusal> {
  try {
    const identity = runtime.authenticator.authenticate(credential);
    return identity instanceof Promise
      ? identity.catch((error) => refusalFor(runtime, error))
      : identity;
  } catch (error) {
    return refusalFor(runtime, error);
  }
}

function refuseJwt(proof: Identity | Refusal): Proof {
  return isProven(proof) && proof.via === "jwt" ? invalidCredential("jwt_as_api_key") : proof;
}

/** The answer to an error of the authenticator. */
export function refusalFor({ logger }: GateRuntime, error: unknown): Refusal {
  if (error instanceof AuthenticationError) {
    return error.unavailable ? unavailable(error.code) : invalidCredential(error.code);
  }
  // Only the name: an error that was not foreseen may quote the credential.
  logger.error(
    { error: error instanceof Error ? error.name : typeof error },
    "authentication failed unexpectedly",
  );
  return unavailable("authentication_failed");
}
