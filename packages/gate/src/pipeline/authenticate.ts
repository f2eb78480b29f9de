import type { Identity } from "@claimgate/core";
import {
  AuthenticationError,
  andThen,
  attempt,
  findIdentityProblem,
  type MaybePromise,
  type TokenCaller,
  withDeadline,
} from "@claimgate/identity";
import { isCrossOriginWrite } from "../credentials/cookie.ts";
import { type CredentialReader, describeMessage } from "../credentials/describe.ts";
import { authenticateWithProof, withDpopChallenge } from "../credentials/dpop.ts";
import { readCredential, readHeader } from "../credentials/read-credential.ts";
import { RequestContext } from "../request/context.ts";
import {
  denied,
  invalidCredential,
  type Refusal,
  type Refused,
  refused,
  unavailable,
} from "../request/refusal.ts";
import { isRepeated, type RequestHeaders } from "../request/request-reader.ts";
import type { GateRuntime } from "../runtime.ts";

const IDENTIFY_TIMEOUT_MS = 5000;

/** Who presented a credential, or why it was refused. */
export type CredentialResult =
  { readonly kind: "authenticated"; readonly identity: Identity } | Refused;

/** Who is calling. */
export type AuthResult = CredentialResult | { readonly kind: "anonymous" };

const ANONYMOUS: AuthResult = { kind: "anonymous" };

/** The caller of a cached bearer token. Most requests bring one, and nothing is allocated. */
export function findCachedCaller(
  { authenticator }: GateRuntime,
  message: RequestHeaders,
): TokenCaller | undefined {
  const { authorization } = message.headers;
  const isSoleCredential =
    typeof authorization === "string" &&
    !isRepeated(message, "authorization") &&
    readHeader(message, authenticator.sources.apiKeyHeader) === undefined;
  return isSoleCredential ? authenticator.findByHeader(authorization) : undefined;
}

/**
 * Stage 2. Authenticates the credential in a request's headers, or else asks `identify`. It is
 * synchronous for a known token, and never rejects. Without `reader`, `message` is taken for Node's
 * own request.
 */
export function authenticateRequest<Request extends object>(
  runtime: GateRuntime,
  message: RequestHeaders,
  request: Request,
  reader?: CredentialReader<Request>,
): MaybePromise<AuthResult> {
  const { sources } = runtime.authenticator;
  const credential = readCredential(sources, message);
  const describe = () => reader?.describe?.(request) ?? describeMessage(message);
  switch (credential?.kind) {
    case undefined:
      return runtime.identify === undefined
        ? ANONYMOUS
        : identify(runtime, reader?.native?.(request) ?? request);
    case "refused":
      return credential;
    case "bearer":
      return authenticateCredential(runtime, credential.text);
    case "cookie":
      return !reader?.hasCheckedOrigin && isCrossOriginWrite(sources, message, describe())
        ? refused(denied({ kind: "origin_not_allowed" }))
        : authenticateCredential(runtime, credential.text);
    case "api_key":
      return andThen(
        settle(runtime, () => findIdentity(runtime, credential.text, "authenticateKey")),
        refuseJwt,
      );
    case "dpop":
      return authenticateWithProof(runtime, credential.text, message, request, describe()).then(
        (identity) => completeWithStore(runtime, identity),
        (error) => refused(withDpopChallenge(toAuthRefusal(runtime, error))),
      );
  }
}

/** Authenticates a bare credential. It never rejects. */
export function authenticateCredential(
  runtime: GateRuntime,
  credential: string,
): MaybePromise<CredentialResult> {
  return settle(runtime, () => findIdentity(runtime, credential, "authenticate"));
}

/** Authenticates a bare credential for the app's own code. A failure is recorded, and rejects. */
export async function authenticateOrThrow(
  runtime: GateRuntime,
  credential: string,
): Promise<Identity> {
  try {
    return await findIdentity(runtime, credential, "authenticate");
  } catch (error) {
    const { reason } = toAuthRefusal(runtime, error);
    const source = { context: new RequestContext() };
    runtime.postChecks.recordRefusal(runtime.snapshot, undefined, reason, source);
    throw error;
  }
}

/** The identity of one of the store's keys, or else of a token, with what the store adds to it. */
function findIdentity(
  { authenticator, store }: GateRuntime,
  credential: string,
  method: "authenticate" | "authenticateKey",
): MaybePromise<Identity> {
  if (store === undefined) {
    return authenticator[method](credential);
  }
  return (
    store.authenticateKey(credential) ??
    andThen(authenticator[method](credential), (identity) => store.addMemberships(identity))
  );
}

/** Adds what the store knows of a caller, if the gate has a store. It never rejects. */
export function completeWithStore(
  runtime: GateRuntime,
  identity: Identity,
): MaybePromise<CredentialResult> {
  return settle(runtime, () => runtime.store?.addMemberships(identity) ?? identity);
}

async function identify(runtime: GateRuntime, request: unknown): Promise<AuthResult> {
  try {
    const identity = await withDeadline(runtime.identify?.(request as object), IDENTIFY_TIMEOUT_MS);
    if (identity === undefined || identity === null) {
      return ANONYMOUS;
    }
    const problem = findIdentityProblem(identity);
    if (problem !== undefined) {
      runtime.logger.error({}, `the result of \`identify\` ${problem}`);
      return refused(unavailable("hook_unavailable"));
    }
    return completeWithStore(runtime, await runtime.authenticator.adopt(identity));
  } catch (error) {
    return refused(toAuthRefusal(runtime, error));
  }
}

/** Turns an identity, a throw or a rejection into a result. */
function settle(
  runtime: GateRuntime,
  find: () => MaybePromise<Identity>,
): MaybePromise<CredentialResult> {
  return attempt(
    () => andThen(find(), authenticated),
    (error) => refused(toAuthRefusal(runtime, error)),
  );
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
