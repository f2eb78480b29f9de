import type { Identity } from "@claimgate/core";
import {
  AuthenticationError,
  andThen,
  attempt,
  findIdentityProblem,
  type MaybePromise,
  withDeadline,
} from "@claimgate/identity";
import { RequestContext } from "../request/context.ts";
import {
  invalidCredential,
  type Refusal,
  type Refused,
  refused,
  unavailable,
} from "../request/refusal.ts";
import { isRepeated, type RequestHeaders } from "../request/request-reader.ts";
import type { GateRuntime } from "../runtime.ts";

const IDENTIFY_TIMEOUT_MS = 5000;
const BEARER = /^bearer(?: +|$)/i;

/** Who presented a credential, or why it was refused. */
export type CredentialResult =
  { readonly kind: "authenticated"; readonly identity: Identity } | Refused;

/** Who is calling. */
export type AuthResult = CredentialResult | { readonly kind: "anonymous" };

const ANONYMOUS: AuthResult = { kind: "anonymous" };

/**
 * Stage 2. Authenticates the credential in a request's headers, or else asks `identify`. It is
 * synchronous for a known token, and never rejects.
 */
export function authenticateRequest(
  runtime: GateRuntime,
  message: RequestHeaders,
  request: object,
): MaybePromise<AuthResult> {
  const { authorization, "x-api-key": apiKey } = message.headers;
  if (apiKey !== undefined) {
    const isAlone = authorization === undefined && !isRepeated(message, "x-api-key");
    if (!isAlone || typeof apiKey !== "string") {
      return refused(invalidCredential("several_credentials"));
    }
    return andThen(authenticateCredential(runtime, apiKey), refuseJwt);
  }
  if (authorization !== undefined) {
    if (typeof authorization !== "string" || isRepeated(message, "authorization")) {
      return refused(invalidCredential("several_credentials"));
    }
    const scheme = BEARER.exec(authorization)?.[0];
    if (scheme !== undefined) {
      return authenticateCredential(runtime, authorization.slice(scheme.length));
    }
  }
  return runtime.identify === undefined ? ANONYMOUS : identify(runtime, request);
}

/** Authenticates a bare credential. It never rejects. */
export function authenticateCredential(
  runtime: GateRuntime,
  credential: string,
): MaybePromise<CredentialResult> {
  return attempt(
    () => andThen(runtime.authenticator.authenticate(credential), authenticated),
    (error) => refused(toAuthRefusal(runtime, error)),
  );
}

/** Authenticates a bare credential for the app's own code. A failure is recorded, and rejects. */
export async function authenticateOrThrow(
  runtime: GateRuntime,
  credential: string,
): Promise<Identity> {
  try {
    return await runtime.authenticator.authenticate(credential);
  } catch (error) {
    const { reason } = toAuthRefusal(runtime, error);
    const source = { context: new RequestContext() };
    runtime.postChecks.recordRefusal(runtime.snapshot, undefined, reason, source);
    throw error;
  }
}

async function identify(runtime: GateRuntime, request: object): Promise<AuthResult> {
  try {
    const identity = await withDeadline(runtime.identify?.(request), IDENTIFY_TIMEOUT_MS);
    if (identity === undefined || identity === null) {
      return ANONYMOUS;
    }
    const problem = findIdentityProblem(identity);
    if (problem !== undefined) {
      runtime.logger.error({}, `the result of \`identify\` ${problem}`);
      return refused(unavailable("hook_unavailable"));
    }
    return authenticated(await runtime.authenticator.adopt(identity));
  } catch (error) {
    return refused(toAuthRefusal(runtime, error));
  }
}

function authenticated(identity: Identity): CredentialResult {
  return { kind: "authenticated", identity };
}

function refuseJwt(result: CredentialResult): CredentialResult {
  const isJwt = result.kind === "authenticated" && result.identity.via === "jwt";
  return isJwt ? refused(invalidCredential("jwt_as_api_key")) : result;
}

function toAuthRefusal({ logger }: GateRuntime, error: unknown): Refusal {
  if (error instanceof AuthenticationError) {
    return error.unavailable ? unavailable(error.code) : invalidCredential(error.code);
  }
  // Only the name: an error that was not foreseen may quote the credential.
  const name = error instanceof Error ? error.name : typeof error;
  logger.error({ error: name }, "authentication failed unexpectedly");
  return unavailable("authentication_failed");
}
